/** The worker: hands the page's calls to an engine. */
import { Engine } from './engine';
import type { Abort, Call, Reply } from './messages';
import type { Reporter } from './reporter';

/** Milliseconds between two reports of progress. */
const PAUSE = 50;

const engine = new Engine();
const running = new Map<number, AbortController>();
const reply = (message: Reply): void => postMessage(message);

function reporterFor(id: number): Reporter {
  const controller = new AbortController();
  running.set(id, controller);
  let reportAt = 0;
  return {
    signal: controller.signal,
    note: (note) => reply({ id, note }),
    progress(progress) {
      if (performance.now() < reportAt) return;
      reportAt = performance.now() + PAUSE;
      reply({ id, progress });
    },
  };
}

async function answer({ id, method, args, isLong }: Call): Promise<void> {
  try {
    const all = isLong ? [reporterFor(id), ...args] : args;
    reply({ id, result: await Reflect.apply(engine[method], engine, all) });
  } catch (error) {
    reply({ id, error: (error as Error).message });
  }
  running.delete(id);
}

addEventListener('message', ({ data }: MessageEvent<Call | Abort>) => {
  if ('abort' in data) running.get(data.abort)?.abort();
  else void answer(data);
});
