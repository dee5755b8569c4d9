/** The kernel of repeats with no gaps. A hit's score is its arm, and its detail its mismatches. */
import type { Kernel, Limits, Piece, Report } from '@pal/driver';
import type { Bases } from '../bases/bases';
import { isWobble } from './seeds/buckets';
import { Chance } from './chance';
import type { Settings } from './options';
import { rulesOf, WOBBLE_MINUS, WOBBLE_PLUS, type Rule } from './stems/pairing';
import { scanCost } from './scan';
import { StemSearch } from './stem-search';
import type { StemShape } from './stems/stems';
import { Windows } from './windows';

/** Nanoseconds for a hit, roughly. */
const HIT_COST = 150;
/** The chance that two bases pair, and the pairs of an arm that a mismatch makes up for, roughly. */
const [MATCH, WOBBLE_MATCH] = [1 / 4, 3 / 8];
const MISMATCH_WORTH = 1.5;

export class RepeatKernel implements Kernel {
  readonly strands: ('+' | '-')[] | undefined;
  readonly nests: boolean;
  readonly #bases: Bases;
  readonly #settings: Settings;
  readonly #rules: Rule[];
  readonly #windows: Windows;
  /** The latest for each rule. */
  readonly #searches: (StemSearch | undefined)[] = [];

  constructor(bases: Bases, settings: Settings) {
    this.nests = settings.nested;
    this.#bases = bases;
    this.#settings = settings;
    this.#rules = rulesOf(settings);
    this.#windows = new Windows(bases, settings);
    if (settings.wobble)
      this.strands = this.#rules.map((rule) => (rule === WOBBLE_PLUS ? '+' : '-'));
  }

  search(piece: Piece, report: Report, strand: '+' | '-' | undefined): void {
    const rule = strand === '-' ? WOBBLE_MINUS : this.#rules[0];
    const shape = this.#shapeOf(rule, piece);
    // A hit starts at most an arm before its loop, so one that must start early has a long loop.
    shape.firstLoop = Math.max(shape.minLoop, piece.from - piece.startsBefore - piece.maxScore + 1);
    if (shape.firstLoop > shape.minLoop)
      shape.maxLoop = Math.min(shape.maxLoop, piece.to - piece.start);
    if (shape.firstLoop > shape.maxLoop) return;
    const planes = this.#windows.near(piece, shape.maxLoop);
    let search = this.#searches[rule];
    if (!search?.suits(planes, shape, piece))
      search = new StemSearch(this.#windows, planes, shape, piece, this.#settings);
    (this.#searches[rule] = search).run(piece, report);
  }

  reach(limits: Limits): number {
    return this.#maxLoop(limits) + limits.maxScore;
  }

  cost(limits: Limits): number {
    const shape = this.#shapeOf(this.#rules[0], limits);
    const match = isWobble(shape.rule) ? WOBBLE_MATCH : MATCH;
    const pairs = Math.max(1, limits.minScore - MISMATCH_WORTH * shape.maxMismatches);
    const hits = (shape.maxLoop - shape.minLoop + 1) * match ** pairs;
    const scan = scanCost(shape, limits.minScore, limits.end - limits.start + 1);
    return this.#rules.length * Math.max(1, scan + hits * HIT_COST);
  }

  chance(limits: Limits): (count: number) => number {
    const settings = { ...this.#settings, maxLoop: this.#maxLoop(limits) };
    const chance = new Chance(this.#bases, settings);
    return (count) => chance.armFor(count);
  }

  #maxLoop({ maxLength, minScore }: Limits): number {
    return Math.max(0, Math.min(this.#settings.maxLoop, maxLength - 2 * minScore));
  }

  #shapeOf(rule: Rule, limits: Limits): StemShape {
    const { maxMismatches, minLoop } = this.#settings;
    const [maxLoop, maxSpan] = [this.#maxLoop(limits), this.#bases.text.length];
    return { rule, maxMismatches, minLoop, firstLoop: minLoop, maxLoop, maxSpan };
  }
}
