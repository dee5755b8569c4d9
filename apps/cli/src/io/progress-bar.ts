import { escapeControls } from '@pal/pipeline';
import { SingleBar } from 'cli-progress';
import { shortened } from './columns';

/** Work that ends sooner, in milliseconds, shows no bar. */
const DELAY = 500;
const STEPS = 1000;
const LABEL_WIDTH = 32;

/** A bar on a terminal. It is drawn from `progress`, since the work never yields to a timer. */
export class ProgressBar {
  readonly #stream: NodeJS.WriteStream;
  #bar: SingleBar | undefined;
  #hiddenSince = 0;

  constructor(stream: NodeJS.WriteStream) {
    this.#stream = stream;
  }

  progress(label: string, fraction: number): void {
    if (this.#bar === undefined && performance.now() - this.#hiddenSince < DELAY) return;
    // The library would read braces in a label as its own.
    const shown = shortened(label.replace(/[{}]/g, ''), LABEL_WIDTH, escapeControls);
    if (this.#bar === undefined) {
      this.#bar = new SingleBar({
        format: '{bar} {percentage}% {label}',
        stream: this.#stream,
        barsize: 24,
        clearOnComplete: true,
        linewrap: true,
      });
      this.#bar.start(STEPS, fraction * STEPS, { label: shown });
    } else this.#bar.update(fraction * STEPS, { label: shown });
  }

  clear(): void {
    this.#bar?.stop();
    this.#bar = undefined;
    this.#hiddenSince = performance.now();
  }
}
