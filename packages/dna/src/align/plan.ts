/** Turns the settings of a search for aligned repeats into a plan for the driver. */
import type { Found, Plan } from '@pal/driver';
import { percentIdentity } from '../bases/identity';
import type { Bases } from '../bases/bases';
import type { ArmsOf } from '../filters/apply';
import type { FilterColumns } from '../filters/table';
import type { Candidate } from './base/candidate';
import { chanceOf, type Chance } from './chance';
import { tally } from './base/cigar';
import type { AlignSettings } from './options';
import { LOOKAHEAD, type Aligner } from './band/aligner';
import { AlignKernel, type Detail } from './kernel';
import { loadSweep } from './sweep/near';

/** Two arms that pair, with mismatches and gaps. They are `[start, leftEnd)` and `[rightStart, end)`. */
export interface AlignedRepeat extends FilterColumns {
  /** Where the left arm starts. */
  start: number;
  /** Where the right arm ends. On a circle this and the next two may pass the length. */
  end: number;
  /** Where the left arm ends. */
  leftEnd: number;
  /** Where the right arm starts. */
  rightStart: number;
  /** The bases between the arms. */
  loop: number;
  /** The sum of the scores of its columns. */
  score: number;
  /** The percent of its columns that match, to two decimals. It is 100 only if all do. */
  identity: number;
  /** The pairs that neither match nor wobble. */
  mismatches: number;
  /** The bases that have no partner. */
  gaps: number;
  /**
   * Its columns from the outer ends inward: `=` for a match, `M` for a wobble pair, `X` for a mismatch,
   * and `I` or `D` for a base of the left or the right arm that has no partner.
   */
  cigar: string;
  /** Only with `wobble`: where it was read, or `.` if both strands have these arms and this score. */
  strand?: '+' | '-' | '.';
}

export interface AlignPlan extends Plan<AlignedRepeat> {
  /** Whether a longer span would let a hit score more. */
  isCut(hit: AlignedRepeat): boolean;
  /** Whether an arm runs into an end of a linear record, and would go on at the other end. */
  isCutByOrigin(hit: AlignedRepeat): boolean;
  chance(): Chance;
}

/** An arm counts as going on at the other end if it gains this many matches' worth there. Less may be chance. */
const ACROSS_ORIGIN = 8;

function ruleOf({ strand }: AlignedRepeat | Found): '+' | '-' | undefined {
  return strand === '.' ? '+' : strand;
}

function candidateOf({ start, end, score, detail }: Found): Candidate {
  const { left, right, cigar } = detail as Detail;
  return { start, leftEnd: start + left, rightStart: end - right, end, score, cigar };
}

export const alignedArms = candidateOf as unknown as ArmsOf;

export function alignPlan(bases: Bases, settings: AlignSettings): AlignPlan {
  // Without WebAssembly this throws now, whatever the bases are.
  loadSweep();
  const { length } = bases.text;
  const { start, end, minScore, maxSpan, maxLoop, minArm, minIdentity, circular } = settings;
  const kernel = new AlignKernel(bases, settings);
  /** Hits come in order, so most lie in the window of the one before. */
  const aligners: Record<string, Aligner> = {};
  const alignerOf = (hit: AlignedRepeat | Found): Aligner =>
    (aligners[hit.strand ?? ''] ??= kernel.aligner(ruleOf(hit)));

  const hitOf = (found: Found): AlignedRepeat => {
    const candidate = candidateOf(found);
    const { start, end, leftEnd, rightStart, score } = candidate;
    const cigar = ((found.detail as Detail).cigar ??= alignerOf(found).cigarOf(candidate));
    const { '=': matches, X: mismatches, I, D } = tally(cigar);
    const identity = percentIdentity(matches, leftEnd - start + D);
    // prettier-ignore
    const hit: AlignedRepeat = {
      start, end, leftEnd, rightStart, loop: rightStart - leftEnd, score,
      identity, mismatches, gaps: I + D, cigar,
    };
    if (found.strand) hit.strand = found.strand;
    return hit;
  };
  const keeps = (found: Found): boolean => {
    const { left, right } = found.detail as Detail;
    if (Math.min(left, right) < minArm || found.end - found.start - left - right > maxLoop)
      return false;
    return minIdentity === 0 || hitOf(found).identity >= minIdentity;
  };

  const isCutByOrigin = (hit: AlignedRepeat): boolean => {
    if (circular || Math.min(hit.start, length - hit.end) > LOOKAHEAD) return false;
    const onCircle = kernel.aligner(ruleOf(hit), { circular: true });
    return onCircle.gainAcrossOrigin(hit) >= ACROSS_ORIGIN * settings.match;
  };

  return {
    kernel,
    start,
    end,
    minScore,
    hitOf,
    onProgress: settings.onProgress,
    crosses: circular && end - start === length,
    overlapFilter: { length, maxSpan, minLoop: settings.minLoop, isCircle: circular, keeps },
    isCut: (hit) => alignerOf(hit).isCut(hit),
    isCutByOrigin,
    chance: () => chanceOf(bases, settings),
  };
}
