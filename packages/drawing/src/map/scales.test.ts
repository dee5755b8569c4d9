import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scalesOf } from './scales';

const mark = (value: number) => ({ start: 0, end: 1, strength: value, shade: value });

test('the legend names the class of every mark, and stronger marks are taller', () => {
  const value = fc.oneof(fc.integer({ min: 1, max: 30 }), fc.integer({ min: 1, max: 2 ** 31 }));
  const near = fc.tuple(value, fc.array(fc.nat(12), { minLength: 1, size: 'medium' }));
  const values = fc.oneof(
    fc.array(value, { minLength: 1, size: 'medium' }),
    near.map(([base, steps]) => steps.map((step) => base + step)),
  );
  fc.assert(
    fc.property(values, (all) => {
      const scales = scalesOf(all.map(mark), { unit: 'bp', strength: 'arm', shade: 'arm' });
      for (const each of all) {
        const swatches = scales.swatches.filter(
          ({ color }) => color === scales.colorOf(mark(each)),
        );
        expect(swatches).toHaveLength(1);
        const [from, to = from] = swatches[0].text.replaceAll(',', '').split('–').map(Number);
        expect(each >= from && each <= to).toBe(true);
      }
      const heights = [...new Set(all)].sort((a, b) => a - b).map(scales.heightOf);
      expect(heights).toEqual(heights.toSorted((a, b) => a - b));
      expect(heights.at(-1)).toBeCloseTo(1);
      expect(heights[0]).toBeGreaterThan(0);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  [69.9, '< 70'],
  [80, '80–90'],
  [100, '≥ 99'],
])('an identity of %d is in the class %s', (identity, name) => {
  const scales = scalesOf([], { unit: 'bp', strength: 'score', shade: 'identity' });
  expect(scales.swatches.find(({ color }) => color === scales.colorOf(mark(identity)))?.text).toBe(
    name,
  );
});
