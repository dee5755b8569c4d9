import { readFileSync } from 'node:fs';
import type { SlowAlignment } from '@pal/testkit';
import { palAtBest, type Finished } from './pal-process';

export interface Aligned extends Finished {
  hits: SlowAlignment[];
}

/** The quickest of some runs of `pal align` on one thread. */
export function palAlign(rounds: number, ...args: string[]): Aligned {
  const finished = palAtBest(rounds, 'align', ...args, '--threads', '1', '--format', 'jsonl');
  const lines = readFileSync(finished.output, 'utf8').split('\n').slice(0, -1);
  return { ...finished, hits: lines.map((line) => JSON.parse(line) as SlowAlignment) };
}
