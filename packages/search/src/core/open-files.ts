import type { AnyValues, Chunks, InputFile, RawInput } from '@pal/pipeline';
import { abortableChunks, TimeSlicer } from './abort';

/** The inputs of one run. They stop when its signal is aborted, and are closed when it ends in any way. */
export class OpenFiles {
  readonly #signal: AbortSignal | undefined;
  readonly #stop = new AbortController();
  readonly #open = new Set<RawInput>();
  readonly #abort = (): void => this.#stop.abort(this.#signal?.reason);

  constructor(signal: AbortSignal | undefined) {
    signal?.throwIfAborted();
    signal?.addEventListener('abort', this.#abort);
    this.#signal = signal;
  }

  /** Takes charge of each file when it is opened. */
  files(files: InputFile[]): InputFile[] {
    return files.map(({ path, open }) => ({ path, open: () => this.#take(open()) }));
  }

  /** Takes charge of the files among some options. */
  values<T extends AnyValues>(values: T): T {
    const take = (value: unknown): unknown => {
      if (Array.isArray(value)) return value.map(take);
      return typeof value === 'object' ? this.#take(value as RawInput) : value;
    };
    return Object.fromEntries(
      Object.entries(values).map(([key, value]) => [key, take(value)]),
    ) as T;
  }

  close(): void {
    this.#signal?.removeEventListener('abort', this.#abort);
    this.#stop.abort();
    for (const raw of this.#open) raw.close?.();
  }

  #take(raw: RawInput): RawInput {
    this.#open.add(raw);
    const close = (): void => {
      if (this.#open.delete(raw)) raw.close?.();
    };
    return { ...raw, close, read: () => this.#read(raw) };
  }

  async *#read(raw: RawInput): Chunks {
    const slicer = this.#signal && new TimeSlicer(this.#signal);
    for await (const chunk of abortableChunks(raw.read(), this.#stop.signal)) {
      yield chunk;
      if (slicer?.isDue) await slicer.pause();
    }
  }
}
