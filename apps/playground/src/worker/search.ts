/** Runs a search over kept records, wired as the command wires it. */
import { MOST_RECORDS } from '@pal/drawing';
import type { Span } from '@pal/manacher-compact';
import { kindNamed, Search, type Host, type Kind, type Spec } from '@pal/pipeline';
import * as drawing from '@pal/pipeline/picture';
import { fileInput } from './file-input';
import { gunzip } from '@pal/search/internal';
import { HitList } from './hit-list';
import type { SearchRequest } from './requests';
import type { RecordStore } from './record-store';
import type { Reporter } from './reporter';

/** The most hits that are kept. */
const MAX_HITS = 5_000_000;

export interface Results {
  store: RecordStore;
  search: Search;
  kind: Kind;
  spec: Spec;
  hits: HitList;
  /** False if the search stopped at the most hits that are kept. */
  complete: boolean;
  /** The numbers of the first records that were searched. */
  visited: number[];
  /** The range that the search was kept to, if it was given one. */
  region: Span | undefined;
}

export async function search(
  store: RecordStore,
  request: SearchRequest,
  { note, progress }: Reporter,
): Promise<Results> {
  const { offsets, stats } = store;
  const kind = kindNamed(request.kind);
  let reached = 0;
  const reach = (fraction: number): void => {
    if (fraction > reached) progress({ task: 'Searching', fraction: (reached = fraction) });
  };
  // Reads that are searched together have no number, so there the hits tell how far it has come.
  const onProgress: Host['onProgress'] = (record, done) => {
    const start = offsets[store.numberOf(record)] ?? 0;
    reach(request.region ? done : Math.min(1, (start + done * record.length) / stats.places));
  };

  const app = { gunzip, note, warn: note, onProgress, loadDrawing: async () => drawing };
  const opened = { mode: stats.mode, inputs: [store.input()], fileColumn: [] };
  const regions = request.regions && fileInput(request.regions);
  const search = await Search.over(
    kind,
    opened,
    { ...request.values, region: request.region, regions },
    app,
  );
  const hits = new HitList();
  const results: Results = {
    store,
    search,
    kind,
    spec: search.spec,
    hits,
    complete: true,
    visited: [],
    region: undefined,
  };
  const onRecord: Host['onRecord'] = (record, _, region) => {
    if (results.visited.length <= MOST_RECORDS) results.visited.push(store.numberOf(record));
    results.region = region;
  };
  const batches = search.hits((record, hit) => [store.numberOf(record), hit] as const, {
    onRecord,
  });
  for await (const batch of batches) {
    for (const [number, hit] of batch) {
      if (hits.length === MAX_HITS) return { ...results, complete: false };
      hits.push(number, hit);
      if (!request.region) reach(offsets[number] / stats.places);
    }
  }
  return results;
}
