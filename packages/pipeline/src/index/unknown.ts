/** The symbols of a sequence that match nothing, not even themselves. */
import { countWhile, withRoom } from '@pal/helpers';
import type { Span } from '@pal/manacher-compact';
import type { Alphabet } from '../read/alphabet';

function allBut(known: string): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) =>
    Number(!known.includes(String.fromCharCode(byte))),
  );
}

export const AMINO_ACIDS = 'ABCDEFGHIJKLMNOPQRSTUVWYZ*';

export const IS_UNKNOWN: Record<Alphabet, Uint8Array> = {
  nucleotide: /* @__PURE__ */ allBut('ACGTU'),
  protein: /* @__PURE__ */ allBut(AMINO_ACIDS),
};

/** The first place from `at` on whose letter is not of this kind. */
function skip(letters: Uint8Array, at: number, kinds: Uint8Array, kind: number): number {
  for (const last = letters.length - 4; at <= last; at += 4) {
    const pair = kinds[letters[at]] + kinds[letters[at + 1]];
    if (pair + kinds[letters[at + 2]] + kinds[letters[at + 3]] !== 4 * kind) break;
  }
  while (at < letters.length && kinds[letters[at]] === kind) at++;
  return at;
}

/** The start and the end of each stretch of unknown symbols among upper-case letters. */
export function unknownIn(letters: Uint8Array, alphabet: Alphabet): Uint32Array {
  const kinds = IS_UNKNOWN[alphabet];
  let bounds = new Uint32Array(0);
  let count = 0;
  for (let at = 0; (at = skip(letters, at, kinds, 0)) < letters.length;) {
    bounds = withRoom(bounds, count + 2);
    bounds[count++] = at;
    bounds[count++] = at = skip(letters, at, kinds, 1);
  }
  return bounds.subarray(0, count);
}

/** A longest stretch of known symbols. */
export interface Known extends Span {
  /** Where the next one ends, if a single unknown symbol lies between them. Otherwise its own end. */
  reach: number;
}

/** The stretches between the `unknown` ones of a sequence that meet a range. None is cut down to it. */
export function* knownAround(unknown: Uint32Array, length: number, range: Span): Generator<Known> {
  const passed = countWhile(unknown.length >>> 1, (i) => unknown[2 * i] <= range.start);
  const boundAt = (at: number): number => (at < 0 ? 0 : at < unknown.length ? unknown[at] : length);
  for (let at = 2 * passed; at <= unknown.length && boundAt(at - 1) < range.end; at += 2) {
    const [start, end] = [boundAt(at - 1), boundAt(at)];
    if (start < end)
      yield { start, end, reach: boundAt(at + 1) === end + 1 ? boundAt(at + 2) : end };
  }
}
