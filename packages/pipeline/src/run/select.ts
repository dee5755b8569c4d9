/** Chooses the records, and the parts of them, to work on. Only those are indexed or loaded. */
import type { Entry } from '../index/entry';
import type { SymbolSource } from '../index/indexed-record';
import { entriesOf, type Input, type Inputs } from '../index/input';
import { PoolMaker, type Bridge, type Pool } from '../index/pool';
import { Unindexed } from '../index/sequence';
import { isNucleotides } from '../read/alphabet';
import type { Intervals } from '../read/intervals';
import type { Note } from '../read/notes';
import { selectRegion, UnknownRecord } from './region';
import { Regions } from './regions';
import { isShort, whole, type Selection } from './selection';

export interface Scope {
  /** A record or a part of one, as samtools writes it. */
  region?: string;
  /** Or the intervals of a BED file, which may name records that are not there. */
  regions?: Intervals;
  note?: Note;
}

/** A search that may take many short records as one, unless they are circles. */
export interface Pooling extends Bridge {
  circular: boolean | undefined;
  /** The records that come first and are never pooled, and the longest one that is. */
  after: number;
  longest: number;
}

function poolsFor({ mode, alphabet, archive }: Input, pooling?: Pooling): PoolMaker | undefined {
  const hasBases = mode === 'dna' || (mode === 'mirror' && alphabet === 'nucleotide');
  return pooling && hasBases && !archive ? new PoolMaker(mode, pooling) : undefined;
}

function fitsPool(
  { content, circular, features }: Entry,
  { mode }: Input,
  pooling: Pooling,
): boolean {
  // An entry that is already indexed has no content.
  const letters = content as Uint8Array | undefined;
  if (!letters || letters.length > pooling.longest || (pooling.circular ?? circular)) return false;
  if (features) return false;
  return mode === 'dna' || isNucleotides(letters);
}

function selectionOf(pool: Pool, file: string | undefined): Selection {
  return { ...whole(pool.record, file), intervals: pool.intervals, pool };
}

async function* inInput(
  input: Input,
  regions?: Regions,
  pooling?: Pooling,
): AsyncGenerator<Selection> {
  const { batches, file } = input;
  const pools = poolsFor(input, pooling);
  let count = 0;
  for await (const batch of batches) {
    for (const entry of batch) {
      const intervals = regions?.of(entry);
      if (regions && !intervals) continue;
      if (pools && pooling && ++count > pooling.after && fitsPool(entry, input, pooling)) {
        const letters = entry.content as Uint8Array;
        if (intervals) regions?.checkFit(entry.name, letters.length, intervals);
        pools.add(entry.name, letters, intervals, entry.mask);
        if (pools.isFull) yield selectionOf(pools.take(), file);
        continue;
      }
      if (pools && !pools.isEmpty) yield selectionOf(pools.take(), file);
      const selection = whole(entry.load(), file);
      yield regions && intervals ? regions.within(selection, intervals) : selection;
    }
  }
  if (pools && !pools.isEmpty) yield selectionOf(pools.take(), file);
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

export async function* select(
  inputs: Inputs,
  scope: Scope = {},
  pooling?: Pooling,
): AsyncGenerator<Selection> {
  if (scope.region !== undefined) return yield* inRegion(inputs, scope.region);
  const regions = scope.regions && new Regions(scope.regions, scope.note);
  for await (const input of inputs) yield* inInput(input, regions, pooling);
  regions?.finish();
}

/** An entry that is already indexed has no content. */
function lettersOf(entry: Entry): SymbolSource {
  const lent = entry.content as Uint8Array | undefined;
  if (lent === undefined) return entry.load();
  const record = new Unindexed(entry.name, isShort(lent) ? lent.slice() : lent, entry.circular);
  return Object.assign(record, { mask: entry.mask, features: entry.features });
}

/** As `select`, for work that needs no index. A long selection is valid until the next is asked for. */
export async function* selectSymbols(
  inputs: Inputs,
  scope: Scope,
): AsyncGenerator<Selection<SymbolSource>> {
  if ((scope.region ?? scope.regions) !== undefined) return yield* select(inputs, scope);
  for await (const input of inputs) {
    if (input.mode !== 'dna' || input.archive) yield* inInput(input);
    else {
      for await (const entry of entriesOf(input)) yield whole(lettersOf(entry), input.file);
    }
  }
}
