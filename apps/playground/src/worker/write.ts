/** The files that the page downloads. Each can be canceled while it is written. */
import { archiveRecords, InputError, kindNamed, lineFormat } from '@pal/pipeline';
import type { Format, RawInput, Search } from '@pal/pipeline';
import { blobInput, runSearch } from '@pal/search/internal';
import { ArchiveWriter } from '@pal/serialize';
import { BlobWriter } from './blob-writer';
import type { RecordStore } from './record-store';
import { checkpoints, type Reporter } from './reporter';
import { withInputs, type OpenRequest, type SearchRequest } from './requests';
import type { Results } from './results';
import { RUNTIME } from './search';

/** The formats that have a way to write the rows of a search. */
export function formatsOf({ kind, layout }: Search): Format[] {
  return kind.formats.filter((format) => {
    try {
      return format === 'svg' || lineFormat(format, layout, () => {});
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  });
}

/** What the command prints for the hits of a search. */
export async function writeHits(
  results: Results,
  format: Format,
  reporter: Reporter,
): Promise<Blob> {
  const output = new BlobWriter();
  const hits = results.replay(checkpoints(reporter, 'Writing'));
  for await (const text of results.search.text(format, undefined, hits)) output.write(text);
  return output.finish();
}

/** What `pal build` saves. */
export async function writeArchive(
  store: RecordStore,
  circular: boolean | undefined,
  reporter: Reporter,
): Promise<Blob> {
  const { mode, records } = store.stats;
  const checkpoint = checkpoints(reporter, 'Writing');
  const output = new BlobWriter();
  const writer = new ArchiveWriter(mode, (bytes) => output.write(bytes));
  let count = 0;
  for await (const record of archiveRecords([store.input()], { circular, note: reporter.note })) {
    await checkpoint(count++ / records);
    writer.add(record);
  }
  writer.finish();
  return output.finish();
}

/** The records of the input, as a search rewrites them. They keep their own bytes, so the file is read again. */
export async function writeRecords(
  { file, source, mode, encoding, eachLine }: OpenRequest,
  { kind, values }: SearchRequest,
  reporter: Reporter,
): Promise<Blob> {
  let done = 0;
  const open = (): RawInput => blobInput(file, (fraction) => (done = fraction));
  const request = {
    ...withInputs(values),
    mode,
    encoding,
    eachLine,
    source: source && [blobInput(source)],
  };
  // The search has given its notes already.
  const runtime = { ...RUNTIME, note: () => {} };
  const files = [{ path: file.name, open }];
  const chunks = runSearch(
    kindNamed(kind),
    files,
    request,
    runtime,
    (search) => search.bytes?.() ?? [],
  );
  const checkpoint = checkpoints(reporter, 'Writing');
  const output = new BlobWriter();
  for await (const bytes of chunks) {
    output.write(bytes);
    await checkpoint(done);
  }
  return output.finish();
}
