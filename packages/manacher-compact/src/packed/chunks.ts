import type { Progress } from '@pal/helpers';
import { PROGRESS_STEP } from '../base/layout';

/** Symbols read at a time: enough to hide the call, few enough to stay in the first-level cache. */
export const CHUNK_LENGTH = 4096;
/** Masks an index, so that V8 drops its bounds check. */
export const IN_CHUNK = CHUNK_LENGTH - 1;

/**
 * The symbols being colored. Every build shares this and the other scratch tables, since V8 reads a
 * constant array much faster. None carries anything from one chunk to the next, so a progress
 * callback is free to build another index.
 */
export const CHUNK = /* @__PURE__ */ new Uint32Array(CHUNK_LENGTH);

/** Calls `take` for each stretch of `step` symbols, until it gives false. Says if it never did. */
export function forEachChunk(
  length: number,
  step: number,
  progress: Progress,
  take: (start: number, count: number) => boolean,
): boolean {
  for (let start = 0; start < length; start += step) {
    if (start > 0 && start % PROGRESS_STEP < step) progress(start / length);
    if (!take(start, Math.min(step, length - start))) return false;
  }
  return true;
}
