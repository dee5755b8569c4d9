/** Searches shuffled copies of a selection, just as the selection itself was searched. */
import type { Span } from '@pal/manacher-compact';
import type { Spec } from '../base/spec';
import { isCircular, type SymbolSource } from '../index/indexed-record';
import { indexRecord } from '../index/records';
import { Unindexed } from '../index/sequence';
import type { AnyHitKind } from '../kind/hit-kind';
import type { Host } from '../run/host';
import { listAll } from '../run/records';
import type { Selection } from '../run/selection';
import { excerptsOf, type Excerpt } from './excerpts';
import { SUMMARY_OPTIONS, type SummaryValues } from './options';
import { hashOf, Random } from './random';
import { windowsOf, type Part, type WindowGrid } from './windows';

export type SummarySpec = Spec & SummaryValues & { circular?: boolean; title?: string };

/** A selection, what is searched of it, and the windows that get a row each. */
export interface Divided {
  selection: Selection<SymbolSource>;
  searched: Part[];
  windows: WindowGrid;
}

const RANDOM = /* @__PURE__ */ new Random();

/**
 * Each part has random numbers of its own, which follow from its name and its start. So its shuffles do
 * not depend on the other records, or on whether it is in a pool.
 */
function shuffledLetters(excerpt: Excerpt, spec: SummarySpec, round: number): Uint8Array {
  const { per, seed = SUMMARY_OPTIONS.seed.default } = spec;
  const letters = new Uint8Array(excerpt.letters);
  for (const part of excerpt.parts) {
    RANDOM.seed(seed, hashOf(`${part.name}:${part.start - part.origin}`), round);
    for (const { start, end } of windowsOf(part, typeof per === 'number' ? per : Infinity))
      excerpt.shuffler.shuffle(
        letters,
        { start: start - excerpt.start, end: end - excerpt.start },
        RANDOM,
      );
  }
  return letters;
}

/** The selection as it lies in an excerpt that has these letters. The mask stays where it is. */
function copyOf(
  selection: Selection<SymbolSource>,
  excerpt: Excerpt,
  letters: Uint8Array,
  isIndexed: boolean,
): Selection<SymbolSource> {
  const { name, mode, circular, alphabet } = selection.record;
  const record = isIndexed
    ? indexRecord(name, mode, letters, { circular, alphabet })
    : new Unindexed(name, letters, circular);
  record.mask = excerpt.mask;
  const start = Math.max(selection.start, excerpt.start) - excerpt.start;
  const end = Math.min(selection.end, excerpt.end) - excerpt.start;
  return { record, start, end, intervals: excerpt.intervals, pool: selection.pool };
}

/** Yields, for each shuffle, how many hits start in each window. The array is valid until the next. */
export async function* shuffledHits(
  kind: AnyHitKind,
  spec: SummarySpec,
  { workers, onProgress }: Host,
  { selection, searched, windows }: Divided,
): AsyncGenerator<Float64Array> {
  const { shuffles = 0 } = spec;
  const excerpts = excerptsOf(selection, searched, isCircular(selection.record, spec));
  async function* selections(): AsyncGenerator<Selection<SymbolSource>> {
    for (let round = 0; round < shuffles; round++) {
      for (const excerpt of excerpts)
        yield copyOf(selection, excerpt, shuffledLetters(excerpt, spec, round), kind.readsIndex);
    }
  }
  let done = 0;
  const host: Host = {
    workers,
    onProgress: (_, share) =>
      onProgress?.(selection.record, (done + share) / (shuffles * excerpts.length)),
  };
  const batches = listAll({
    ...{ kind: kind.name, selections: selections(), host, keepsPools: true },
    planOf: (copy) => kind.plan(copy, spec, host),
    present: (_, hit: Span) => hit.start,
  });
  const hits = new Float64Array(windows.count);
  for (let round = 0; round < shuffles; round++) {
    for (const excerpt of excerpts) {
      for (const start of (await batches.next()).value)
        hits[windows.indexOf(excerpt.start + start)]++;
      done++;
    }
    yield hits;
    hits.fill(0);
  }
}
