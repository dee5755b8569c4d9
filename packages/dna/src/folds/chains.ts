/**
 * Turns the seeds of a read into hairpins, from left to right. A seed near a loop begins a hairpin.
 * Where bad signal stops its arms, a later seed in line with them adds another alignment to its chain.
 */
import { emptyHairpin, growInward, growOutward, join, middleOf } from './hairpin';
import type { Arms, Hairpin } from './hairpin';
import { isFoldShaped, isTandem, reaches, type Limits } from './rules';
import { forEachSeed } from './seeds';

/** A hairpin's first seed lies within this many bases of its loop. */
const SEED_REACH = 500;
/** Most seeds are chance, and a trial with so small a drop tells that soon. */
const TRIAL_DROP = 9;
const TRIAL_SCORE = 34;
/** Arms are aligned from this far outside their seed, which in a short repeat may be off their path. */
const ANCHOR_DISTANCE = 100;
/** Less than this, which 25 exact pairs score, is no evidence. */
const MIN_SCORE = 50;

/** The most bases that a chain passes over at once, and by how many its two arms may differ in that. */
const MAX_SKIP = 1000;
const MAX_DRIFT = 150;
const MAX_DRIFT_SHARE = 0.25;

interface Chain extends Hairpin {
  /** The hairpin shaped like a fold whose right arm runs to this one's loop, if there is one. */
  before: Chain | undefined;
}

/**
 * The first base that a chain may take. A read that turns many times is a palindrome from end to end
 * about each fold, so arms must stop somewhere. One or two hairpins before it may be mere repeats.
 */
function floorOf({ before }: Chain): number {
  const third = before?.before?.before;
  return third ? middleOf(third) : 0;
}

function holds({ start, leftEnd, rightStart, end }: Arms, left: number, right: number): boolean {
  return start <= left && left < leftEnd && rightStart < right && right <= end;
}

function leadsTo(chain: Chain, left: number, right: number): boolean {
  const [leftSkip, rightSkip] = [chain.start - left, right - chain.end];
  if (leftSkip <= 0 || rightSkip <= 0 || left < floorOf(chain)) return false;
  const skip = Math.max(leftSkip, rightSkip);
  return skip <= MAX_SKIP && Math.abs(leftSkip - rightSkip) <= MAX_DRIFT + MAX_DRIFT_SHARE * skip;
}

class Chainer {
  readonly chains: Chain[] = [];
  /** The chains that a seed may still lie in or continue. */
  #open: Chain[] = [];
  /** The latest hairpin in a tandem repeat. No seed inside it needs a look. */
  #tandem: Arms = emptyHairpin(0, 0);
  readonly #bases: Uint8Array;
  readonly #limits: Limits;

  constructor(bases: Uint8Array, limits: Limits) {
    this.#bases = bases;
    this.#limits = limits;
  }

  addSeed(left: number, right: number): void {
    if (this.#tandem.start <= left && right <= this.#tandem.end) return;
    let best: Chain | undefined;
    for (const chain of this.#open) {
      if (holds(chain, left, right)) return;
      if (chain.score > (best?.score ?? 0) && leadsTo(chain, left, right)) best = chain;
    }
    if (best && this.#passesTrial(left, right)) this.#continue(best, left, right);
    if (best && holds(best, left, right)) return;
    const isNearLoop = right - left <= this.#limits.maxLoop + 2 * SEED_REACH;
    if (isNearLoop && this.#passesTrial(left, right)) this.#begin(left, right);
  }

  #continue(chain: Chain, left: number, right: number): void {
    const outer = emptyHairpin(left, right);
    growInward(this.#bases, outer, chain);
    growOutward(this.#bases, outer, floorOf(chain));
    if (outer.score >= MIN_SCORE) join(chain, outer);
  }

  #passesTrial(left: number, right: number): boolean {
    const trial = emptyHairpin(left, right);
    growInward(this.#bases, trial, undefined, TRIAL_DROP);
    growOutward(this.#bases, trial, Math.max(0, left - ANCHOR_DISTANCE), TRIAL_DROP);
    return trial.score >= Math.min(TRIAL_SCORE, this.#limits.minArm);
  }

  #begin(left: number, right: number): void {
    const bases = this.#bases;
    const anchor = emptyHairpin(left, right);
    growOutward(bases, anchor, Math.max(0, left - ANCHOR_DISTANCE));
    const chain: Chain = { ...emptyHairpin(anchor.start, anchor.end), before: undefined };
    growInward(bases, chain);
    if (chain.score < Math.min(MIN_SCORE, this.#limits.minArm)) return;
    this.#open = this.#open.filter(({ end }) => right - end <= MAX_SKIP);
    chain.before = this.#open.findLast((other) => this.#runsTo(other, chain));
    growOutward(bases, chain, floorOf(chain));
    if (isTandem(bases, chain)) {
      this.#tandem = chain;
    } else {
      this.chains.push(chain);
      this.#open.push(chain);
    }
  }

  #runsTo(chain: Chain, { leftEnd }: Arms): boolean {
    const isBefore = chain.rightStart < leftEnd && reaches(chain, leftEnd - chain.end);
    return isBefore && isFoldShaped(chain, this.#limits);
  }
}

/** The hairpins of a read, apart from those in tandem repeats. Some are outside the limits. */
export function findHairpins(bases: Uint8Array, limits: Limits): Hairpin[] {
  const chainer = new Chainer(bases, limits);
  forEachSeed(bases, limits.minArm, (left, right) => chainer.addSeed(left, right));
  return chainer.chains;
}
