/** What the command prints for the hits of a search. */
import type { Format, HitSource, RecordView } from '@pal/pipeline';
import { BlobWriter } from './blob-writer';
import type { Results } from './search';
import type { Reporter } from './reporter';

/** Rows between two reports of progress. */
const ROWS = 1 << 10;

function* each({ store, hits }: Results, { progress }: Reporter): Generator<[RecordView, unknown]> {
  for (let index = 0; index < hits.length; index++) {
    if (index % ROWS === 0) progress({ task: 'Writing', fraction: index / hits.length });
    yield [store.record(hits.recordOf(index)), hits.get(index)];
  }
}

/** Gives the hits that were kept, as their search gave them. */
function replay(results: Results, reporter: Reporter): HitSource {
  const { store, visited, region } = results;
  return async function* (present, more) {
    for (const number of visited) more?.onRecord?.(store.record(number), undefined, region);
    function* batch(): Generator<ReturnType<typeof present>> {
      for (const [record, hit] of each(results, reporter))
        yield present(record, hit, undefined, region);
    }
    yield batch();
  };
}

export async function write(results: Results, format: Format, reporter: Reporter): Promise<Blob> {
  const output = new BlobWriter();
  for await (const text of results.search.text(format, undefined, replay(results, reporter)))
    output.write(text);
  return output.finish();
}
