/** Opens any input, text or sequences or an archive, as a mode and a stream of records to query. */
import { fingerprint, type Archive } from '@pal/serialize';
import { InputError } from '../base/input-error';
import { MODES, type Mode } from '../base/modes';
import type { Alphabet } from '../read/alphabet';
import { read } from '../read/open';
import type { RawInput } from '../read/raw-input';
import type { Source, SourceRecord } from '../read/source';
import type { Entry, OpenOptions } from './entry';
import { indexRecord } from './records';
import { openArchive, storedEntries } from './stored';

export interface Input {
  mode: Mode;
  /** What to call it in a row, if it is one of several. */
  file?: string;
  /** What its first sequences look like, if it is a file of them. */
  alphabet?: Alphabet;
  isEmpty?: boolean;
  /** Present if the input is a `.pal` file. */
  archive?: Archive;
  /** Its records, in batches that need no waiting. Use up each before asking for the next. */
  batches: AsyncIterable<Iterable<Entry>>;
}

/** Inputs of one mode. Each is valid until the next is asked for. */
export type Inputs = AsyncIterable<Input> | Iterable<Input>;

export async function* entriesOf({ batches }: Input): AsyncGenerator<Entry> {
  for await (const batch of batches) yield* batch;
}

async function* builtEntries(
  { mode, alphabet, batches }: Source,
  { layout, onProgress }: OpenOptions,
): Input['batches'] {
  function* entries(records: Iterable<SourceRecord>): Generator<Entry> {
    for (const { name, content, circular, isRenamed } of records) {
      yield {
        name,
        content,
        circular,
        isRenamed,
        fingerprint: () => fingerprint(content),
        load: () =>
          indexRecord(name, mode, content, {
            layout,
            circular,
            alphabet,
            onProgress: (done) => onProgress?.(name, done),
          }),
      };
    }
  }
  for await (const batch of batches) yield entries(batch);
}

export async function openInput(raw: RawInput, options: OpenOptions): Promise<Input> {
  const opened = await read(raw, options);
  if (!('pal' in opened)) {
    if (options.sources?.length)
      throw new InputError(`${raw.name}: it is not a .pal index, so it takes no --source`);
    return { ...opened, batches: builtEntries(opened, options) };
  }
  const archive = openArchive(raw, opened);
  const mode = MODES.find((known) => known === archive.mode);
  if (mode === undefined)
    throw new InputError(`${raw.name}: it was built in the unknown mode "${archive.mode}"`);
  if ((options.mode ?? mode) !== mode) {
    throw new InputError(
      `${raw.name}: it was built in mode ${mode}: build it from its source for --mode ${options.mode}`,
    );
  }
  return { mode, archive, batches: storedEntries(raw, archive, mode, options) };
}
