import { useEffect, useState } from 'preact/hooks';
import type { Engine } from '../worker/engine';
import type { Call, Progress, Reply } from '../worker/messages';

type Result<K extends keyof Engine> = Awaited<ReturnType<Engine[K]>>;

/** An engine in a worker of its own. */
export class Remote {
  onProgress: ((progress: Progress) => void) | undefined;
  readonly #worker = new Worker(new URL('../worker/main.ts', import.meta.url), { type: 'module' });
  readonly #waiting = new Map<
    number,
    { resolve(result: never): void; reject(error: Error): void }
  >();
  #calls = 0;

  constructor() {
    this.#worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ('task' in data) return this.onProgress?.(data);
      const call = this.#waiting.get(data.id);
      this.#waiting.delete(data.id);
      if (data.error === undefined) call?.resolve(data.result as never);
      else call?.reject(new Error(data.error));
    };
    this.#worker.onerror = () => {
      for (const call of this.#waiting.values()) call.reject(new Error('the worker has failed'));
    };
  }

  call<K extends keyof Engine>(method: K, ...args: Parameters<Engine[K]>): Promise<Result<K>> {
    const id = this.#calls++;
    this.#worker.postMessage({ id, method, args } satisfies Call);
    return new Promise((resolve, reject) => this.#waiting.set(id, { resolve, reject }));
  }

  /** Ends whatever it is doing. Calls that wait get no answer. */
  close(): void {
    this.#waiting.clear();
    this.#worker.terminate();
  }
}

/** The answer to a call, asked again when its arguments change. The last one stays until then. */
export function useAnswer<K extends keyof Engine>(
  remote: Remote,
  method: K,
  ...args: Parameters<Engine[K]>
): Result<K> | undefined {
  const [answer, setAnswer] = useState<Result<K>>();
  useEffect(() => {
    // The worker answers in order, so the last answer is to the last call.
    void remote.call(method, ...args).then(setAnswer);
  }, [remote, JSON.stringify(args)]);
  return answer;
}
