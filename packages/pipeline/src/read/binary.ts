/** The records of the binary formats, which are read in parts or whole, and not streamed. */
import { parseSnapGene, TwoBitFile } from '@pal/dna';
import { MAX_SYMBOLS } from '@pal/manacher-compact';
import { InputError } from '../base/input-error';
import { snapGeneFeatures } from '../features/snapgene';
import { withFileName } from './file-name';
import { headerDecoder } from './decode';
import { Namer } from './names';
import { checkSize, collect, MAX_COLLECTED, type Chunks, type RawInput } from './raw-input';
import { lazyRecord, type SourceOptions, type SourceRecord } from './records';

type Batches = AsyncGenerator<Iterable<SourceRecord>>;

/** A file of this many bytes stays on disk until its content is needed. */
const MIN_ON_DISK = 1 << 22;

/** Any input as one record of bytes. */
export async function* bytesBatches(raw: RawInput, chunks: Chunks): Batches {
  const { file } = raw;
  if (file === undefined || file.size < MIN_ON_DISK) {
    yield [{ name: 'bytes', content: await collect(chunks, MAX_SYMBOLS, 'one record') }];
    return;
  }
  const { size } = file;
  checkSize(size, MAX_SYMBOLS, 'one record');
  const read = (offset: number, length: number): Uint8Array => {
    const bytes = file.read(offset, length);
    if (bytes.length === length) return bytes;
    throw withFileName(raw, new InputError('it became shorter while it was being read'));
  };
  yield [lazyRecord({ name: 'bytes', parts: { size, read } }, () => read(0, size))];
}

/** Each record is unpacked only if its content is asked for, so `--region` reads just one. */
export async function* twoBitBatches(
  raw: RawInput,
  chunks: Chunks,
  { encoding, masks, note }: SourceOptions,
): Batches {
  const bytes = raw.file ?? (await collect(chunks, MAX_COLLECTED, '2bit that is not a plain file'));
  const file = TwoBitFile.from(bytes, { decodeHeader: headerDecoder(encoding, note) });
  const namer = new Namer(note);
  const unpack = <T>(read: () => T): T => {
    try {
      return read();
    } catch (error) {
      throw withFileName(raw, error);
    }
  };
  function* records(): Generator<SourceRecord> {
    for (const [place, given] of file.names.entries()) {
      const name = namer.next(given, true);
      const mask = masks ? unpack(() => file.mask(place)) : undefined;
      yield lazyRecord({ name, mask, isRenamed: name !== given }, () =>
        unpack(() => file.sequence(place)),
      );
    }
  }
  yield records();
}

/** A file's name with no folder or extension, as one word. */
function stemOf(path: string): string {
  const name = path.replace(/^.*[/\\]/s, '').replace(/(?:\.dna)?(?:\.b?gz)*$/i, '');
  return name.normalize('NFC').trim().replace(/\s+/g, '_');
}

export async function* snapGeneBatches(
  raw: RawInput,
  chunks: Chunks,
  options: SourceOptions,
): Batches {
  const file = await collect(chunks, MAX_COLLECTED, 'SnapGene');
  const { sequence, circular } = parseSnapGene(file);
  const features = options.features && (await snapGeneFeatures(file, circular, options.features));
  const stem = raw.isNameless ? '' : stemOf(raw.name);
  yield [
    { name: stem || 'sequence', content: sequence, circular, features, isRenamed: stem === '' },
  ];
}
