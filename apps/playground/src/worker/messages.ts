import type { Engine } from './engine';
import type { Progress } from './reporter';

export interface Call {
  id: number;
  method: keyof Engine;
  args: unknown[];
  /** A long call gets a reporter before its arguments. */
  isLong: boolean;
}

export interface Abort {
  abort: number;
}

/** What the worker says of a call: any progress and notes, and then its result or its error. */
export type Reply = { id: number } & (
  { progress: Progress } | { note: string } | { result: unknown } | { error: string }
);
