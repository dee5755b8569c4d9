import type { SymbolReader } from '@pal/runs/internal';
import { PROGRESS_STEP, type Progress } from '../layout';

/** Symbols read at a time: enough to hide the call, few enough to stay in the first-level cache. */
const CHUNK = 4096;

/**
 * Hands a text to `take` a chunk at a time, until it gives false. The chunk has room up to a
 * multiple of 32 symbols. Gives whether the whole text was taken.
 */
export function forEachChunk(
  text: SymbolReader,
  progress: Progress,
  take: (chunk: Uint32Array, count: number, start: number) => boolean,
): boolean {
  const chunk = new Uint32Array(Math.min(CHUNK, (text.length + 31) & ~31));
  for (let start = 0; start < text.length; start += CHUNK) {
    if (start > 0 && start % PROGRESS_STEP === 0) progress(start / text.length);
    const count = Math.min(CHUNK, text.length - start);
    text.read(start, count, chunk);
    if (!take(chunk, count, start)) return false;
  }
  return true;
}
