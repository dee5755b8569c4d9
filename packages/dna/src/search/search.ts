/** One search of a sequence, under any settings. */
import { Best, Front, outermost } from '@pal/helpers';
import type { CompactManacher, PalindromeFilter } from '@pal/manacher-compact';
import type { Bases } from '../bases/bases';
import { Chance } from './chance';
import type { Settings } from './filter';
import { rulesOf, WOBBLE_PLUS, type Rule } from './pairing';
import { Planes } from './planes';
import { repeatOf, type InvertedRepeat } from './repeat';
import { Scan } from './scan';
import { onBothStrands, onStrand } from './strands';

type Progress = (fraction: number) => void;

/** `top` starts at an arm that chance reaches this many times for each hit wanted, and then this many times more. */
const FIRST_SURPLUS = 8;
const NEXT_SURPLUS = 16;
/** The share of the progress that is left that each of its passes takes. */
const PASS_SHARE = 0.9;
/** With fewer pairs to try than this, one pass for every arm is quicker than a guess. */
const FEW_PAIRS = 1 << 12;

function stage(progress: Progress, from: number, to: number): Progress {
  return (fraction) => progress(from + fraction * (to - from));
}

export class Search {
  readonly #index: CompactManacher;
  /** Present unless the search is plain. */
  readonly #bases: Bases | undefined;
  readonly #settings: Settings;
  /** Whether hits may cross the origin: they may if the whole of a circle is searched. */
  readonly #crosses: boolean;
  #planes: Planes | undefined;
  #reported = -1;

  constructor(index: CompactManacher, bases: Bases | undefined, settings: Settings) {
    this.#index = index;
    this.#bases = bases;
    this.#settings = settings;
    this.#crosses = settings.circular && settings.end - settings.start === index.length;
  }

  /** By start, then end. */
  *all(): Generator<InvertedRepeat> {
    this.#report(0);
    yield* this.#pass(this.#settings, this.#report);
    this.#report(1);
  }

  /** The k with the longest arms, leftmost first on ties. */
  top(k: number): InvertedRepeat[] {
    this.#report(0);
    const settings = this.#settings;
    const hits =
      this.#bases || settings.outermost
        ? this.#topByPasses(k)
        : this.#index
            .top(k, this.#palindromeFilter(settings))
            .map(({ start, end }) => this.#palindrome(start, end));
    this.#report(1);
    return hits;
  }

  readonly #report: Progress = (fraction) => {
    if (fraction > this.#reported) this.#settings.onProgress((this.#reported = fraction));
  };

  #topByPasses(k: number): InvertedRepeat[] {
    const settings = this.#settings;
    const pairs = (settings.end - settings.start) * (settings.maxLoop - settings.minLoop + 1);
    const chance = pairs > FEW_PAIRS ? new Chance(this.#bases, settings) : undefined;
    for (let count = FIRST_SURPLUS * k, minArm = Infinity, done = 0; ; count *= NEXT_SURPLUS) {
      minArm = Math.min(minArm - 1, chance?.armFor(count) ?? settings.minArm);
      const isLast = minArm === settings.minArm;
      const progress = stage(this.#report, done, (done += (1 - done) * (isLast ? 1 : PASS_SHARE)));
      const best = new Best<InvertedRepeat>(k, (hit) => hit.arm);
      for (const hit of this.#pass({ ...settings, minArm }, progress)) best.add(hit);
      const hits = best.trim();
      if (isLast || hits.length === k) return hits;
    }
  }

  #pass(settings: Settings, progress: Progress): Iterable<InvertedRepeat> {
    if (settings.minArm > settings.maxArm || settings.minLoop > settings.maxLoop) return [];
    if (!settings.outermost) return this.#hits(settings, progress);
    if (!this.#crosses) return outermost(this.#hits(settings, progress));
    // The hits that cross the origin come last, and may cover the first.
    const { length } = this.#index;
    const earlier = new Front();
    for (const hit of this.#hits(settings, stage(progress, 0, 0.5))) {
      if (hit.end > length) earlier.add({ ...hit, end: hit.end - length });
    }
    return outermost(this.#hits(settings, stage(progress, 0.5, 1)), earlier);
  }

  #hits(settings: Settings, progress: Progress): Iterable<InvertedRepeat> {
    const bases = this.#bases;
    if (bases === undefined) return this.#palindromes(settings);
    const rules = rulesOf(settings);
    const done = rules.map(() => 0);
    const [first, second] = rules.map((rule, i) => {
      const hits = this.#scan(bases, rule, settings).hits((fraction) => {
        done[i] = fraction;
        progress(done.reduce((sum, share) => sum + share) / done.length);
      });
      return settings.wobble ? onStrand(rule === WOBBLE_PLUS ? '+' : '-', hits) : hits;
    });
    return second ? onBothStrands(first, second) : first;
  }

  /** A circle is searched as two copies of itself, for the hits that start in the first. */
  #scan(bases: Bases, rule: Rule, settings: Settings): Scan {
    const { length } = this.#index;
    const { start, end, circular, iupac, maxMismatches, minLoop, maxLoop } = settings;
    const reach = this.#crosses ? end + settings.maxLength : end;
    // A stem that leaves the range has its next match within this many pairs.
    const margin = maxMismatches + 1;
    const from = circular ? start - margin : Math.max(0, start - margin);
    const to = circular ? reach + margin : Math.min(length, reach + margin);
    const planes = (this.#planes ??= new Planes(bases, from, to, iupac));
    const { origin } = planes;
    const bounds = { start: start - origin, end: reach - origin, startsBefore: end - origin };
    return new Scan(
      planes,
      { rule, maxMismatches, minLoop, maxLoop, maxSpan: length },
      bounds,
      settings,
    );
  }

  *#palindromes(settings: Settings): Generator<InvertedRepeat> {
    const query = { ...this.#palindromeFilter(settings), order: 'start' } as const;
    for (const { start, end } of this.#index.palindromes(query)) yield this.#palindrome(start, end);
  }

  #palindromeFilter({ minArm, maxArm, minLoop, start, end }: Settings): PalindromeFilter {
    const maxLength = minLoop > 0 ? 0 : 2 * maxArm;
    return { minLength: 2 * minArm, maxLength, start, end, parity: 'even' };
  }

  #palindrome(start: number, end: number): InvertedRepeat {
    const hit = repeatOf(start, end, 0);
    if (this.#settings.counted) hit.mismatches = 0;
    return hit;
  }
}
