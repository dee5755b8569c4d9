import type { Engine } from './engine';

export interface Call {
  id: number;
  method: keyof Engine;
  args: unknown[];
}

export interface Progress {
  task: string;
  fraction: number;
}

export type Reply = Progress | { id: number; result?: unknown; error?: string };
