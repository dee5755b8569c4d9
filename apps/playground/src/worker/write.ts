/** What the command prints for the hits of a search. */
import { lineFormat, type Format, type RecordView } from '@pal/pipeline';
import { Picture } from '@pal/pipeline/picture';
import { BlobWriter } from './blob-writer';
import type { Results } from './search';
import type { Watcher } from './watcher';

/** Rows between two reports of progress. */
const ROWS = 1 << 10;

function* each({ shelf, hits }: Results, { progress }: Watcher): Generator<[RecordView, unknown]> {
  for (let index = 0; index < hits.length; index++) {
    if (index % ROWS === 0) progress({ task: 'Writing', fraction: index / hits.length });
    yield [shelf.record(hits.recordOf(index)), hits.get(index)];
  }
}

function draw(results: Results, watcher: Watcher): Blob {
  const { spec, shelf, visited, region } = results;
  const picture = new Picture(spec);
  for (const number of visited) picture.visit(shelf.record(number), undefined, region);
  for (const [record, hit] of each(results, watcher))
    picture.add(picture.sketch(record, hit, undefined, region));
  return new Blob([picture.finish(watcher.note)]);
}

export function write(results: Results, format: Format, watcher: Watcher): Blob {
  if (format === 'svg') return draw(results, watcher);
  const { kind, spec } = results;
  const lines = lineFormat(format, kind.layout(spec), watcher.note);
  const output = new BlobWriter();
  output.write(lines.header);
  for (const [record, hit] of each(results, watcher))
    output.write(lines.line(kind.row(record, hit, lines.detail, spec)));
  return output.finish();
}
