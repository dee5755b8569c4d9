import type { InputFile } from '@pal/pipeline';
import type { Runtime } from './run';

/** What differs between browsers and Node. */
export interface Platform extends Pick<Runtime, 'gunzip' | 'loadDrawing'> {
  /** Checks an input. `name` is what to call one that has no name of its own. */
  fileOf(input: unknown, name: string): InputFile;
  /** Present if searches can use threads. */
  startWorkers?(threads: number): ReturnType<NonNullable<Runtime['startWorkers']>>;
}
