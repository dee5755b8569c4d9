/** Turns a chunk of bytes, called slots, into bit planes of their colors. */
import { BYTES, kernel, NOTES, PAIR, THIRD, type Kernel } from './kernel';
import type { PlaneWriter } from './plane-writer';
import { MAX_COLORS } from './witness';

/** The color of each slot, or `MAX_COLORS` if it has none. */
const COLORS = /* @__PURE__ */ new Uint8Array(256);
/** Fewer slots do not repay the start of the kernel. */
const MIN_VECTORED = 256;

/** The slot of each color. */
type Palette = readonly number[];

function packPlainly(
  planes: PlaneWriter,
  first: number,
  slots: Uint8Array,
  palette: Palette,
): boolean {
  COLORS.fill(MAX_COLORS);
  for (let color = 0; color < palette.length; color++) COLORS[palette[color]] = color;
  for (let word = 0; 32 * word < slots.length; word++) {
    let low = 0;
    let middle = 0;
    let high = 0;
    for (let bit = 0; bit < Math.min(32, slots.length - 32 * word); bit++) {
      const color = COLORS[slots[32 * word + bit]];
      if (color === MAX_COLORS) return false;
      low |= (color & 1) << bit;
      middle |= ((color >> 1) & 1) << bit;
      high |= (color >> 2) << bit;
    }
    planes.write(first + word, low, middle, high);
  }
  return true;
}

function packByVectors(
  { bytes, words, pack }: Kernel,
  planes: PlaneWriter,
  first: number,
  slots: Uint8Array,
  palette: Palette,
): boolean {
  const count = (slots.length + 31) >>> 5;
  const [byLow, byHigh] = [NOTES, NOTES + 16];
  bytes.fill(0, byLow, byHigh + 16);
  for (let color = 0; color < palette.length; color++) {
    bytes[byLow + (palette[color] & 15)] |= 1 << color;
    bytes[byHigh + (palette[color] >> 4)] |= 1 << color;
  }
  bytes.set(slots, BYTES);
  bytes.fill(palette[0], BYTES + slots.length, BYTES + 32 * count);
  const hasThird = pack(BYTES, count, NOTES, PAIR, THIRD);
  if (hasThird < 0) return false;
  planes.writePair(first, words.subarray(PAIR / 4, PAIR / 4 + 2 * count));
  if (hasThird) for (let i = 0; i < count; i++) planes.writeThird(first + i, words[THIRD / 4 + i]);
  return true;
}

/** Packs up to `PART` slots as the symbols from `start` on. Gives false if one has no color. */
export function packChunk(
  planes: PlaneWriter,
  start: number,
  slots: Uint8Array,
  palette: Palette,
): boolean {
  const wasm = slots.length < MIN_VECTORED ? undefined : kernel();
  return wasm
    ? packByVectors(wasm, planes, start >>> 5, slots, palette)
    : packPlainly(planes, start >>> 5, slots, palette);
}
