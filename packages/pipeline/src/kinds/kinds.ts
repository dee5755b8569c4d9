import { ALIGN } from './align';
import { COUNT } from './count';
import { FIND } from './find';
import type { Kind } from './kind';
import { RUNS } from './runs';

/** Each is a command of `pal`, and a choice in the playground. */
export const KINDS: readonly Kind[] = [FIND, ALIGN, RUNS, COUNT];

export function kindNamed(name: string): Kind {
  return KINDS.find((kind) => kind.name === name) as Kind;
}
