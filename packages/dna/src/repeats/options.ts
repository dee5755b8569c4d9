import { checkChoice, checkInteger, checkOptions, checkRange, show } from '@pal/helpers';

/** Which repeats to report. Limits drop a repeat and never trim it. */
export interface RepeatFilter {
  /** The shortest arm, 1 or more, mismatches included. The default is 4. */
  minArm?: number | undefined;
  /** The longest arm. */
  maxArm?: number | undefined;
  /** A stem with a shorter loop is opened from inside until its loop is this long. The default is 0. */
  minLoop?: number | undefined;
  /** The longest loop, which may be `Infinity`. The default is 0. */
  maxLoop?: number | undefined;
  /** The least length of both arms and the loop. */
  minLength?: number | undefined;
  /** Their greatest length. */
  maxLength?: number | undefined;
  /** How many pairs of a stem may fail to match, from 0, the default, to 100. */
  maxMismatches?: number | undefined;
  /** Only repeats whose left arm is at least this percent purine (A and G), or pyrimidine (C and T). */
  minPurity?: number | undefined;
  /** G also pairs with T and U. */
  wobble?: boolean | undefined;
  /** The strand on which `wobble` is read. The default is `plus`. */
  strand?: 'plus' | 'minus' | 'both' | undefined;
  /** Ambiguity codes pair where some of their bases would. N never does. */
  iupac?: boolean | undefined;
  /** Find mirror repeats, whose arms read the same outward from the loop, with no complement. */
  mirror?: boolean | undefined;
  /** The sequence is a circle. A repeat across its origin has an `end` past the length. */
  circular?: boolean | undefined;
  /** Drop each repeat whose span lies inside that of another with an arm at least as long. */
  outermost?: boolean | undefined;
  /** Also give what is left of each repeat when outer pairs are taken off, as GAATTC is of TGAATTCA. */
  nested?: boolean | undefined;
  /** Only repeats that lie wholly inside `[start, end)`. The default is the whole sequence. */
  start?: number | undefined;
  /** See `start`. */
  end?: number | undefined;
  /** Gets the share of the search that is done, rising from 0 to 1. If it throws, the search stops. */
  onProgress?: ((fraction: number) => void) | undefined;
}

const MAX_MISMATCHES = 100;
/** A circle is searched as two copies, whose positions must fit 31 bits with room to spare. */
const MAX_CIRCLE = 2 ** 29;

type Complete<T> = { [K in keyof T]-?: Exclude<T[K], undefined> };

/** A filter that is checked and complete. */
export interface Settings extends Complete<RepeatFilter> {
  /** Whether repeats have `mismatches`. */
  counted: boolean;
  /** Whether they are the index's own palindromes, so that the search needs no bases. */
  plain: boolean;
}

export function limit(name: string, value: number | undefined, otherwise: number): number {
  if (value !== undefined && value !== Infinity) checkInteger(name, value, 0, Infinity);
  return value ?? otherwise;
}

export function flag(name: string, value: unknown = false): boolean {
  if (typeof value === 'boolean') return value;
  throw new TypeError(`${name} must be true or false, got ${show(value)}`);
}

export function checkCircle(length: number): void {
  checkInteger('the length of a circle', length, 0, MAX_CIRCLE);
}

export function checkProgress(onProgress: unknown): void {
  if (typeof onProgress !== 'function') {
    throw new TypeError(`onProgress must be a function, got ${show(onProgress)}`);
  }
}

type Rules = Pick<Settings, 'wobble' | 'strand' | 'iupac' | 'mirror'>;

/** The part of a filter that says which bases pair. */
export function settleRules(filter: RepeatFilter): Rules {
  checkOptions(filter);
  const { strand = 'plus' } = filter;
  const wobble = flag('wobble', filter.wobble);
  const mirror = flag('mirror', filter.mirror);
  checkChoice('strand', strand, ['plus', 'minus', 'both']);
  if (wobble && mirror) {
    throw new RangeError(
      'wobble cannot go with mirror: the arms of a mirror repeat are equal, not paired',
    );
  }
  if (strand !== 'plus' && !wobble) {
    throw new RangeError(
      `strand ${show(strand)} needs wobble: without it both strands have the same repeats`,
    );
  }
  return { wobble, strand, mirror, iupac: flag('iupac', filter.iupac) };
}

export function settle(filter: RepeatFilter, length: number, defaultArm: number): Settings {
  const { wobble, strand, mirror, iupac } = settleRules(filter);
  const {
    minArm = defaultArm,
    minLoop = 0,
    minLength = 0,
    maxMismatches = 0,
    minPurity = 0,
  } = filter;
  const { start = 0, end = length, onProgress = () => {} } = filter;
  const maxLoop = limit('maxLoop', filter.maxLoop, 0);
  const circular = flag('circular', filter.circular);
  checkInteger('minArm', minArm, 1, Infinity);
  checkInteger('minLoop', minLoop, 0, Infinity);
  if (minLoop > maxLoop) {
    const got = filter.maxLoop === undefined ? 'and its default is 0' : `got ${maxLoop}`;
    throw new RangeError(`minLoop ${minLoop} needs a maxLoop of ${minLoop} or more, ${got}`);
  }
  checkInteger('minLength', minLength, 0, Infinity);
  checkInteger('maxMismatches', maxMismatches, 0, MAX_MISMATCHES);
  if (!(typeof minPurity === 'number' && minPurity >= 0 && minPurity <= 100))
    throw new RangeError(`minPurity must be a number from 0 to 100, got ${show(minPurity)}`);
  checkRange(start, end, length);
  if (circular) checkCircle(length);
  checkProgress(onProgress);
  // Each limit is tightened by the others, which makes them all finite.
  const maxLength = Math.min(limit('maxLength', filter.maxLength, Infinity), end - start);
  const longestLoop = Math.min(maxLoop, Math.max(0, maxLength - 2 * minArm));
  return {
    minArm: Math.max(minArm, Math.ceil((minLength - longestLoop) / 2)),
    maxArm: Math.min(
      limit('maxArm', filter.maxArm, Infinity),
      Math.floor((maxLength - minLoop) / 2),
    ),
    minLoop,
    maxLoop: longestLoop,
    minLength,
    maxLength,
    maxMismatches,
    minPurity,
    wobble,
    strand,
    iupac,
    mirror,
    circular,
    outermost: flag('outermost', filter.outermost),
    nested: flag('nested', filter.nested),
    start,
    end,
    onProgress,
    counted: filter.maxMismatches !== undefined || wobble || iupac,
    plain:
      maxLoop === 0 &&
      maxMismatches === 0 &&
      minPurity === 0 &&
      !(wobble || iupac || mirror || circular),
  };
}
