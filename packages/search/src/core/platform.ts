import type { InputFile } from '@pal/pipeline';
import type { Runtime } from './run';

/** How browsers or Node read an input. */
export interface FileAccess extends Pick<Runtime, 'gunzip'> {
  /** Checks an input. `name` is what to call one that has no name of its own. */
  fileOf(input: unknown, name: string): InputFile;
}

/** What differs between browsers and Node. */
export interface Platform extends FileAccess, Pick<Runtime, 'loadDrawing'> {
  /** Present if searches can use threads. */
  startWorkers?(threads: number): ReturnType<NonNullable<Runtime['startWorkers']>>;
}
