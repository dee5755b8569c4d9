/** Chooses the records, and the parts of them, to work on. Only those are indexed or loaded. */
import type { Span } from '@pal/manacher-compact';
import { InputError } from '../base/input-error';
import { hasArms, type Query, type SymbolSource } from '../index/indexed-record';
import { entriesOf, type Input, type Inputs } from '../index/input';
import { MAX_POOLED, PoolMaker } from '../index/pool';
import { Unindexed } from '../index/sequence';
import { isNucleotides } from '../read/alphabet';
import type { Intervals } from '../read/intervals';
import { fewWarnings, type Note } from '../read/notes';
import type { FindQuery } from './find';
import { selectRegion, UnknownRecord } from './region';
import { whole, type Selection } from './selection';

/** An input with more records than this is taken for reads. */
const MANY_RECORDS = 1000;

export interface Scope {
  /** A record or a part of one, as samtools writes it. */
  region?: string;
  /** Or the intervals of a BED file, which may name records that are not there. */
  regions?: Intervals;
  /** The query of a search that may take many tiny records as one. */
  pooledFor?: FindQuery;
  note?: Note;
}

async function* everyRecord({ batches, file }: Input): AsyncGenerator<Selection> {
  for await (const batch of batches) for (const entry of batch) yield whole(entry.load(), file);
}

/** A pool finds repeats with arms, and can list those as plain palindromes of two symbols or more. */
function canPool({ mode, alphabet, archive }: Input, query: FindQuery): boolean {
  if (archive !== undefined || mode !== 'mirror') return archive === undefined && mode === 'dna';
  const listsPairs = query.top === undefined && (query.minLength ?? 0) >= 2;
  return alphabet === 'nucleotide' && (hasArms(mode, query) || listsPairs);
}

async function* inPools({ mode, batches, file }: Input, query: Query): AsyncGenerator<Selection> {
  const pools = new PoolMaker(mode, query);
  let count = 0;
  for await (const batch of batches) {
    for (const entry of batch) {
      const letters = entry.content as Uint8Array | undefined;
      const isTiny =
        ++count > MANY_RECORDS && letters !== undefined && letters.length <= MAX_POOLED;
      const isPooled =
        isTiny && !(query.circular ?? entry.circular) && (mode === 'dna' || isNucleotides(letters));
      if (isPooled) pools.add(entry.name, letters);
      if (isPooled ? pools.isFull : !pools.isEmpty) yield whole(pools.take(), file);
      if (!isPooled) yield whole(entry.load(), file);
    }
  }
  if (!pools.isEmpty) yield whole(pools.take(), file);
}

/** An input that lacks the record is passed over, unless all do. */
async function* inRegion(inputs: Inputs, region: string): AsyncGenerator<Selection> {
  let failure: UnknownRecord | undefined;
  let isFound = false;
  for await (const input of inputs) {
    const selection = await selectRegion(input, region).catch((error: unknown) => {
      if (!(error instanceof UnknownRecord)) throw error;
      failure ??= error;
    });
    if (!selection) continue;
    isFound = true;
    yield { ...selection, file: input.file };
  }
  if (failure && !isFound) throw failure;
}

/** An interval that is all of a circle holds the hits across its origin too. */
function within(selection: Selection, intervals: Span[], warn: Note): Selection {
  const { name, length } = selection.record;
  if (intervals[intervals.length - 1].end > length)
    warn(`--regions reaches past the end of "${name}", which has ${length} positions`);
  const [{ start, end }] = intervals;
  return start === 0 && end >= selection.end ? selection : { ...selection, intervals };
}

async function* inRegions(
  inputs: Inputs,
  regions: Intervals,
  note?: Note,
): AsyncGenerator<Selection> {
  const unseen = new Set(regions.keys());
  const warn = fewWarnings(note ?? (() => {}));
  let example: string | undefined;
  for await (const { batches, file } of inputs) {
    for await (const batch of batches) {
      for (const entry of batch) {
        example ??= entry.name;
        const intervals = regions.get(entry.name);
        unseen.delete(entry.name);
        if (intervals) yield within(whole(entry.load(), file), intervals, warn);
      }
    }
  }
  const [name] = unseen;
  if (name === undefined) return;
  const more = unseen.size > 1 ? ` and ${unseen.size - 1} more` : '';
  const message = `--regions names "${name}"${more}, which the input lacks`;
  if (unseen.size < regions.size) note?.(`warning: ${message}`);
  else throw new InputError(`${message}${example ? `; its first record is "${example}"` : ''}`);
}

export async function* select(inputs: Inputs, scope: Scope = {}): AsyncGenerator<Selection> {
  const { region, regions, pooledFor, note } = scope;
  if (region !== undefined) return yield* inRegion(inputs, region);
  if (regions !== undefined) return yield* inRegions(inputs, regions, note);
  for await (const input of inputs) {
    yield* pooledFor && canPool(input, pooledFor) ? inPools(input, pooledFor) : everyRecord(input);
  }
}

/** As `select`, for work that needs no index. Each selection is valid until the next is asked for. */
export async function* selectSymbols(
  inputs: Inputs,
  scope: Scope,
): AsyncGenerator<Selection<SymbolSource>> {
  if ((scope.region ?? scope.regions) !== undefined) return yield* select(inputs, scope);
  for await (const input of inputs) {
    if (input.mode !== 'dna' || input.archive) yield* everyRecord(input);
    else {
      for await (const { name, content, circular } of entriesOf(input))
        yield whole(new Unindexed(name, content as Uint8Array, circular), input.file);
    }
  }
}
