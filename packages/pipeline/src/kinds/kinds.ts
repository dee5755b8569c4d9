import type { Kernel } from '@pal/driver';
import { ALIGN } from './align/kind';
import { COUNT } from './count/kind';
import { FIND } from './find/kind';
import { FOLDS } from './folds/kind';
import type { Kind } from '../kind/kind';
import { RUNS } from './runs/kind';

/** Each is a command of `pal`, and a choice in the playground. */
export const KINDS: readonly Kind[] = [FIND, ALIGN, RUNS, COUNT, FOLDS];

export function kindNamed(name: string): Kind {
  return KINDS.find((kind) => kind.name === name) as Kind;
}

/** Rebuilds a kernel of any kind on another thread. */
export function kernelFrom(payload: unknown): Kernel {
  const [name, data] = payload as [string, unknown];
  return kindNamed(name).kernelFrom?.(data) as Kernel;
}
