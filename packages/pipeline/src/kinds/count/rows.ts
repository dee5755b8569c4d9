import { isSequenceMode, type Mode } from '../../base/modes';
import type { Counted } from './ranking';
import type { Layout, Texts } from '../../format/rows';

export type CountRow = Pick<Texts, 'sequence' | 'text'> & {
  length: number;
  count: number;
  expected?: number;
  ratio?: number;
};

const DIGITS = 4;

/** To four significant digits, or to one decimal if that keeps more. */
function rounded(value: number): number {
  return Number(value < 10 ** (DIGITS - 1) ? value.toPrecision(DIGITS) : value.toFixed(1));
}

function textColumn(mode: Mode): 'sequence' | 'text' {
  return isSequenceMode(mode) ? 'sequence' : 'text';
}

export function countLayout({ mode }: { mode: Mode }): Layout {
  const columns: (keyof CountRow)[] = [textColumn(mode), 'length', 'count'];
  if (mode === 'dna') columns.push('expected', 'ratio');
  return { mode, columns };
}

export function countRow({ text, length, count, expected }: Counted, mode: Mode): CountRow {
  const row = { [textColumn(mode)]: text, length, count };
  if (expected === undefined) return row;
  const ratio = expected > 0 ? rounded(count / expected) : undefined;
  return { ...row, expected: rounded(expected), ratio };
}
