/** Checks the sequence that a caller gives. */
import { checkInteger, classOf, show } from '@pal/helpers';
import { MAX_SYMBOLS } from '@pal/manacher-compact';

export function isSequence(value: unknown): value is string | Uint8Array {
  return typeof value === 'string' || classOf(value) === 'Uint8Array';
}

/** A caller's sequence as ASCII, which may be the caller's own array. */
export function asciiOf(sequence: string | Uint8Array): Uint8Array {
  if (!isSequence(sequence)) {
    throw new TypeError(
      `sequence must be a string or a Uint8Array of ASCII, got ${show(sequence)}`,
    );
  }
  checkInteger('sequence.length', sequence.length, 0, MAX_SYMBOLS);
  if (typeof sequence !== 'string') return sequence;
  const letters = new TextEncoder().encode(sequence);
  if (letters.length !== sequence.length) {
    throw new RangeError(
      `sequence must be ASCII, but is not at position ${sequence.search(/[\u0080-\uffff]/)}`,
    );
  }
  return letters;
}
