/**
 * Puts given numbers of four symbols in random order, several times as fast as swapping them would.
 *
 * Each place first draws a symbol by itself, in about the right proportions. Then random places that hold
 * a symbol which came too often get one that came too seldom. Neither step prefers any place, so every
 * order is equally likely.
 */
import type { Random } from './random';

const SYMBOLS = 4;
/** A random byte draws one symbol. */
const BYTE_VALUES = 256;
const SYMBOL_OF_BYTE = /* @__PURE__ */ new Uint8Array(BYTE_VALUES);
/** How many more there are of each symbol than are wanted. */
const SURPLUS = /* @__PURE__ */ new Int32Array(SYMBOLS);
/** Each symbol is counted in a byte of one word, which is emptied before it can overflow. */
const BLOCK = 124;

/** It may write up to three symbols past `end`. */
function draw(out: Uint8Array, start: number, end: number, random: Random): void {
  const symbolOf = SYMBOL_OF_BYTE;
  for (let at = start; at < end;) {
    let counts = 0;
    for (const last = Math.min(end, at + BLOCK); at < last; at += 4) {
      const word = random.word();
      const a = (out[at] = symbolOf[word & 0xff]);
      const b = (out[at + 1] = symbolOf[(word >>> 8) & 0xff]);
      const c = (out[at + 2] = symbolOf[(word >>> 16) & 0xff]);
      const d = (out[at + 3] = symbolOf[word >>> 24]);
      counts = (counts + (1 << (8 * a)) + (1 << (8 * b)) + (1 << (8 * c)) + (1 << (8 * d))) | 0;
    }
    for (let symbol = 0; symbol < SYMBOLS; symbol++)
      SURPLUS[symbol] += (counts >>> (8 * symbol)) & 0xff;
    for (let past = end; past < at; past++) SURPLUS[out[past]]--;
  }
}

function correct(out: Uint8Array, start: number, length: number, random: Random): void {
  for (let lacking = 0; lacking < SYMBOLS; lacking++) {
    while (SURPLUS[lacking] < 0) {
      const at = start + random.below(length);
      if (SURPLUS[out[at]] <= 0) continue;
      SURPLUS[out[at]]--;
      SURPLUS[(out[at] = lacking)]++;
    }
  }
}

/** Writes `counts[s]` of each symbol `s` from `start` on, and gives their end. `out` needs room for three more. */
export function arrange(
  counts: Int32Array,
  out: Uint8Array,
  start: number,
  random: Random,
): number {
  const length = counts[0] + counts[1] + counts[2] + counts[3];
  for (let symbol = 0, before = 0; symbol < SYMBOLS; before += counts[symbol++]) {
    SYMBOL_OF_BYTE.fill(symbol, Math.round((BYTE_VALUES * before) / length));
    SURPLUS[symbol] = -counts[symbol];
  }
  draw(out, start, start + length, random);
  correct(out, start, length, random);
  return start + length;
}
