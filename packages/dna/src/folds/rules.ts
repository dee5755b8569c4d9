/**
 * Tells folds from the genome's own inverted repeats. One arm of a fold runs to an end of the read, or
 * to the next fold. A read can also end inside a repeat, so the weaker hairpins must show more.
 */
import { repeatedBases } from './tandems';
import { armOf, identityOf, loopOf, middleOf, type Hairpin } from './hairpin';

/** Few repeats lie close and score this much, which takes 500 exact pairs or 1,200 noisy ones. */
const STRONG_SCORE = 1000;
/** The least score of a fold that runs only to another fold: that of 100 exact pairs. */
const MIN_INNER_SCORE = 200;
/** The longest loop of a hairpin that is not strong, as a share of its columns. */
const LOOP_SHARE = 0.5;
/** A hairpin that passes over more of its arms is a chance row of repeats. */
const MIN_ALIGNED_SHARE = 0.6;
/** Errors hide much of a tandem repeat, so an arm is taken for one if these shares of it are repeated. */
const MAX_INVERTED_SHARE = { strong: 0.55, weak: 0.4 };
const MAX_REPEATED_SHARE = 0.75;

/** Two Alus differ in more of their bases than this, while reads err mostly by gaps. */
const DIVERGED_MISMATCHES = 0.11;
const MAX_DIVERGED_SCORE = 2000;
/**
 * A diverged hairpin needs twice the arm, aligned in one piece. Its loop may hold an adapter, and the
 * read's end a few errors.
 */
const DIVERGED_LOOP = 100;
const DIVERGED_SHORTFALL = 20;

/** An adapter and a barcode at a read's end have no partner. They may be this share of an arm. */
const TAIL_SHARE = 0.25;
const MAX_TAIL = 200;
/** A noisy arm may also stop short by a base for each edit, past the length of an Alu. */
const ALU_LENGTH = 300;
const MAX_SHORTFALL = 1500;

/**
 * Two old L1 elements pair over thousands of bases, with more mismatches than this. Such a hairpin must
 * pass the least identity by a margin, as two arms with 12% of errors each still do.
 */
const OLD_MISMATCHES = 0.15;
const OLD_MARGIN = 7;

export interface Limits {
  minArm: number;
  maxLoop: number;
  minIdentity: number;
}

function mismatchShare({ columns, edits, gaps }: Hairpin): number {
  return (edits - gaps) / columns;
}

/** Whether its arms differ as two old copies of a repeat do. */
function isDiverged(hairpin: Hairpin): boolean {
  return hairpin.score < MAX_DIVERGED_SCORE && mismatchShare(hairpin) > DIVERGED_MISMATCHES;
}

/**
 * Whether an arm is a tandem repeat. One such as `(AT)n` pairs with itself about any place. One such
 * as `(CA)n` is a sign only in a weak hairpin, where it often meets a `(TG)n` by chance.
 */
export function isTandem(bases: Uint8Array, { start, leftEnd, score }: Hairpin): boolean {
  const arm = bases.subarray(start, leftEnd);
  const inverted = repeatedBases(arm, 'other') / arm.length;
  if (score >= STRONG_SCORE) return inverted > MAX_INVERTED_SHARE.strong;
  return (
    inverted > MAX_INVERTED_SHARE.weak ||
    repeatedBases(arm, 'both') / arm.length > MAX_REPEATED_SHARE
  );
}

/** Whether a hairpin could be a fold, wherever it lies in its read. */
export function isFoldShaped(hairpin: Hairpin, { minArm, minIdentity }: Limits): boolean {
  const { score, columns } = hairpin;
  const [arm, loop] = [armOf(hairpin), loopOf(hairpin)];
  if (arm < minArm || columns < MIN_ALIGNED_SHARE * arm) return false;
  const isOld = mismatchShare(hairpin) > OLD_MISMATCHES;
  if (isOld && identityOf(hairpin) < minIdentity + OLD_MARGIN) return false;
  const isPlainlyFolded = arm >= 2 * minArm && columns >= arm && loop <= DIVERGED_LOOP;
  if (isDiverged(hairpin) && !isPlainlyFolded) return false;
  return score >= STRONG_SCORE || loop <= LOOP_SHARE * columns;
}

/** Whether an arm counts as running to a place that it stops short of by `shortfall` bases. */
export function reaches(hairpin: Hairpin, shortfall: number): boolean {
  if (isDiverged(hairpin)) return shortfall <= DIVERGED_SHORTFALL;
  const { columns, edits } = hairpin;
  const tail = Math.min(TAIL_SHARE * columns, MAX_TAIL);
  const noise = (Math.max(0, armOf(hairpin) - ALU_LENGTH) * edits) / columns;
  return shortfall <= Math.min(tail + noise, MAX_SHORTFALL);
}

/** Whether an arm runs to an end of the read, or to the loop of the fold before or after it. */
function isBounded(hairpin: Hairpin, length: number, before?: Hairpin, after?: Hairpin): boolean {
  const { start, end } = hairpin;
  if (reaches(hairpin, Math.min(start, length - end))) return true;
  const shortfall = Math.min(start - (before?.rightStart ?? 0), (after?.leftEnd ?? length) - end);
  // Alus often lie head to tail to head, so that two pairs of them run to each other.
  return !isDiverged(hairpin) && hairpin.score >= MIN_INNER_SCORE && reaches(hairpin, shortfall);
}

/** Puts hairpins in order. Of two whose loops are less than an arm apart, it keeps the better. */
function spacedOut(hairpins: Hairpin[], minArm: number): Hairpin[] {
  const kept: Hairpin[] = [];
  for (const hairpin of [...hairpins].sort((a, b) => middleOf(a) - middleOf(b))) {
    const isNear = (other?: Hairpin): other is Hairpin =>
      other !== undefined && hairpin.leftEnd - other.rightStart < minArm;
    for (let last; isNear((last = kept.at(-1))) && last.score < hairpin.score;) kept.pop();
    if (!isNear(kept.at(-1))) kept.push(hairpin);
  }
  return kept;
}

/** The folds among the hairpins of a read of some length, in order. */
export function foldsAmong(hairpins: Hairpin[], length: number, limits: Limits): Hairpin[] {
  const shaped = hairpins.filter((hairpin) => isFoldShaped(hairpin, limits));
  const folds: Hairpin[] = [];
  // Each that is dropped may have been what the one before it ran to.
  const dropUnbounded = (after?: Hairpin): void => {
    while (folds.length > 0 && !isBounded(folds[folds.length - 1], length, folds.at(-2), after))
      folds.pop();
  };
  for (const hairpin of spacedOut(shaped, limits.minArm)) {
    dropUnbounded(hairpin);
    folds.push(hairpin);
  }
  dropUnbounded();
  return folds;
}
