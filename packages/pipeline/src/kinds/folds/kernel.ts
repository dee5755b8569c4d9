/** Searches a batch of reads, on any thread. The driver's hit is a folded read, and its detail the folds. */
import { findFolds, type FoldOptions } from '@pal/dna';
import type { Kernel } from '@pal/driver';

/** The nanoseconds that a base takes: fewer in a bacterium, and more in a genome full of repeats. */
const COST = 25;

export interface FoldsPayload {
  /** The reads, one after another, and where each ends. */
  bases: Uint8Array;
  ends: Uint32Array;
  options: FoldOptions;
}

/** A piece owns the reads that start in it. A hit's score is the number of its read in the batch. */
export function foldsKernel({ bases, ends, options }: FoldsPayload): Kernel {
  return {
    width: bases.length + 1,
    search({ from, to }, report) {
      ends.forEach((end, read) => {
        const start = read > 0 ? ends[read - 1] : 0;
        if (start < from || start >= to) return;
        const folds = findFolds(bases.subarray(start, end), options);
        if (folds.length > 0) report(start, end, read, folds);
      });
    },
    reach: () => 0,
    cost: () => COST,
  };
}
