/** The one way in, for a program, the command and the playground. */
import { Search } from '@pal/pipeline';
import type { App, InputFile, Kind, Opened, SearchRequest, Workers } from '@pal/pipeline';
import { OpenFiles } from './open-files';
import { Prefetcher } from './prefetch';

export const MAX_THREADS = 256;

/** What a run needs of the place where it runs. */
export interface Runtime extends Omit<App, 'workers'> {
  signal?: AbortSignal | undefined;
  /** Without it, a search keeps to its own thread. */
  startWorkers?: (() => Workers & { close(): Promise<void> }) | undefined;
}

/** Opens a search and yields what `use` makes of it. However that ends, it frees the files and the threads. */
export async function* runSearch<T>(
  kind: Kind,
  inputs: InputFile[] | Opened,
  request: SearchRequest,
  runtime: Runtime,
  use: (search: Search) => AsyncIterable<T> | Iterable<T>,
): AsyncGenerator<T> {
  const { signal } = runtime;
  const open = new OpenFiles(signal);
  const pool = runtime.startWorkers?.();
  const workers = signal ? new Prefetcher(pool, signal) : pool;
  try {
    const [values, app] = [open.values(request), { ...runtime, workers }];
    yield* use(
      await (Array.isArray(inputs)
        ? Search.open(kind, open.files(inputs), values, app)
        : Search.over(kind, inputs, values, app)),
    );
    signal?.throwIfAborted();
  } finally {
    open.close();
    await pool?.close();
  }
}
