/** The witness of a text with at most 8 distinct symbols: the text itself, a color for each. */
import type { Progress, SymbolReader } from '@pal/helpers';
import { CHUNK, CHUNK_LENGTH, forEachChunk, IN_CHUNK } from './chunks';
import { packChunk } from './pack-chunk';
import { PlaneWriter } from './plane-writer';
import { MAX_COLORS, type WitnessData } from './witness';

/** Colors go by how many stretches of this length hold a symbol, among at most `SAMPLES`. */
const STRETCH = 256;
const SAMPLES = 64;
/** At most one stretch in this many is sampled. */
const SAMPLE_SPACING = 16;

/** Up to this length, sampling and filling tables would take longer than they save. */
const SHORT_TEXT = 1024;

const SLOT_COUNT = 256;
/** The multiplier under which a byte is its own slot. */
const IDENTITY = 1 << 24;

/** The slots of a chunk. */
const SLOTS = /* @__PURE__ */ new Uint8Array(CHUNK_LENGTH);
/** The symbol in each slot. A free slot has one that hashes elsewhere, so it matches nothing. */
const KEYS = /* @__PURE__ */ new Int32Array(SLOT_COUNT);

function slotOf(symbol: number, multiplier: number): number {
  return Math.imul(symbol, multiplier) >>> 24;
}

/** A multiplier that gives each symbol its own slot. Nearly nine in ten do. */
function separate(alphabet: number[]): number {
  if (alphabet.every((symbol) => symbol < SLOT_COUNT)) return IDENTITY;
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

/** Fills `SLOTS` with the chunk's symbols. Gives false if one is no byte. */
function narrowChunk(count: number): boolean {
  CHUNK.fill(0, count, (count + 3) & ~3);
  let all = 0;
  for (let at = 0; at < count; at += 4) {
    const i = at & (CHUNK_LENGTH - 4);
    all |= CHUNK[i] | CHUNK[i + 1] | CHUNK[i + 2] | CHUNK[i + 3];
  }
  SLOTS.set(count < CHUNK_LENGTH ? CHUNK.subarray(0, count) : CHUNK);
  return all >>> 8 === 0;
}

/** Fills `SLOTS` with their hashes. Gives false if a symbol has taken the slot of another. */
function hashChunk(alphabet: number[], multiplier: number, count: number): boolean {
  KEYS.fill(alphabet[0]);
  for (const symbol of alphabet) KEYS[slotOf(symbol, multiplier)] = symbol;
  let strange = 0;
  for (let i = 0; i < count; i++) {
    const symbol = CHUNK[i & IN_CHUNK] | 0;
    const slot = slotOf(symbol, multiplier);
    strange |= KEYS[slot] ^ symbol;
    SLOTS[i & IN_CHUNK] = slot;
  }
  return strange === 0;
}

/** The color last given to a symbol, by its lowest byte. It may be stale, so it is only a guess. */
const GUESSES = /* @__PURE__ */ new Uint8Array(SLOT_COUNT);
const ALPHABET = /* @__PURE__ */ new Uint32Array(MAX_COLORS);

/** The color of a symbol among the first `size` of `ALPHABET`, or `size` if it is not there. */
function colorOf(symbol: number, size: number): number {
  let color = GUESSES[symbol & 0xff];
  if (color < size && ALPHABET[color] === symbol) return color;
  for (color = 0; color < size && ALPHABET[color] !== symbol;) color++;
  return (GUESSES[symbol & 0xff] = color);
}

/** Colors a short text, such as a sequencing read, in order of appearance and with no tables to fill. */
function colorShort(text: SymbolReader): WitnessData | undefined {
  const { length } = text;
  const planes = new PlaneWriter(length);
  let size = 0;
  text.read(0, length, CHUNK);
  for (let from = 0; from < length; from += 32) {
    let low = 0;
    let middle = 0;
    let high = 0;
    for (let i = from, end = Math.min(from + 32, length); i < end; i++) {
      const color = colorOf(CHUNK[i], size);
      if (color === MAX_COLORS) return undefined;
      if (color === size) ALPHABET[size++] = CHUNK[i];
      low |= (color & 1) << i;
      middle |= ((color >> 1) & 1) << i;
      high |= (color >> 2) << i;
    }
    planes.write(from >>> 5, low, middle, high);
  }
  const alphabet = new Uint32Array(size);
  for (let color = 0; color < size; color++) alphabet[color] = ALPHABET[color];
  return { planes: planes.finish(), alphabet };
}

/** The text as its own witness, or nothing if it has too many distinct symbols. */
export function ownColors(text: SymbolReader, progress: Progress): WitnessData | undefined {
  if (text.length <= SHORT_TEXT) return colorShort(text);
  const alphabet = sampleAlphabet(text);
  if (alphabet === undefined) return undefined;
  const planes = new PlaneWriter(text.length);
  let multiplier = separate(alphabet);
  let palette = alphabet.map((symbol) => slotOf(symbol, multiplier));

  const fillSlots = (start: number, count: number): boolean => {
    if (multiplier === IDENTITY && text.readBytes?.(start, count, SLOTS)) return true;
    text.read(start, count, CHUNK);
    return multiplier === IDENTITY ? narrowChunk(count) : hashChunk(alphabet, multiplier, count);
  };
  const pack = (start: number, count: number): boolean =>
    fillSlots(start, count) &&
    packChunk(planes, start, count < CHUNK_LENGTH ? SLOTS.subarray(0, count) : SLOTS, palette);
  const whole = forEachChunk(text.length, CHUNK_LENGTH, progress, (start, count) => {
    if (pack(start, count)) return true;
    text.read(start, count, CHUNK);
    if (!learn(alphabet, count)) return false;
    multiplier = separate(alphabet);
    palette = alphabet.map((symbol) => slotOf(symbol, multiplier));
    return pack(start, count);
  });
  return whole ? { planes: planes.finish(), alphabet: new Uint32Array(alphabet) } : undefined;
}
