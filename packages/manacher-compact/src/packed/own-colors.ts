/** The witness of a text with at most 8 distinct symbols: the text itself, a color for each. */
import { highestOne } from '@pal/bits/internal';
import type { SymbolReader } from '@pal/runs/internal';
import { stage, type Progress } from '../layout';
import { forEachChunk } from './chunks';
import { planeWords, storePlanes } from './planes';
import { MAX_COLORS, type WitnessData } from './witness';

/** Slots in the hash table of symbols, as a shift. 32 make a set of slots one word. */
const SLOT_BITS = 5;
const SLOTS = 1 << SLOT_BITS;
/** The census counts the stretches of this many symbols in which each symbol occurs. */
const STRETCH = 256;

function slotOf(symbol: number, multiplier: number): number {
  return Math.imul(symbol, multiplier) >>> (32 - SLOT_BITS);
}

/** The distinct symbols met so far, under a hash without collisions, and how widespread each is. */
class Census {
  readonly symbols: number[] = [];
  readonly stretches: number[] = [];
  /** The symbol in each slot. A free slot has one that hashes elsewhere, so it matches nothing. */
  readonly keys = new Int32Array(SLOTS);
  multiplier = 0x9e3779b1 | 0;

  /** Counts a chunk. Gives false at a ninth symbol. */
  add(chunk: Uint32Array, count: number): boolean {
    for (let from = 0; from < count; from += STRETCH) {
      const to = Math.min(from + STRETCH, count);
      let slots = this.symbols.length > 0 ? this.#slotsIn(chunk, from, to) : 0;
      if (slots === 0) {
        if (!this.#learn(chunk, from, to)) return false;
        slots = this.#slotsIn(chunk, from, to);
      }
      for (let i = 0; i < this.symbols.length; i++) {
        this.stretches[i] += (slots >>> slotOf(this.symbols[i], this.multiplier)) & 1;
      }
    }
    return true;
  }

  /** The set of slots that a stretch uses, or 0 if it has a new symbol. */
  #slotsIn(chunk: Uint32Array, from: number, to: number): number {
    const { keys, multiplier } = this;
    let slots = 0;
    let strange = 0;
    for (let i = from; i < to; i++) {
      const slot = slotOf(chunk[i], multiplier);
      strange |= keys[slot] ^ chunk[i];
      slots |= 1 << slot;
    }
    return strange === 0 ? slots : 0;
  }

  #learn(chunk: Uint32Array, from: number, to: number): boolean {
    const { symbols, keys } = this;
    for (let i = from; i < to; i++) {
      if (symbols.includes(chunk[i] | 0)) continue;
      if (symbols.push(chunk[i] | 0) > MAX_COLORS) return false;
      this.stretches.push(0);
    }
    // About one odd multiplier in three separates 8 symbols.
    for (; ; this.multiplier = (this.multiplier + 0x3c6ef372) | 0) {
      keys.fill(symbols[0]);
      for (const symbol of symbols) keys[slotOf(symbol, this.multiplier)] = symbol;
      if (symbols.every((symbol) => keys[slotOf(symbol, this.multiplier)] === symbol)) return true;
    }
  }
}

/** Packs a chunk into `width` interleaved planes, from `planes[at]` on. */
function packChunk(
  chunk: Uint32Array,
  count: number,
  spread: Int32Array,
  multiplier: number,
  planes: Uint32Array,
  width: number,
  at: number,
): void {
  for (let from = 0; from < count; from += 32, at += width) {
    let low = 0;
    let middle = 0;
    let high = 0;
    for (let shift = 0; shift < 32; shift += 8) {
      const i = from + shift;
      // Eight symbols give each plane a byte.
      const bytes =
        spread[slotOf(chunk[i], multiplier)] |
        (spread[slotOf(chunk[i + 1], multiplier)] << 1) |
        (spread[slotOf(chunk[i + 2], multiplier)] << 2) |
        (spread[slotOf(chunk[i + 3], multiplier)] << 3) |
        (spread[slotOf(chunk[i + 4], multiplier)] << 4) |
        (spread[slotOf(chunk[i + 5], multiplier)] << 5) |
        (spread[slotOf(chunk[i + 6], multiplier)] << 6) |
        (spread[slotOf(chunk[i + 7], multiplier)] << 7);
      low |= (bytes & 0xff) << shift;
      middle |= ((bytes >>> 8) & 0xff) << shift;
      high |= (bytes >>> 16) << shift;
    }
    planes[at] = low;
    if (width > 1) planes[at + 1] = middle;
    if (width > 2) planes[at + 2] = high;
  }
}

/** The text as its own witness, or nothing if it has too many distinct symbols. */
export function ownColors(text: SymbolReader, progress: Progress): WitnessData | undefined {
  const census = new Census();
  if (!forEachChunk(text, stage(progress, 0, 0.4), (chunk, count) => census.add(chunk, count))) {
    return undefined;
  }
  // The rarest symbols get the highest colors, so that the upper planes can be sparse.
  const { symbols, stretches, multiplier } = census;
  const order = symbols.map((_, i) => i).sort((a, b) => stretches[b] - stretches[a]);
  const alphabet = Uint32Array.from(order, (i) => symbols[i]);
  /** For each slot, the three bits of its color, each at the bottom of a byte. */
  const spread = new Int32Array(SLOTS);
  alphabet.forEach((symbol, color) => {
    spread[slotOf(symbol, multiplier)] = (color & 1) | ((color & 2) << 7) | ((color & 4) << 14);
  });

  const width = highestOne(Math.max(1, alphabet.length - 1)) + 1;
  const planes = new Uint32Array(planeWords(text.length) * width);
  forEachChunk(text, stage(progress, 0.4, 1), (chunk, count, start) => {
    chunk.fill(alphabet[0], count);
    packChunk(chunk, count, spread, multiplier, planes, width, ((start >>> 5) + 1) * width);
    return true;
  });
  return { ...storePlanes(planes, width), alphabet };
}
