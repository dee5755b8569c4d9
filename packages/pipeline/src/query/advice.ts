/** Refuses a query that makes no sense, and warns of one that is unwise. */
import { InputError } from '../base/input-error';
import { isSequenceMode, type Mode } from '../base/modes';
import { hasArms, type Query } from '../index/indexed-record';
import { Pool } from '../index/pool';
import type { Selection } from './selection';

/** The most that `@pal/dna` allows, for a form or a flag to say before a search starts. */
export const MAX_MISMATCHES = 100;

/** The flag of each option that only nucleotides take. */
const NUCLEOTIDE_FLAGS = {
  minArm: '--min-arm',
  maxArm: '--max-arm',
  minLoop: '--min-loop',
  maxLoop: '--max-loop',
  maxMismatches: '--mismatches',
  wobble: '--wobble',
  iupac: '--iupac',
  circular: '--circular',
} satisfies Partial<Record<keyof Query, string>>;

function checkOrder(low: string, least: number, high: string, most: number): void {
  if (least > most) throw new InputError(`${low} ${least} needs a ${high} of ${least} or more`);
}

/** What is wrong with a query whatever the input. */
export function checkQuery(query: Query): void {
  checkOrder('--min-loop', query.minLoop ?? 0, '--max-loop', query.maxLoop ?? 0);
  checkOrder('--min-arm', query.minArm ?? 0, '--max-arm', query.maxArm ?? Infinity);
  checkOrder('--min-length', query.minLength ?? 0, '--max-length', query.maxLength ?? Infinity);
  if (query.strand !== undefined && !query.wobble)
    throw new InputError('--strand needs --wobble: without it both strands have the same repeats');
}

/** What is wrong with a query in a mode. */
export function checkMode(query: Query, mode: Mode): void {
  if (mode === 'mirror' && query.wobble) {
    throw new InputError(
      '--wobble cannot go with mode mirror: the arms of a mirror repeat are equal, not paired',
    );
  }
  if (isSequenceMode(mode)) return;
  for (const [key, flag] of Object.entries(NUCLEOTIDE_FLAGS)) {
    if ((query[key as keyof Query] ?? false) === false) continue;
    throw new InputError(
      `${flag} is for nucleotides, which need --mode dna or mirror, and this input is in mode ${mode}`,
    );
  }
}

/** Looks at each selection that is much longer than the last, until it has a warning to give once. */
export function chanceWarner(query: Query): (selection: Selection) => string | undefined {
  let next = query.maxLoop || query.maxMismatches ? 1 : Infinity;
  return ({ record, start, end }) => {
    if (end - start < next || record instanceof Pool || !hasArms(record.mode, query)) return;
    next = 2 * (end - start);
    const filter = { ...query, start, end };
    const arm = record.chanceArm?.(end - start, filter) ?? 0;
    // A least length may raise the least arm too, which is the answer for any number of hits.
    if (arm <= (query.minArm ?? 1) || arm === record.chanceArm?.(Number.MAX_SAFE_INTEGER, filter))
      return;
    next = Infinity;
    return `warning: chance alone will give more hits than "${record.name}" has bases; --min-arm ${arm} would not`;
  };
}
