/** The search for aligned repeats, and what its user should know of it. */
import type { AlignedRepeat, AlignFilter, DnaIndex } from '@pal/dna';
import type { AlignPlan } from '@pal/dna/internal';
import { PLAN, type Found, type Plan } from '@pal/driver';
import { InputError, needsSource } from '../../base/input-error';
import type { Mode } from '../../base/modes';
import { isCircular } from '../../index/indexed-record';
import type { Selection } from '../../run/selection';

/** Chance gives many hits if it gives this many, and one in this many bases. */
const MANY = 20;
const BASES_A_HIT = 50_000;
/** A shorter record is not worth the estimate. */
const MIN_ESTIMATED = 2500;

export interface AlignSpec {
  kind: 'align';
  mode: Mode;
  /** As it was given, with no defaults. `circular` overrides what a record says of itself. */
  filter: Omit<AlignFilter, 'start' | 'end' | 'mirror' | 'circular' | 'onProgress'>;
  circular: boolean | undefined;
  top: number | undefined;
}

export interface AlignHit extends AlignedRepeat {
  /** Whether a longer span would let it score more. */
  isCut: boolean;
  /** Whether it would if its record were a circle. */
  isCutByOrigin: boolean;
}

function basesOf({ record }: Selection): DnaIndex {
  if (record.alphabet === 'protein')
    throw new InputError(`"${record.name}" is protein, and align is for nucleotides`);
  if (!record.hasText) throw needsSource('to align');
  return record.bases?.({}) as DnaIndex;
}

function filterOf({ record, start, end }: Selection, spec: AlignSpec): AlignFilter {
  const [circular, mirror] = [isCircular(record, spec), spec.mode === 'mirror'];
  return Object.assign({ start, end, circular, mirror }, spec.filter);
}

function libraryPlan(selection: Selection, spec: AlignSpec): AlignPlan {
  return basesOf(selection)[PLAN]('aligned', filterOf(selection, spec), selection.record.mask);
}

export function alignPlan(selection: Selection, spec: AlignSpec): Plan<AlignHit> {
  const plan = libraryPlan(selection, spec);
  const { hitOf: repeatOf } = plan;
  const hitOf = (found: Found): AlignHit => {
    const hit = repeatOf(found);
    const isCutByOrigin = spec.circular !== false && plan.isCutByOrigin(hit);
    return Object.assign(hit, { isCut: plan.isCut(hit), isCutByOrigin });
  };
  return Object.assign(plan, { hitOf });
}

/** The share of a selection that its intervals cover. */
function coverOf({ start, end, intervals }: Selection): number {
  const sum = intervals?.reduce((sum, each) => sum + Math.min(each.end, end) - each.start, 0);
  return Math.min(1, (sum ?? Infinity) / (end - start));
}

/** Looks at each selection that is much longer than the last, until it has a warning. */
export function alignWarning(spec: AlignSpec): (selection: Selection) => string | false {
  const drops = Boolean(spec.filter.minArm || spec.filter.minIdentity);
  // A search for the best stops above the scores of chance, unless it drops what it finds.
  let next = spec.top === undefined || drops ? MIN_ESTIMATED : Infinity;
  return (selection) => {
    const { record, start, end } = selection;
    if (end - start < next) return false;
    next = 2 * (end - start);
    const chance = libraryPlan(selection, spec).chance();
    if (chance.hits === Infinity)
      return `warning: with these scores, random bases like those of "${record.name}" align from end to end; raise --mismatch or --gap`;
    const hits = chance.hits * coverOf(selection);
    if (hits < MANY || chance.hits * BASES_A_HIT < chance.known) return false;
    const count =
      hits > chance.known
        ? `more hits than "${record.name}" has bases`
        : `roughly ${Number(hits.toPrecision(1)).toLocaleString('en-US')} hits in "${record.name}"`;
    const unfiltered = drops ? ' before any are dropped' : '';
    return `warning: at this score and span, chance alone will give ${count}${unfiltered}; at --min-score ${chance.scoreFor(1)} it would give about one`;
  };
}
