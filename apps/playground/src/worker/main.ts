/** The worker: hands the page's calls to an engine. */
import { Engine } from './engine';
import type { Call, Reply } from './messages';

/** Milliseconds between two reports of progress. */
const PAUSE = 50;

const reply = (message: Reply): void => postMessage(message);
let reportAt = 0;
const engine = new Engine((task, fraction) => {
  if (performance.now() < reportAt) return;
  reportAt = performance.now() + PAUSE;
  reply({ task, fraction });
});

addEventListener('message', async ({ data: { id, method, args } }: MessageEvent<Call>) => {
  try {
    reply({ id, result: await Reflect.apply(engine[method], engine, args) });
  } catch (error) {
    reply({ id, error: (error as Error).message });
  }
});
