import { allWords } from '@pal/testkit';
import { expect, test } from 'vitest';
import { EXAMPLES, type Example } from '../base/examples';
import { modelOf, partsOf, runsOf, selectedSymbols, unitsOf } from './model';
import { reads, replayAt, tracksOf } from './tracks';

test('every step but a calculation lights a cell that is drawn', () => {
  for (const { text, mode } of [EXAMPLES.periods, EXAMPLES.fibonacci, EXAMPLES.tents]) {
    for (const { index } of Object.values(modelOf(text, mode))) {
      // Each example fits one block.
      const tracks = tracksOf(index, { start: 0, end: index.length }, replayAt(index, 0)?.block);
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
  ['graphemes', '👍🏽a👍🏽b', 4, 9, { start: 1, end: 3 }],
  ['bytes', 'éabc', 1, 3, { start: 2, end: 4 }],
  ['letters', 'A, b. C d', 3, 7, { start: 1, end: 3 }],
  ['dna', '>x\nAC\nGT\n', 4, 7, { start: 1, end: 3 }],
] as const)('a selection in mode %s counts in symbols', (mode, text, start, end, symbols) => {
  expect(selectedSymbols(modelOf(text, mode).packed, text, { start, end })).toEqual(symbols);
});

test.each([
  ['text', 'x\n\n😀e\u0301😀\ny', '\n😀e\u0301😀\n'],
  ['letters', 'Oh: e\u0301te\u0301, no', 'e\u0301te\u0301'],
  ['bytes', 'éxyxé', 'xyx'],
  ['dna', '>GGGGCCCC\nCC\nGAA\nTTC\nA', 'GAA\nTTC'],
] as const)('the longest palindrome in mode %s is found in the typed text', (mode, text, part) => {
  const record = modelOf(text, mode).packed;
  const { start, end } = unitsOf(record, text, record.longest({ start: 0, end: record.length }));
  expect(text.slice(start, end)).toBe(part);
});

test('the block that is shown is the one that the query reads', () => {
  const { index } = modelOf(EXAMPLES.tosses.text.slice(0, 512), 'text').replay;
  for (const center of [0, 511, 512, 513, 1023, 1024])
    expect({ kind: 'block', ...replayAt(index, center)?.block }).toMatchObject(
      index.explain(center)[0],
    );
});

test('each layout is at its best on its example', () => {
  const bits = ({ text, mode }: Example) =>
    Object.fromEntries(
      Object.entries(modelOf(text, mode)).map(([layout, record]) => [
        layout,
        (8 * partsOf(record).bytes) / record.index.length,
      ]),
    );
  const [ruler, tosses, prose] = [EXAMPLES.ruler, EXAMPLES.tosses, EXAMPLES.prose].map(bits);
  expect(ruler.paper).toBe(Math.min(...Object.values(EXAMPLES).map((each) => bits(each).paper)));
  expect(ruler.paper).toBeGreaterThan(Math.max(ruler.packed, ruler.replay));
  expect(tosses.packed).toBeLessThan(tosses.replay / 2);
  expect(prose.replay).toBeLessThan(prose.packed / 2);
});
