import { allWords } from '@pal/testkit';
import { expect, test } from 'vitest';
import { EXAMPLES } from '../base/examples';
import { modelOf, runsOf, selectedSymbols } from './model';
import { reads, tracksOf } from './tracks';

test('every step but a calculation lights a cell that is drawn', () => {
  for (const { text, mode } of [EXAMPLES.periods, EXAMPLES.fibonacci, EXAMPLES.tents]) {
    const { paper, packed } = modelOf(text, mode);
    for (const { index } of [paper, packed]) {
      const tracks = tracksOf(index, { start: 0, end: index.length });
      for (let center = 2; center < 2 * index.length - 1; center++) {
        for (const step of index.explain(center)) {
          const isEmpty = step.kind === 'witness' && step.left.start === step.left.end;
          const isLit = tracks.some(({ id, cells }) =>
            cells.some((cell) => reads(step, id, cell.index)),
          );
          expect(isLit, JSON.stringify(step)).toBe(step.kind !== 'run' && !isEmpty);
        }
      }
    }
  }
});

test('the runs of DNA repeat, and their parts are reverse-complement palindromes', () => {
  const opposite = (bases: string) =>
    [...bases]
      .reverse()
      .map((base) => 'TGCA'['ACGT'.indexOf(base)])
      .join('');
  let seen = 0;
  for (const word of allWords(4, 4)) {
    const root = word.map((base) => 'ACGT'[base]).join('');
    const bases = `C${(root + opposite(root)).repeat(3)}A`;
    for (const { start, end, period, q0 } of runsOf(modelOf(bases, 'dna'))) {
      const parts = [bases.slice(start, start + q0), bases.slice(start + q0, start + period)];
      expect(parts.map(opposite)).toEqual(parts);
      expect(bases.slice(start + period, end)).toBe(bases.slice(start, end - period));
      seen++;
    }
  }
  expect(seen).toBeGreaterThan(300);
});

test.each([
  ['text', '😀e\u0301abc', 4, 6, { start: 2, end: 4 }],
  ['bytes', 'éabc', 1, 3, { start: 2, end: 4 }],
  ['letters', 'A, b. C d', 3, 7, { start: 1, end: 3 }],
  ['dna', '>x\nAC\nGT\n', 4, 7, { start: 1, end: 3 }],
] as const)('a selection in mode %s counts in symbols', (mode, text, start, end, symbols) => {
  expect(selectedSymbols(modelOf(text, mode).packed, text, { start, end })).toEqual(symbols);
});
