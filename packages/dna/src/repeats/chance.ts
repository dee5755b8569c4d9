/** How many hits a search would give in random bases with the composition of the real ones. */
import { countWhile } from '@pal/helpers';
import { BASE_SETS } from '../bases/alphabet';
import { lettersOf, type Bases } from '../bases/bases';
import type { Settings } from './options';
import { rulesOf, setsMatch } from './stems/pairing';

/** The composition comes from this many stretches of this many bases. */
const SAMPLES = 64;
const SAMPLE_LENGTH = 128;
/** A sequence whose pairs match more often is a repeat, of which chance says nothing. */
const MAX_MATCH = 0.75;
/** Loops are taken one by one, then in groups that are this share of the way from the least. */
const LOOP_GROUP = 1 / 16;

/** The shares of A, C, G and T in `[start, end)`. Without bases, all four are as common. */
export function compositionOf(bases: Bases | undefined, start: number, end: number): number[] {
  const counts = new Float64Array(16).fill(1);
  const step = Math.max(SAMPLE_LENGTH, Math.ceil((end - start) / SAMPLES));
  for (let from = start; bases && from < end; from += step) {
    for (const letter of lettersOf(bases, from, Math.min(end, from + SAMPLE_LENGTH)))
      counts[BASE_SETS[letter]]++;
  }
  const four = [1, 2, 4, 8].map((set) => counts[set]);
  const total = four.reduce((sum, count) => sum + count);
  return four.map((count) => count / total);
}

/** The chance that two bases match, by the likelier strand. */
function matchChance(bases: Bases | undefined, settings: Settings): number {
  const shares = compositionOf(bases, settings.start, settings.end);
  const chances = rulesOf(settings).map((rule) =>
    shares
      .flatMap((a, i) => shares.map((b, j) => (setsMatch(rule, 1 << i, 1 << j) ? a * b : 0)))
      .reduce((sum, chance) => sum + chance),
  );
  return Math.min(MAX_MATCH, Math.max(...chances));
}

/** For each number of mismatches, the chance that a pair starts a stem with them and each arm or more. */
function stemChances(match: number, maxMismatches: number): Float64Array[] {
  const miss = 1 - match;
  const longest = Math.ceil((2 * maxMismatches + 40) / miss);
  const tails = Array.from({ length: maxMismatches + 1 }, () => new Float64Array(longest + 2));
  tails[0][1] = match * miss ** (maxMismatches + 1);
  /** The chance of each number of mismatches between the two end pairs. */
  const between = new Float64Array(maxMismatches + 1);
  between[0] = 1;
  for (let arm = 2; arm <= longest; arm++) {
    for (let m = maxMismatches; m >= 0; m--) {
      tails[m][arm] = match ** 2 * between[m] * miss ** (maxMismatches - m + 1);
      between[m] = between[m] * match + (m > 0 ? between[m - 1] * miss : 0);
    }
  }
  for (const tail of tails) for (let arm = longest; arm > 0; arm--) tail[arm] += tail[arm + 1];
  return tails;
}

export class Chance {
  readonly #settings: Settings;
  readonly #miss: number;
  readonly #tails: Float64Array[];

  constructor(bases: Bases | undefined, settings: Settings) {
    const match = matchChance(bases, settings);
    this.#settings = settings;
    this.#miss = 1 - match;
    this.#tails = stemChances(match, settings.maxMismatches);
  }

  /** The least `minArm`, from that of the search up, that gives at most `count` hits. */
  armFor(count: number): number {
    const { minArm } = this.#settings;
    const arms = Math.max(0, this.#tails[0].length - 1 - minArm);
    return minArm + countWhile(arms, (i) => this.#hits(minArm + i) > count);
  }

  #hits(minArm: number): number {
    const { minLoop, maxLoop } = this.#settings;
    let hits = 0;
    for (let loop = minLoop, loops; loop <= maxLoop; loop += loops) {
      loops = Math.min(maxLoop + 1 - loop, 1 + Math.floor((loop - minLoop) * LOOP_GROUP));
      hits += loops * this.#hitsAt(loop, minArm);
    }
    return hits * rulesOf(this.#settings).length;
  }

  #hitsAt(loop: number, minArm: number): number {
    const { minLoop, maxArm, minLength, maxLength, maxMismatches, start, end, circular } =
      this.#settings;
    const longest = this.#tails[0].length - 2;
    const least = Math.max(minArm, Math.ceil((minLength - loop) / 2));
    const most = Math.min(maxArm, Math.floor((maxLength - loop) / 2), longest);
    if (least > most) return 0;
    const inside = (loop - minLoop) >> 1;
    const chance = this.#tails.reduce((sum, tail, m) => {
      const closed = this.#miss ** Math.min(inside, maxMismatches - m + 1);
      return sum + closed * (tail[least] - tail[most + 1]);
    }, 0);
    return chance * (end - start - (circular ? 0 : loop + 2 * least - 1));
  }
}
