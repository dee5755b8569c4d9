import { seeded } from '@pal/testkit';
import { expect, test } from 'vitest';
import { Coverage } from './coverage';

test.each([0, 1, 32, 33, 1024, 1025, 40_000])(
  'counts the union of ranges in %i places',
  (length) => {
    const random = seeded(length);
    const range = () => {
      const start = random(length + 1);
      return [start, Math.min(length, start + random(2 ** random(17)))];
    };
    for (let round = 0; round < 20; round++) {
      const [coverage, places] = [new Coverage(length), new Uint8Array(length)];
      for (const [start, end] of Array.from({ length: round }, range)) {
        coverage.add(start, end);
        places.fill(1, start, end);
      }
      const ranges = [[0, length], ...Array.from({ length: 10 }, range)];
      expect(ranges.map(([start, end]) => coverage.count(start, end))).toEqual(
        ranges.map(([start, end]) =>
          places.subarray(start, end).reduce((sum, bit) => sum + bit, 0),
        ),
      );
    }
  },
);
