/** Runs a search over kept records, through the entry that the command uses. */
import { kindNamed, type App } from '@pal/pipeline';
import { runSearch, WEB, type Runtime } from '@pal/search/internal';
import type { RecordStore } from './record-store';
import type { Reporter } from './reporter';
import { withInputs, type SearchRequest } from './requests';
import { Results } from './results';

/** The page's worker is its only thread for searches. */
export const RUNTIME: Omit<Runtime, 'note'> = { gunzip: WEB.gunzip, loadDrawing: WEB.loadDrawing };

/** `note` outlasts the search, and gets what is said as its hits are written. */
export async function search(
  store: RecordStore,
  { kind, values }: SearchRequest,
  { note, progress }: Omit<Reporter, 'signal'>,
): Promise<Results> {
  const { offsets, stats } = store;
  let reached = 0;
  const reach = (fraction: number): void => {
    if (fraction > reached) progress({ task: 'Searching', fraction: (reached = fraction) });
  };
  const onProgress: App['onProgress'] = (record, done) => {
    const start = offsets[store.numberOf(record) ?? 0];
    reach(values.region ? done : Math.min(1, (start + done * record.length) / stats.places));
  };
  // A kind with an input of its own cannot search an index.
  const input = store.input(kindNamed(kind).input !== undefined);
  const opened = { mode: stats.mode, inputs: [input], fileColumn: [], paths: [input.path ?? ''] };
  const runtime = { ...RUNTIME, note, warn: note, onProgress };
  let results!: Results;
  const records = runSearch(kindNamed(kind), opened, withInputs(values), runtime, (search) =>
    (results = new Results(store, search)).collect(),
  );
  // Reads that are searched together have no number, so there the hits tell how far it has come.
  for await (const number of records) if (!values.region) reach(offsets[number] / stats.places);
  return results;
}
