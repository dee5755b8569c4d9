import { highestOne } from '@pal/helpers';
import type { Run } from './run';

/**
 * A run whose root, its first `period` symbols, is two palindromes. With `start`, the four numbers
 * below are the paper's descriptor.
 */
export interface PalindromicRun extends Run {
  /** The length of the root's first palindrome, which may be empty. */
  q0: number;
  /** The length of its second, which may not. */
  q1: number;
  /** How many whole roots the run holds. */
  repeats: number;
  /** The symbols left after them. */
  excess: number;
}

/** The descriptor of a palindromic run, from its span, its period and its `q0`. */
export function describeRun(
  start: number,
  end: number,
  period: number,
  q0: number,
): PalindromicRun {
  const excess = (end - start) % period;
  return {
    start,
    end,
    period,
    q0,
    q1: period - q0,
    repeats: (end - start - excess) / period,
    excess,
  };
}

/** The locator's layer for a period, counted from 0. */
export function layerOf(period: number): number {
  return highestOne(period);
}

export function firstInternalCenter({ start, period, q0 }: PalindromicRun): number {
  return 2 * start + q0 + 2 * period;
}

export function lastInternalCenter({ start, end, period, q0 }: PalindromicRun): number {
  return 2 * end - ((2 * (end - start) - q0) % period) - 2 * period;
}

/** The centers of each `q0` and `q1` in a run, its two ends included. They lie a period apart. */
export function repeatCenters({ start, end, period, q0 }: PalindromicRun): number[] {
  const centers = [];
  for (let center = 2 * start + q0; center <= 2 * end; center += period) centers.push(center);
  return centers;
}

/** A run's repeat centers without the first two and the last two. There may be none. */
export function internalCenters(run: PalindromicRun): number[] {
  return repeatCenters(run).slice(2, -2);
}
