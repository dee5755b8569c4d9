/** Turns the settings of a search for repeats into a plan for the driver. */
import {
  palindromeKernel,
  withMiddles,
  type Found,
  type Kernel,
  type Limits,
  type Plan,
} from '@pal/driver';
import type { CompactManacher } from '@pal/manacher-compact';
import type { Bases } from '../bases/bases';
import type { ArmsOf } from '../filters/apply';
import { Chance } from './chance';
import type { Settings } from './options';
import { RepeatKernel } from './kernel';
import type { InvertedRepeat } from './repeat';

function inLengths<T extends Limits>(limits: T): T {
  return { ...limits, minScore: 2 * limits.minScore, maxScore: 2 * limits.maxScore };
}

/** Repeats with no loop and no mismatch are the index's own even palindromes, scored by arm. */
function plainKernel(index: CompactManacher, settings: Settings): Kernel {
  const maximal = palindromeKernel(index, 'even');
  const palindromes = settings.nested ? withMiddles(maximal) : maximal;
  return {
    nests: settings.nested,
    search: (piece, report) =>
      palindromes.search(
        inLengths(piece),
        (start, end, length) => report(start, end, length >>> 1, 0),
        undefined,
      ),
    reach: ({ maxScore }) => maxScore,
    cost: (limits) => palindromes.cost(inLengths(limits)),
    chance() {
      const chance = new Chance(undefined, settings);
      return (count) => chance.armFor(count);
    },
  };
}

export const stemArms: ArmsOf = ({ start, end, score: arm }) => {
  return { start, leftEnd: start + arm, rightStart: end - arm, end };
};

/** `bases` is absent if the search is plain. */
export function repeatPlan(
  index: CompactManacher,
  bases: Bases | undefined,
  settings: Settings,
): Plan<InvertedRepeat> {
  const { start, end, minArm, maxArm, maxLength, outermost, onProgress, counted } = settings;
  const hitOf = ({ start, end, score: arm, detail, strand }: Found): InvertedRepeat => {
    const hit: InvertedRepeat = { start, end, arm, loop: end - start - 2 * arm };
    if (counted) hit.mismatches = detail as number;
    if (strand) hit.strand = strand;
    return hit;
  };
  const kernel = bases ? new RepeatKernel(bases, settings) : plainKernel(index, settings);
  const crosses = settings.circular && end - start === index.length;
  return {
    kernel,
    start,
    end,
    minScore: minArm,
    maxScore: maxArm,
    maxLength,
    crosses,
    outermost,
    onProgress,
    hitOf,
  };
}
