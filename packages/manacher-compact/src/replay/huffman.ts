/** Prefix codes with a limit on their length. */
import { reverseBits } from '@pal/helpers';

/**
 * The lengths of the best prefix code with none above `limit`, by package-merge (Larmore and
 * Hirschberg, 1990). The weights must not rise, and there must be from 2 to 2^`limit` of them.
 */
export function codeLengths(weights: number[], limit: number): number[] {
  /** For each level from the shallowest, whether each item is a weight or a package of two items. */
  const levels: boolean[][] = [];
  for (let below: number[] = []; levels.length < limit;) {
    const items = [];
    const isWeight = [];
    for (let i = weights.length - 1, j = 0; i >= 0 || j + 1 < below.length;) {
      const pair = j + 1 < below.length ? below[j] + below[j + 1] : Infinity;
      const takesWeight = i >= 0 && weights[i] <= pair;
      isWeight.push(takesWeight);
      items.push(takesWeight ? weights[i--] : pair);
      if (!takesWeight) j += 2;
    }
    levels.unshift(isWeight);
    below = items;
  }

  const lengths = weights.map(() => 0);
  let taken = 2 * weights.length - 2;
  for (const isWeight of levels) {
    let count = 0;
    for (let i = 0; i < taken; i++) if (isWeight[i]) lengths[lengths.length - ++count]++;
    taken = 2 * (taken - count);
  }
  return lengths;
}

/** The canonical codewords for lengths that do not fall, each with its first bit lowest. */
export function codewords(lengths: number[]): number[] {
  let next = 0;
  return lengths.map((length) => {
    const word = reverseBits(next);
    next += 2 ** (32 - length);
    return word;
  });
}
