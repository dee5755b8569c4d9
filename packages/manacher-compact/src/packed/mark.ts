/** Where one color occurs in the planes. */
import { BYTES, kernel, loadPair, loadThird, PAIR, THIRD } from './kernel';
import { windowOf, type PlanesData } from './planes';

/** The words that the kernel takes at a time, and the fewest that repay it. */
const STRETCH = 1 << 10;
const MIN_VECTORED = 24;

function markWord(planes: PlanesData, color: number, w: number, shift: number): number {
  let marks = -1;
  for (let plane = 0; plane < planes.count; plane++)
    marks &= windowOf(planes, plane, w, shift) ^ (((color >>> plane) & 1) - 1);
  return marks;
}

/** Writes a bit for each place of `[start, end)` to `out`, which is a one where it has a color. */
export function mark(
  planes: PlanesData,
  color: number,
  start: number,
  end: number,
  out: Uint32Array,
): Uint32Array {
  const count = (end - start + 31) >>> 5;
  if (color < 0) return out.fill(0, 0, count);
  const first = (start >>> 5) + 1;
  const wasm = count < MIN_VECTORED ? undefined : kernel();
  if (wasm === undefined) {
    for (let i = 0; i < count; i++) out[i] = markWord(planes, color, first + i, start & 31);
  } else {
    for (let done = 0; done < count; done += STRETCH) {
      const words = Math.min(STRETCH, count - done);
      loadPair(wasm, planes, first + done, words + 1);
      loadThird(wasm, planes, first + done, words + 1);
      wasm.mark(PAIR, THIRD, words, start & 31, color, BYTES);
      out.set(wasm.words.subarray(BYTES / 4, BYTES / 4 + words), done);
    }
  }
  if (count > 0) out[count - 1] &= -1 >>> (start - end);
  return out;
}
