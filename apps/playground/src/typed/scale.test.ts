import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scaleToFit } from './scale';

test('any four centers fit a narrow drawing, outside its breaks, and a click finds each again', () => {
  const centers = fc.array(fc.oneof(fc.nat(60), fc.nat(200_000)), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(centers, fc.integer({ min: 160, max: 1200 }), (unsorted, width) => {
      const positions = unsorted.map((center) => center / 2).sort((a, b) => a - b);
      const scale = scaleToFit(positions, width);
      expect(scale.x(Math.max(...positions)) - scale.x(positions[0])).toBeLessThanOrEqual(
        width + 1e-6,
      );
      expect(scale.cell).toBeGreaterThanOrEqual(12);
      for (const at of positions) {
        expect(scale.breaks.filter(({ start, end }) => at > start - 0.5 && at < end + 0.5)).toEqual(
          [],
        );
        expect(scale.positionAt(scale.x(at))).toBeCloseTo(at);
      }
    }),
    { seed: 1 },
  );
});
