/** `readSequences`, on any platform. */
import { circularOptions, entriesOf, InputError, isSequenceMode, openInputs } from '@pal/pipeline';
import { READ_OPTIONS, taggedCircles, type Entry, type Input } from '@pal/pipeline';
import { OpenFiles } from './open-files';
import { checkOptionsOf, filesOf, reworded, rewordedError, type Controls } from './options';
import type { FileAccess } from './platform';
import type { SequenceRecord } from './types';

function recordOf(entry: Entry, { archive }: Input): SequenceRecord {
  const { name, content, circular = false } = entry;
  if (archive === undefined) return { name, sequence: (content as Uint8Array).slice(), circular };
  const record = entry.load();
  if (!record.hasText)
    throw new InputError('this index does not hold its text: give it with --source');
  const letters = record.symbols({ start: 0, end: record.length }) as Uint8Array;
  return { name, sequence: letters.slice(), circular: record.circular ?? false };
}

export function readSequencesOn(
  platform: FileAccess,
  input: unknown,
  options: Controls,
): AsyncGenerator<SequenceRecord> {
  const { mode, eachLine, encoding, source } = READ_OPTIONS;
  const table = {
    mode,
    eachLine,
    encoding,
    source,
    circularIfTagged: circularOptions('').circularIfTagged,
  };
  const valuesNow = checkOptionsOf(table, [], options, platform);
  const files = filesOf(input, 'input', platform);
  const { signal, onNote } = options;

  async function* records(open: OpenFiles): AsyncGenerator<SequenceRecord> {
    const values = open.values(valuesNow());
    const opened = await openInputs(open.files(files), {
      ...values,
      taggedCircles: taggedCircles(values),
      gunzip: platform.gunzip,
      note: (message) => onNote?.(reworded(message)),
    });
    for await (const each of opened.inputs) {
      if (each.isEmpty) continue;
      if (!isSequenceMode(each.mode))
        throw new InputError(
          `${each.path} reads as text, not as sequences: if it is bases, give --mode dna`,
        );
      for await (const entry of entriesOf(each)) {
        yield recordOf(entry, each);
        signal?.throwIfAborted();
      }
    }
  }
  return (async function* () {
    const open = new OpenFiles(signal);
    try {
      yield* records(open);
    } catch (error) {
      throw rewordedError(error);
    } finally {
      open.close();
    }
  })();
}
