import * as kit from '@pal/testkit';
import { describe, expect, test } from 'vitest';
import * as runs from './index';

const same = (a, b) => JSON.stringify(Array.from(a)) === JSON.stringify(b);

/** The first function that differs from its oracle on a word. */
function firstFault(word) {
  if (!same(runs.manacher(word), kit.radiiSlow(word))) return 'manacher';
  if (!same(runs.findRuns(word), kit.runsSlow(word))) return 'findRuns';
  const described = kit.palindromicRunsSlow(word);
  if (!same(runs.palindromicRuns(word), described)) return 'palindromicRuns';
  const periods = kit.centerPeriodsSlow(word);
  if (!same(runs.centerPeriods(word), periods)) return 'centerPeriods';

  const locator = runs.BoundaryLocator.from(word);
  const owners = described
    .map((run) => ({ period: run.period, centers: runs.internalCenters(run) }))
    .filter(({ period, centers }) => centers.some((center) => periods[center] === period))
    .sort((a, b) => Math.clz32(b.period) - Math.clz32(a.period));
  const owned = [];
  for (const [index, { period, centers }] of owners.entries()) {
    for (const center of centers.filter((center) => periods[center] === period)) {
      if (locator.first(center, period) !== centers[0]) return `first(${center})`;
      if (locator.last(center, period) !== centers.at(-1)) return `last(${center})`;
      if (locator.runIndex(center, period) !== index) return `runIndex(${center})`;
      owned.push(center);
    }
  }
  return same(
    runs.periodicCenters(word),
    owned.sort((a, b) => a - b),
  )
    ? undefined
    : 'periodicCenters';
}

describe('against brute force', () => {
  test.each([
    ['short binary words', () => kit.allWords(2, kit.sized(11, 13))],
    ['short ternary words', () => kit.allWords(3, kit.sized(6, 8))],
    ['grown words', () => kit.grownWords(1, 200, 400)],
  ])('%s', (_, words) => {
    for (const word of words()) expect(firstFault(word), `${word}`).toBeUndefined();
  });

  test.each(kit.paperExamples())('the example $text', (example) => {
    const { text } = example;
    expect([...runs.manacher(text)]).toEqual(example.radii);
    expect([...runs.centerPeriods(text)]).toEqual(example.centerPeriods);
    expect(
      runs
        .palindromicRuns(text)
        .map((run) => ({ ...run, internalCenters: runs.internalCenters(run) })),
    ).toEqual(example.palindromicRuns);
    expect(firstFault(Array.from(text, (letter) => letter.codePointAt(0)))).toBeUndefined();
  });
});

test('a Fibonacci word of F(k) symbols has 2 F(k - 2) - 3 runs, in order across batches', () => {
  const found = runs.findRuns(kit.WORDS.Fibonacci(121_393));
  expect(found.length).toBe(2 * 46_368 - 3);
  expect(
    same(
      found,
      found.toSorted((a, b) => a.start - b.start || a.period - b.period),
    ),
  ).toBe(true);
});

test('a string counts in code points, and a lone surrogate is one', () => {
  const text = 'a😀\ud83d😀a\ude00'.repeat(40);
  expect([...runs.manacher(text)]).toEqual(kit.radiiSlow([...text]));
});

test('refuses what is not a text', () => {
  for (const bad of [null, 5, {}, new Float64Array(1)])
    expect(() => runs.manacher(bad)).toThrow(TypeError);
  expect(() => runs.findRuns([1, -1])).toThrow(/symbol 1 must be an integer from 0 to 4294967295/);
  expect(() => runs.manacher(new Array(2 ** 30))).toThrow(/at most 1073741823 symbols/);
});

test('a locator throws once its buffers are transferred', () => {
  const locator = runs.BoundaryLocator.from('ababababa');
  expect(runs.BoundaryLocator.fromData(kit.transferAll(locator.toData())).first(7, 2)).toBe(5);
  for (const query of ['first', 'last', 'runIndex', 'toData']) {
    expect(() => locator[query](7, 2)).toThrow(/buffers of this structure were transferred/);
  }
  expect(() => locator.inspect()).toThrow(/transferred/);
});
