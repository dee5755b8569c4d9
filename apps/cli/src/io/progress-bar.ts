import { escapeControls } from '@pal/pipeline';
import type Library from 'cli-progress';
import { shortened } from './columns';

/** Work that ends sooner, in milliseconds, shows no bar. */
const DELAY = 500;
const STEPS = 1000;
const LABEL_WIDTH = 32;

function formatLine({ Format }: typeof Library): Library.GenericFormatter {
  return (options, params, payload: { hasShare: boolean }) => {
    const format = payload.hasShare ? '{bar} {percentage}% {label}' : '{label}';
    return Format.Formatter({ ...options, format }, params, payload);
  };
}

/** A bar on a terminal. It is drawn from `progress`, since the work never yields to a timer. */
export class ProgressBar {
  readonly #stream: NodeJS.WriteStream;
  readonly #library: typeof Library;
  #bar: Library.SingleBar | undefined;
  #hiddenSince = 0;

  private constructor(stream: NodeJS.WriteStream, library: typeof Library) {
    this.#stream = stream;
    this.#library = library;
  }

  static async on(stream: NodeJS.WriteStream): Promise<ProgressBar> {
    // eslint-disable-next-line no-restricted-syntax -- A command with no terminal starts sooner without it.
    return new ProgressBar(stream, (await import('cli-progress')).default);
  }

  /** `fraction` is NaN if the whole is not known, as for a pipe. The label then stands alone. */
  progress(label: string, fraction: number): void {
    if (this.#bar === undefined && performance.now() - this.#hiddenSince < DELAY) return;
    // The library would read braces in a label as its own.
    const shown = shortened(label.replace(/[{}]/g, ''), LABEL_WIDTH, escapeControls);
    const [steps, payload] = [fraction * STEPS || 0, { label: shown, hasShare: fraction >= 0 }];
    if (this.#bar === undefined) {
      this.#bar = new this.#library.SingleBar({
        format: formatLine(this.#library),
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
