import { useEffect, useState } from 'preact/hooks';
import type { Engine, OpenedInput } from '../worker/engine';
import type { Abort, Call, Reply } from '../worker/messages';
import type { OpenRequest } from '../worker/requests';
import type { Reporter } from '../worker/reporter';

type Method = keyof Engine;
type Result<K extends Method> = Awaited<ReturnType<Engine[K]>>;
/** What a long method takes after its reporter. */
type LongArguments<K extends Method> =
  Parameters<Engine[K]> extends [Reporter, ...infer Rest] ? Rest : never;

/** The methods during which the worker hears no messages. */
const BLOCKING: Method[] = ['open', 'search'];

interface Waiting {
  method: Method;
  resolve(result: never): void;
  reject(error: Error): void;
  /** Only a long call has one. */
  reporter: Reporter | undefined;
}

/**
 * An engine for one file, in a worker of its own. A search hears no messages while it runs, so the
 * only way to stop it is to end the worker. The next one opens the file, or its snapshot, again.
 */
export class WorkerClient {
  #request: OpenRequest;
  #worker: Worker | undefined;
  readonly #waiting = new Map<number, Waiting>();
  #calls = 0;

  constructor(request: OpenRequest) {
    this.#request = request;
  }

  async open(reporter: Reporter): Promise<OpenedInput> {
    this.close();
    this.#worker = new Worker(new URL('../worker/main.ts', import.meta.url), { type: 'module' });
    this.#worker.onmessage = ({ data }: MessageEvent<Reply>) => this.#hear(data);
    this.#worker.onerror = () => {
      for (const call of this.#waiting.values()) call.reject(new Error('the worker has failed'));
      this.close();
    };
    try {
      const opened = await this.#post('open', [this.#request], reporter);
      const { name } = this.#request.file;
      if (opened.snapshot)
        this.#request = { file: new File([opened.snapshot], name), values: {}, isSnapshot: true };
      return opened;
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** A long call. It stops any search that is still running. */
  async run<K extends Method>(
    reporter: Reporter,
    method: K,
    ...args: LongArguments<K>
  ): Promise<Result<K>> {
    const isBusy = [...this.#waiting.values()].some((call) => BLOCKING.includes(call.method));
    if (isBusy || this.#worker === undefined) await this.open({ ...reporter, note: () => {} });
    reporter.signal.throwIfAborted();
    return this.#post(method, args, reporter);
  }

  /** A quick call. */
  ask<K extends Method>(method: K, ...args: Parameters<Engine[K]>): Promise<Result<K>> {
    return this.#post(method, args);
  }

  /** Ends whatever it is doing, and forgets the hits. Calls that wait get no answer. */
  close(): void {
    this.#waiting.clear();
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  #post<K extends Method>(method: K, args: unknown[], reporter?: Reporter): Promise<Result<K>> {
    const id = this.#calls++;
    this.#worker?.postMessage({ id, method, args, isLong: reporter !== undefined } satisfies Call);
    reporter?.signal.addEventListener('abort', () =>
      this.#worker?.postMessage({ abort: id } satisfies Abort),
    );
    return new Promise((resolve, reject) =>
      this.#waiting.set(id, { method, resolve, reject, reporter }),
    );
  }

  #hear(reply: Reply): void {
    const call = this.#waiting.get(reply.id);
    if ('progress' in reply) return call?.reporter?.progress(reply.progress);
    if ('note' in reply) return call?.reporter?.note(reply.note);
    this.#waiting.delete(reply.id);
    if ('error' in reply) call?.reject(new Error(reply.error));
    else call?.resolve(reply.result as never);
  }
}

/** The answer to a call, asked again when its arguments change. The last one stays until then. */
export function useAnswer<K extends Method>(
  client: WorkerClient,
  method: K,
  ...args: Parameters<Engine[K]>
): Result<K> | undefined {
  const [answer, setAnswer] = useState<Result<K>>();
  useEffect(() => {
    // The worker answers in order, so the last answer is to the last call.
    void client.ask(method, ...args).then(setAnswer);
  }, [client, JSON.stringify(args)]);
  return answer;
}
