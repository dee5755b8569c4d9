/** `search`, on any platform. */
import { checkChoice, checkInteger } from '@pal/helpers';
import {
  formatsOf,
  InputError,
  KINDS,
  kindNamed,
  objectOf,
  READ_OPTIONS,
  SCOPE_OPTIONS,
} from '@pal/pipeline';
import type { Format, Kind, OptionTable, Search } from '@pal/pipeline';
import { abortableHits } from './abort';
import { checkOptionsOf, filesOf, reworded, rewordedError, type Controls } from './options';
import type { Platform } from './platform';
import { MAX_THREADS, runSearch, type Runtime } from './run';
import type { SearchResults } from './types';

// prettier-ignore
const PRESET = { preset: { flag: '--preset <name>', help: '', label: '', type: 'text' } } satisfies OptionTable;

interface Options extends Controls {
  threads?: number | undefined;
}

function runtimeOf(
  { signal, onNote, onProgress, threads = 1 }: Options,
  platform: Platform,
): Runtime {
  const note = (message: string): void => onNote?.(reworded(message));
  const { gunzip, loadDrawing, startWorkers } = platform;
  checkInteger('threads', threads, 1, MAX_THREADS);
  return {
    ...{ gunzip, loadDrawing, signal, note, warn: note, hint: note },
    startWorkers: startWorkers && (() => startWorkers(threads)),
    onProgress(record, fraction) {
      onProgress?.(fraction, record.name);
      signal?.throwIfAborted();
    },
  };
}

async function* objectsOf(
  search: Search,
  signal: AbortSignal | undefined,
): AsyncGenerator<Iterable<object>> {
  if (search.bytes)
    throw new InputError('these options give the input again, not rows: use text()');
  const { columns } = search.layout;
  for await (const rows of search.rows('full', abortableHits(search.hits, signal))) {
    yield (function* () {
      for (const row of rows) yield objectOf(columns, row);
    })();
  }
}

async function* textOf(
  search: Search,
  format: Format,
  signal: AbortSignal | undefined,
): AsyncGenerator<string> {
  checkChoice('format', format, formatsOf(search.kind));
  if (!search.bytes)
    return yield* search.text(format, undefined, abortableHits(search.hits, signal));
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  for await (const bytes of search.bytes()) yield decoder.decode(bytes, { stream: true });
}

export function searchOn(
  platform: Platform,
  name: string,
  input: unknown,
  options: Options,
): SearchResults<object> {
  checkChoice(
    'kind',
    name,
    KINDS.map((kind) => kind.name),
  );
  const kind: Kind = kindNamed(name);
  const table = { ...PRESET, ...kind.options, ...SCOPE_OPTIONS, ...READ_OPTIONS };
  const others = platform.startWorkers ? ['onProgress', 'threads'] : ['onProgress'];
  const valuesNow = checkOptionsOf(table, others, options, platform);
  const [files, runtime] = [filesOf(input, 'input', platform), runtimeOf(options, platform)];
  const { signal } = options;
  // A string was turned into UTF-8 here, whatever its file was in.
  const known = typeof input === 'string' ? { encoding: 'utf-8' } : {};

  async function* run<T>(use: (search: Search) => AsyncIterable<Iterable<T>>): AsyncGenerator<T> {
    try {
      signal?.throwIfAborted();
      for await (const batch of runSearch(
        kind,
        files,
        { ...valuesNow(), ...known },
        runtime,
        use,
      )) {
        for (const item of batch) {
          yield item;
          signal?.throwIfAborted();
        }
      }
    } catch (error) {
      throw rewordedError(error);
    }
  }
  return {
    [Symbol.asyncIterator]: () => run((search) => objectsOf(search, signal)),
    text: (format = 'tsv') =>
      run(async function* (search) {
        for await (const text of textOf(search, format as Format, signal)) yield [text];
      }),
  };
}
