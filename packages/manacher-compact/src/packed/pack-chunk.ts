/** Turns a chunk of byte values, called slots, into bit planes of their colors. */
import { CHUNK, CHUNK_LENGTH } from './chunks';
import type { PlaneWriter } from './plane-writer';

export const SLOTS = 256;
const UNKNOWN = 1 << 24;

/** For each slot, the three bits of its color, each at the bottom of a byte. Or else `UNKNOWN`. */
const SPREAD = /* @__PURE__ */ new Int32Array(SLOTS);

/** Says which slot has each color. */
export function setPalette(slots: number[]): void {
  SPREAD.fill(UNKNOWN);
  slots.forEach((slot, color) => {
    SPREAD[slot] = (color & 1) | ((color & 2) << 7) | ((color & 4) << 14);
  });
}

/** Packs the chunk, padded to whole words. Gives false if one is no slot, or has no color. */
export function packChunk(planes: PlaneWriter, start: number, count: number): boolean {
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
