import { escapeControls } from '@pal/pipeline';
// It is CommonJS, and Node finds only some of its exports by name.
import progress, { SingleBar, type GenericFormatter } from 'cli-progress';
import { shortened } from './columns';

/** Work that ends sooner, in milliseconds, shows no bar. */
const DELAY = 500;
const STEPS = 1000;
const LABEL_WIDTH = 32;

const formatLine: GenericFormatter = (options, params, payload: { hasShare: boolean }) => {
  const format = payload.hasShare ? '{bar} {percentage}% {label}' : '{label}';
  return progress.Format.Formatter({ ...options, format }, params, payload);
};

/** A bar on a terminal. It is drawn from `progress`, since the work never yields to a timer. */
export class ProgressBar {
  readonly #stream: NodeJS.WriteStream;
  #bar: SingleBar | undefined;
  #hiddenSince = 0;

  constructor(stream: NodeJS.WriteStream) {
    this.#stream = stream;
  }

  /** `fraction` is NaN if the whole is not known, as for a pipe. The label then stands alone. */
  progress(label: string, fraction: number): void {
    if (this.#bar === undefined && performance.now() - this.#hiddenSince < DELAY) return;
    // The library would read braces in a label as its own.
    const shown = shortened(label.replace(/[{}]/g, ''), LABEL_WIDTH, escapeControls);
    const [steps, payload] = [fraction * STEPS || 0, { label: shown, hasShare: fraction >= 0 }];
    if (this.#bar === undefined) {
      this.#bar = new SingleBar({
        format: formatLine,
        stream: this.#stream,
        barsize: 24,
        clearOnComplete: true,
        linewrap: true,
      });
      this.#bar.start(STEPS, steps, payload);
    } else this.#bar.update(steps, payload);
  }

  clear(): void {
    this.#bar?.stop();
    this.#bar = undefined;
    this.#hiddenSince = performance.now();
  }
}
