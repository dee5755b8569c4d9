/** Turns a chunk of bytes, called slots, into bit planes of their colors, two slots at a time. */
import { CHUNK_LENGTH } from './chunks';
import type { PlaneWriter } from './plane-writer';

/** The slots to pack, and the same bytes in pairs. */
export const SLOTS = /* @__PURE__ */ new Uint8Array(CHUNK_LENGTH);
const PAIRS = /* @__PURE__ */ new Uint16Array(SLOTS.buffer);
/** Shows which number two bytes make on this machine. */
const PROBE = /* @__PURE__ */ new Uint8Array(2);
const PROBED = /* @__PURE__ */ new Uint16Array(PROBE.buffer);

/**
 * For each pair of slots that both have a color: two bits at the bottom of a byte for each plane, and
 * `KNOWN`. Only those 64 entries at most are ever in the cache.
 */
const SPREAD = /* @__PURE__ */ new Int32Array(1 << 16);
const KNOWN = 3 << 24;
/** The palette in force, and its entries in `SPREAD`. */
const CURRENT = { palette: [] as readonly number[], pairs: [] as number[] };

function spreadOf(color: number): number {
  return (color & 1) | ((color & 2) << 7) | ((color & 4) << 14);
}

function usePalette(palette: readonly number[]): void {
  if (palette === CURRENT.palette) return;
  for (const pair of CURRENT.pairs) SPREAD[pair] = 0;
  CURRENT.palette = palette;
  CURRENT.pairs = [];
  for (let first = 0; first < palette.length; first++) {
    for (let second = 0; second < palette.length; second++) {
      PROBE[0] = palette[first];
      PROBE[1] = palette[second];
      SPREAD[PROBED[0]] = KNOWN | spreadOf(first) | (spreadOf(second) << 1);
      CURRENT.pairs.push(PROBED[0]);
    }
  }
}

/** Packs the first `count` slots, given the slot of each color. Gives false if one has none. */
export function packChunk(
  planes: PlaneWriter,
  start: number,
  count: number,
  palette: readonly number[],
): boolean {
  usePalette(palette);
  SLOTS.fill(palette[0], count, (count + 31) & ~31);
  let known = -1;
  for (let from = 0; from < count; from += 32) {
    let low = 0;
    let middle = 0;
    let high = 0;
    for (let shift = 0; shift < 32; shift += 8) {
      // Eight slots give each plane a byte. The mask lets V8 drop its bounds checks.
      const i = ((from + shift) & (CHUNK_LENGTH - 8)) >>> 1;
      const bytes =
        SPREAD[PAIRS[i]] |
        (SPREAD[PAIRS[i + 1]] << 2) |
        (SPREAD[PAIRS[i + 2]] << 4) |
        (SPREAD[PAIRS[i + 3]] << 6);
      known &= bytes;
      low |= (bytes & 0xff) << shift;
      middle |= ((bytes >>> 8) & 0xff) << shift;
      high |= ((bytes >>> 16) & 0xff) << shift;
    }
    planes.write((start + from) >>> 5, low, middle, high);
  }
  return known >> 24 === -1;
}
