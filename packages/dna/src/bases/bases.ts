import type { CompactManacher } from '@pal/manacher-compact';
import { slotOf } from './alphabet';
import type { Spelling } from './spelling';

/** A sequence that can be read back: a `packed` index of its symbols, and how they are spelled. */
export interface Bases {
  text: CompactManacher;
  spelling: Spelling;
}

/** Symbols decoded at a time. */
const BATCH = 1 << 12;
const SYMBOLS = /* @__PURE__ */ new Uint32Array(BATCH);
/** Up to this many letters, building a string by hand is quicker than a decoder. */
const SHORT = 48;

/** Writes the letters `[start, end)` to `out`. */
function spell(bases: Bases, start: number, end: number, out: Uint8Array): void {
  const { letters } = bases.spelling.alphabet;
  for (let from = start; from < end; from += BATCH) {
    const count = Math.min(BATCH, end - from);
    const symbols = bases.text.symbols(from, from + count, SYMBOLS);
    for (let i = 0, at = from - start; i < count; i++)
      out[at + i] = letters[slotOf(symbols[i], from + i)];
  }
  bases.spelling.forEachIn(start, end, (from, to, letter) =>
    out.fill(letter, from - start, to - start),
  );
}

/** The letters from `start` up to `end`. Past the last one they go on from the first. */
export function lettersOf(bases: Bases, start: number, end: number): Uint8Array {
  const { length } = bases.text;
  const letters = new Uint8Array(end - start);
  spell(bases, start, Math.min(end, length), letters);
  if (end > length) spell(bases, 0, end - length, letters.subarray(length - start));
  return letters;
}

export function stringOf(letters: Uint8Array): string {
  if (letters.length > SHORT) return new TextDecoder().decode(letters);
  let text = '';
  for (let i = 0; i < letters.length; i++) text += String.fromCharCode(letters[i]);
  return text;
}
