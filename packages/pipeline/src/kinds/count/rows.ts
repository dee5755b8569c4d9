import { isSequenceMode, type Mode } from '../../base/modes';
import type { Counted } from './ranking';
import { rounded } from '../../format/numbers';
import type { Layout, Texts } from '../../format/rows';

export type CountRow = Pick<Texts, 'sequence' | 'text'> & {
  length: number;
  count: number;
  expected?: number;
  ratio?: number;
};

function textColumn(mode: Mode): 'sequence' | 'text' {
  return isSequenceMode(mode) ? 'sequence' : 'text';
}

export function countLayout({ mode }: { mode: Mode }): Layout {
  const columns: (keyof CountRow)[] = [textColumn(mode), 'length', 'count'];
  if (mode === 'dna') columns.push('expected', 'ratio');
  return { mode, columns };
}

export function countRow({ text, length, count, expected }: Counted, mode: Mode): CountRow {
  if (expected === undefined) return { [textColumn(mode)]: text, length, count };
  const ratio = expected > 0 ? rounded(count / expected) : undefined;
  return { sequence: text, length, count, expected: rounded(expected), ratio };
}
