import type { Progress } from '@pal/helpers';
import type { Found, Kernel, Limits, Span } from './kernel';
import type { Payload, Runner } from './runner';

/** What it takes to let hits compete for their arms, as `overlap-filter.ts` does. */
export interface OverlapFilter {
  /** Those of the whole record, since a rival may lie outside the range that is searched. */
  length: number;
  isCircle: boolean;
  maxSpan: number;
  minLoop: number;
  /** Whether a hit that has won is wanted. */
  keeps(hit: Found): boolean;
}

/** One search of one record, for the hits that lie inside `[start, end)`. */
export interface Search extends Span {
  kernel: Kernel;
  minScore: number;
  maxScore?: number | undefined;
  maxLength?: number | undefined;
  /** The range is the whole of a circle, so a hit may cross its origin and end past `end`. */
  crosses?: boolean | undefined;
  /** Only hits that lie wholly inside one of these. Their starts and their ends both rise. */
  intervals?: Span[] | undefined;
  /** Drop each hit that lies inside another whose score is as high. */
  outermost?: boolean | undefined;
  /** Drop each hit of which a better one covers more than half of each arm. */
  overlapFilter?: OverlapFilter | undefined;
  /** Only this many of the hits that nest on one center can matter to the caller. */
  depth?: number | undefined;
  /** Without it, pieces run in turn. */
  payload?: Payload | undefined;
  /** The default is `inTurn`. */
  run?: Runner | undefined;
  /** Is told of hits that are dropped for being longer than `maxLength`. */
  onTooLong?: (() => void) | undefined;
  /** Gets the share that is done, rising from 0 to 1. */
  onProgress?: Progress | undefined;
}

/** A search, and how its kind reads a hit. */
export interface Plan<T> extends Search {
  hitOf: (found: Found) => T;
}

/** The key of the method by which an index hands its plans to the pipeline. It is not public. */
export const PLAN: unique symbol = /* @__PURE__ */ Symbol.for('pal.plan');

/** A circle is searched as two copies of itself, for the hits that start in the first. */
export function limitsOf(search: Search): Limits {
  const { start, end, minScore, maxScore = Infinity, crosses, intervals } = search;
  const longest = intervals?.reduce((most, each) => Math.max(most, each.end - each.start), 0);
  const maxLength = Math.min(search.maxLength ?? Infinity, longest ?? Infinity, end - start);
  const reached = crosses ? end + maxLength : end;
  // Only an empty hit can start at the end.
  const startsBefore = crosses ? end : end + 1;
  // A kernel does not know the intervals, so any of its nested hits may be the first to fit one.
  const depth = intervals ? undefined : search.outermost ? 1 : search.depth;
  return { start, end: reached, startsBefore, maxLength, minScore, maxScore, depth };
}

/** The progress of a search, which never repeats a share or goes back. */
export function progressOf({ onProgress }: Search): Progress {
  let reported = -1;
  return (fraction) => {
    if (fraction > reported) onProgress?.((reported = fraction));
  };
}
