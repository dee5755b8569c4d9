import { show } from './checks';

/** Takes the share of a piece of work that is done, from 0 to 1. */
export type Progress = (fraction: number) => void;

/** The progress of the stage that fills `[from, to]` of a longer piece of work. */
export function stage(progress: Progress, from: number, to: number): Progress {
  return (fraction) => progress(from + fraction * (to - from));
}

export function checkProgress(onProgress: unknown): void {
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw new TypeError(`onProgress must be a function, got ${show(onProgress)}`);
  }
}
