/** The witness of a text with at most 8 distinct symbols: the text itself, a color for each. */
import type { SymbolReader } from '@pal/runs/internal';
import type { Progress } from '../layout';
import { CHUNK, CHUNK_LENGTH, forEachChunk } from './chunks';
import { PlaneWriter } from './plane-writer';
import { MAX_COLORS, type WitnessData } from './witness';

/** Colors go by how many stretches of this length hold a symbol, among at most `SAMPLES`. */
const STRETCH = 256;
const SAMPLES = 64;
/** At most one stretch in this many is sampled. */
const SAMPLE_SPACING = 16;

/** Symbols hash to a slot of one byte, without collisions. */
const SLOTS = 256;
/** The multiplier under which a byte is its own slot. */
const IDENTITY = 1 << 24;
const UNKNOWN = 1 << 24;
/** For each slot, the three bits of its color, each at the bottom of a byte. Or else `UNKNOWN`. */
const SPREAD = /* @__PURE__ */ new Int32Array(SLOTS);
/** The symbol in each slot. A free slot has one that hashes elsewhere, so it matches nothing. */
const KEYS = /* @__PURE__ */ new Int32Array(SLOTS);

function slotOf(symbol: number, multiplier: number): number {
  return Math.imul(symbol, multiplier) >>> 24;
}

/** A multiplier that gives each symbol its own slot. Nearly nine in ten do. */
function separate(alphabet: number[]): number {
  if (alphabet.every((symbol) => symbol < SLOTS)) return IDENTITY;
  for (let multiplier = 0x9e3779b1 | 0; ; multiplier = (multiplier + 0x3c6ef372) | 0) {
    const slots = new Set(alphabet.map((symbol) => slotOf(symbol, multiplier)));
    if (slots.size === alphabet.length) return multiplier;
  }
}

/** Adds the chunk's new symbols to `alphabet`. Gives false at a ninth. */
function learn(alphabet: number[], count: number): boolean {
  for (let i = 0; i < count; i++) {
    if (!alphabet.includes(CHUNK[i]) && alphabet.push(CHUNK[i]) > MAX_COLORS) return false;
  }
  return true;
}

/**
 * The symbols of a sample, the most widespread first, or nothing if there are too many. The rare
 * ones and those found later get the high colors, so that the upper planes can be sparse.
 */
function sampleAlphabet(text: SymbolReader): number[] | undefined {
  const alphabet: number[] = [];
  const stretches = new Map<number, number>();
  const step = Math.max(STRETCH * SAMPLE_SPACING, Math.ceil(text.length / SAMPLES));
  for (let start = 0; start < text.length; start += step) {
    const count = Math.min(STRETCH, text.length - start);
    const here: number[] = [];
    text.read(start, count, CHUNK);
    if (!learn(here, count)) return undefined;
    for (const symbol of here) {
      if (!stretches.has(symbol) && alphabet.push(symbol) > MAX_COLORS) return undefined;
      stretches.set(symbol, (stretches.get(symbol) ?? 0) + 1);
    }
  }
  return alphabet.sort((a, b) => (stretches.get(b) ?? 0) - (stretches.get(a) ?? 0));
}

/** Replaces the chunk's symbols by their slots. Gives false if one is not in `alphabet`. */
function hashChunk(alphabet: number[], multiplier: number, count: number): boolean {
  KEYS.fill(alphabet[0]);
  for (const symbol of alphabet) KEYS[slotOf(symbol, multiplier)] = symbol;
  let strange = 0;
  for (let i = 0; i < count; i++) {
    const slot = slotOf(CHUNK[i], multiplier);
    strange |= KEYS[slot] ^ CHUNK[i];
    CHUNK[i] = slot;
  }
  return strange === 0;
}

/** Packs a chunk of slots into the planes. Gives false if one is no slot, or has no color. */
function packChunk(planes: PlaneWriter, start: number, count: number): boolean {
  let slots = 0;
  let spread = 0;
  for (let from = 0; from < count; from += 32) {
    let low = 0;
    let middle = 0;
    let high = 0;
    for (let shift = 0; shift < 32; shift += 8) {
      // Eight symbols give each plane a byte. The masks let V8 drop its bounds checks.
      const i = (from + shift) & (CHUNK_LENGTH - 8);
      // prettier-ignore
      const a = CHUNK[i], b = CHUNK[i + 1], c = CHUNK[i + 2], d = CHUNK[i + 3],
        e = CHUNK[i + 4], f = CHUNK[i + 5], g = CHUNK[i + 6], h = CHUNK[i + 7];
      // prettier-ignore
      const bytes =
        SPREAD[a & 0xff] | (SPREAD[b & 0xff] << 1) | (SPREAD[c & 0xff] << 2) | (SPREAD[d & 0xff] << 3) |
        (SPREAD[e & 0xff] << 4) | (SPREAD[f & 0xff] << 5) | (SPREAD[g & 0xff] << 6) | (SPREAD[h & 0xff] << 7);
      slots |= a | b | c | d | e | f | g | h;
      spread |= bytes;
      low |= (bytes & 0xff) << shift;
      middle |= ((bytes >>> 8) & 0xff) << shift;
      high |= (bytes >>> 16) << shift;
    }
    planes.write((start + from) >>> 5, low, middle, high);
  }
  return slots >>> 8 === 0 && spread >>> 24 === 0;
}

/** The text as its own witness, or nothing if it has too many distinct symbols. */
export function ownColors(text: SymbolReader, progress: Progress): WitnessData | undefined {
  const alphabet = sampleAlphabet(text);
  if (alphabet === undefined) return undefined;
  const planes = new PlaneWriter(text.length);
  let multiplier = separate(alphabet);

  const pack = (start: number, count: number): boolean => {
    const padded = (count + 31) & ~31;
    text.read(start, count, CHUNK);
    CHUNK.fill(alphabet[0], count, padded);
    SPREAD.fill(UNKNOWN);
    alphabet.forEach((symbol, color) => {
      SPREAD[slotOf(symbol, multiplier)] = (color & 1) | ((color & 2) << 7) | ((color & 4) << 14);
    });
    const hashed = multiplier === IDENTITY || hashChunk(alphabet, multiplier, padded);
    return hashed && packChunk(planes, start, count);
  };
  const whole = forEachChunk(text.length, CHUNK_LENGTH, progress, (start, count) => {
    if (pack(start, count)) return true;
    text.read(start, count, CHUNK);
    if (!learn(alphabet, count)) return false;
    multiplier = separate(alphabet);
    return pack(start, count);
  });
  return whole ? { planes: planes.finish(), alphabet: new Uint32Array(alphabet) } : undefined;
}
