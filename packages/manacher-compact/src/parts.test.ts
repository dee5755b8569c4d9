import { centerPeriods, manacher, palindromicRuns } from '@pal/runs';
import { isSmooth } from '@pal/sdc';
import * as kit from '@pal/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CompactManacher } from './index';

const bitsPerSymbol = (index) => (index.byteLength * 8) / index.length;

describe('paper', () => {
  test('the sparse array and the center-period array are smooth', () => {
    const property = fc.property(
      fc.nat(),
      fc.nat(900),
      fc.constantFrom(1, 2, 3, 26),
      (seed, n, letters) => {
        const word = kit.grownWord(kit.seeded(seed), n, letters);
        const { sparse, periods } = CompactManacher.from(word, { layout: 'paper' }).inspect();
        expect(kit.firstDifference(periods, centerPeriods(word))).toBe(-1);
        const radii = kit.radiiSlow(word).map((radius, center) => (periods[center] ? 0 : radius));
        expect(kit.firstDifference(sparse, radii)).toBe(-1);
        expect([isSmooth(sparse), isSmooth(periods)]).toEqual([true, true]);
      },
    );
    fc.assert(property, kit.REPEATABLE);
  });

  test('a query rebuilds the true descriptor, from cells that are marked', () => {
    for (const text of [
      ...kit.paperExamples().map(({ text }) => text),
      ...kit.grownWords(1, 20, 200),
    ]) {
      const index = CompactManacher.from(text, { layout: 'paper' });
      const { periods, layers } = index.inspect();
      const runs = palindromicRuns(text);
      periods.forEach((period, center) => {
        if (period === 0) return;
        const [, , first, last, run, answer] = index.explain(center);
        const layer = layers.find(({ cellWidth }) => cellWidth === first.cellWidth);
        expect(layer.firsts).toContain(first.cell);
        expect(layer.lasts).toContain(last.cell);
        expect(run).toMatchObject(runs.find((r) => r.start === run.start && r.period === period));
        expect(answer).toMatchObject(index.palindromeAt(center));
      });
    }
  });
});

describe('packed', () => {
  test('the witness has the short palindromes of the text', () => {
    const capped = (word) => kit.radiiSlow(word).map((radius) => Math.min(radius, 32));
    for (const word of [kit.WORDS.ruler(2000), ...kit.grownWords(2, 80, 1000)]) {
      const { colors } = CompactManacher.from(word).inspect();
      expect(kit.firstDifference(capped(colors), capped(word))).toBe(-1);
    }
  });

  test('a long palindrome is explained by a tent', () => {
    const index = CompactManacher.from(`x${'a'.repeat(300)}y`);
    const tent = { center: 130, shares: 'start', edge: 1 };
    expect(index.inspect().tents).toEqual([tent, { center: 303, shares: 'end', edge: 301 }]);
    expect(index.explain(200)).toMatchObject([
      {
        kind: 'witness',
        left: { start: 68, end: 100 },
        right: { start: 100, end: 132 },
        agree: 32,
      },
      { kind: 'witness', agree: 32 },
      { kind: 'tent', ...tent },
      { kind: 'answer', radius: 99, start: 1, end: 199 },
    ]);
  });

  test('holds a text of up to 8 symbols, with the rare ones in sparse planes', () => {
    const word = Array.from(kit.randomWord(100_000, 4), (symbol) => symbol * 2 ** 30);
    word.fill(7, 0, 3000).fill(8, 50_000, 50_001).fill(9, 99_990);
    const index = CompactManacher.from(word);
    expect(kit.firstDifference(index.symbols(), word)).toBe(-1);
    expect([...index.symbols(49_999, 50_002)]).toEqual(word.slice(49_999, 50_002));
    expect(bitsPerSymbol(index)).toBeLessThan(2.1);
    expect(() => CompactManacher.from('abcdefghi').symbols()).toThrow(/holds its text/);
  });

  test('an index of a short string is small', () => {
    expect(CompactManacher.from('a man, a plan, a canal: panama').byteLength).toBeLessThan(80);
  });
});

test.each(Object.keys(kit.WORDS))('%s takes at most 4 bits a symbol, or 26 on paper', (name) => {
  const word = kit.WORDS[name](300_000);
  expect(bitsPerSymbol(CompactManacher.from(word))).toBeLessThan(4);
  expect(bitsPerSymbol(CompactManacher.from(word, { layout: 'paper' }))).toBeLessThan(26);
});

test.each(Object.entries({ ...kit.WORDS, ...kit.WORST_WORDS }))(
  '%s takes at most 2.5 bits a symbol to replay',
  (_, make) => {
    expect(bitsPerSymbol(CompactManacher.from(make(300_000), { layout: 'replay' }))).toBeLessThan(
      2.5,
    );
  },
);

test.each(Object.keys(kit.WORST_WORDS))('the %s is exact, in at most 5 bits a symbol', (name) => {
  const word = kit.WORST_WORDS[name](300_000);
  const index = CompactManacher.from(word);
  expect(kit.firstDifference(index.toArray(), manacher(word))).toBe(-1);
  expect(bitsPerSymbol(index)).toBeLessThan(5);
});
