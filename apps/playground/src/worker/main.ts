/** The worker: hands the page's calls to an engine, one at a time. */
import { Engine } from './engine';
import type { Call, Reply } from './messages';

/** Milliseconds between two reports of progress. */
const PAUSE = 50;

const reply = (message: Reply): void => postMessage(message);
let id = 0;
let reportAt = 0;
const engine = new Engine({
  note: (note) => reply({ id, note }),
  progress(progress) {
    if (performance.now() < reportAt) return;
    reportAt = performance.now() + PAUSE;
    reply({ id, progress });
  },
});

async function answer(call: Call): Promise<void> {
  id = call.id;
  try {
    reply({ id, result: await Reflect.apply(engine[call.method], engine, call.args) });
  } catch (error) {
    reply({ id, error: (error as Error).message });
  }
}

let queue = Promise.resolve();
addEventListener('message', ({ data }: MessageEvent<Call>) => {
  queue = queue.then(() => answer(data));
});
