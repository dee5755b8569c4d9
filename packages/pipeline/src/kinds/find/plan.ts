/** The plan of a search for palindromes, or for two arms around a loop, in one selection. */
import type { DnaIndex, InvertedRepeat, RepeatFilter } from '@pal/dna';
import { FILTERS, needForBases, REPEAT_OPTIONS, WOBBLE_OPTIONS } from '@pal/dna/internal';
import { PLAN, withMiddles, type Found, type Kernel, type Limits, type Plan } from '@pal/driver';
import { needsSource } from '../../base/input-error';
import type { Mode } from '../../base/modes';
import { isCircular, palindromeOf, type Hit, type IndexedRecord } from '../../index/indexed-record';
import { filterWhole } from '../../run/filters';
import type { Selection } from '../../run/selection';

/** The options that `@pal/dna` takes. */
export const LIBRARY_OPTIONS = { ...REPEAT_OPTIONS, ...WOBBLE_OPTIONS, ...FILTERS };

/** `circular` overrides what a record says of itself. */
export interface FindSpec extends Omit<RepeatFilter, 'start' | 'end' | 'mirror' | 'onProgress'> {
  kind: 'find';
  mode: Mode;
  /** The values of those options. */
  filter: RepeatFilter;
  top?: number | undefined;
  /** Whether hits are two arms around a loop, scored by arm. If not they are palindromes, scored by length. */
  hasArms: boolean;
  /** Whether pairs may differ from the usual ones, so that hits count their mismatches. */
  isLoose: boolean;
  /** Whether every hit is listed, rather than the best or a screenful of them. */
  listsAll: boolean;
}

function filterOf({ record, start, end, pool }: Selection, spec: FindSpec): RepeatFilter {
  // The loop of a plain palindrome is its middle symbol.
  const maxLoop = pool?.maxLoop ?? (spec.hasArms ? (spec.maxLoop ?? 0) : 1);
  const minLoop = Math.min(spec.minLoop ?? 0, maxLoop);
  const [circular, mirror] = [isCircular(record, spec), spec.mode === 'mirror'];
  return { ...spec.filter, start, end, minLoop, maxLoop, circular, mirror };
}

/** The bases of a record, if it has enough of them for a filter. */
function basesFor({ record }: Selection, filter: RepeatFilter): DnaIndex {
  const dna = record.bases?.(filter) as DnaIndex;
  if (record.hasText) return dna;
  const purpose = needForBases(LIBRARY_OPTIONS, filter);
  if (purpose) throw needsSource(purpose);
  if (filter.circular) throw needsSource('to search across the origin, or add --no-circular');
  return dna;
}

function repeatPlan(selection: Selection, filter: RepeatFilter): Plan<InvertedRepeat> {
  return basesFor(selection, filter)[PLAN]('repeats', filter, selection.record.mask);
}

/** The repeats that stand for the palindromes of a selection. Those are filtered whole, not by their arms. */
function unfilteredPlan(selection: Selection, spec: FindSpec): Plan<InvertedRepeat> {
  const entries = Object.entries(filterOf(selection, spec));
  return repeatPlan(selection, Object.fromEntries(entries.filter(([key]) => !(key in FILTERS))));
}

function inArms<T extends Limits>(limits: T): T {
  const [minScore, maxScore] = [
    Math.max(1, limits.minScore >>> 1),
    Math.floor(limits.maxScore / 2),
  ];
  return { ...limits, minScore, maxScore };
}

/** Scores the repeats of a kernel by their length, as palindromes are. */
function byLength(kernel: Kernel): Kernel {
  return {
    nests: kernel.nests,
    search: (piece, report) =>
      kernel.search(inArms(piece), (start, end) => report(start, end, end - start, 0), undefined),
    reach: (limits) => kernel.reach(inArms(limits)),
    cost: (limits) => kernel.cost(inArms(limits)),
  };
}

function ownKernel(record: IndexedRecord, { nested }: FindSpec): Kernel {
  const maximal = record.palindromes?.() as Kernel;
  return nested ? withMiddles(maximal) : maximal;
}

/** An index has no palindromes across the origin, and a pool has no index. Theirs are found as repeats. */
function palindromePlan(selection: Selection, spec: FindSpec): Plan<Hit> {
  const { record, pool } = selection;
  const { minLength: minScore = 1, maxLength, outermost } = spec;
  const repeats = pool || isCircular(record, spec) ? unfilteredPlan(selection, spec) : undefined;
  const kernel = repeats ? byLength(repeats.kernel) : ownKernel(record, spec);
  const { start, end } = record.toSymbols(selection);
  const limit = repeats ? Infinity : selection.end;
  const hitOf = (found: Found): Hit => palindromeOf(record, found, limit);
  return { kernel, start, end, minScore, maxLength, outermost, crosses: repeats?.crosses, hitOf };
}

export function findPlan(selection: Selection, spec: FindSpec): Plan<Hit> {
  if (!spec.hasArms) return filterWhole(palindromePlan(selection, spec), selection.record, spec);
  const plan = repeatPlan(selection, filterOf(selection, spec));
  const hitOf = (found: Found): Hit =>
    Object.assign(plan.hitOf(found), { length: found.end - found.start });
  return { ...plan, hitOf };
}

/** The least arm at which chance gives at most `count` hits in a selection. */
export function chanceArm(selection: Selection, spec: FindSpec, count: number): number {
  const filter = filterOf(selection, spec);
  return basesFor(selection, filter).chanceArm(count, filter);
}
