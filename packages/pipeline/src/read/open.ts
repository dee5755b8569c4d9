/** Unpacks an input, and gives either its records or the bytes of the `.pal` file that it is. */
import { isPalFile, type Bytes, type ByteSource } from '@pal/serialize';
import { withFileName, batchesWithFileName } from './file-name';
import { inflate, isGzip } from './gzip';
import { collect, MAX_COLLECTED, peek, type Gunzip, type Peeked, type RawInput } from './raw-input';
import type { Source, SourceOptions } from './records';
import { readSource } from './source';

/** Layers of gzip that are unwrapped. A download sometimes adds a second. */
const MAX_LAYERS = 3;

export interface ReadOptions extends SourceOptions {
  gunzip: Gunzip;
}

export interface PalFile {
  pal: Bytes | ByteSource;
}

/** The bytes of an input without its gzip. They have a `file` only if there was none. */
export async function unpack(
  raw: RawInput,
  options: ReadOptions,
): Promise<Peeked & Pick<RawInput, 'file'>> {
  let peeked = await peek(raw.read());
  let file = raw.file;
  for (let layer = 0; layer < MAX_LAYERS && isGzip(peeked.head); layer++, file = undefined) {
    peeked = await peek(inflate(peeked, options.gunzip, options.note));
  }
  return { ...peeked, file };
}

export async function read(raw: RawInput, options: ReadOptions): Promise<Source | PalFile> {
  try {
    const { file, ...peeked } = await unpack(raw, options);
    if (isPalFile(peeked.head)) {
      const what = 'an archive that is not a plain file';
      return { pal: file ?? (await collect(peeked.chunks, MAX_COLLECTED, what)) };
    }
    const source = await readSource({ ...raw, file }, peeked, options);
    return { ...source, batches: batchesWithFileName(raw, source.batches) };
  } catch (error) {
    throw withFileName(raw, error);
  }
}
