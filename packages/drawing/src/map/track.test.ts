import { expect, test } from 'vitest';
import { TrackBuilder } from './track';

function tallied(count: number, strengthOf: (i: number) => number) {
  const builder = new TrackBuilder({ start: 500, end: 500 + 3 * count });
  const marks = Array.from({ length: count }, (_, i) => {
    return { start: 500 + 3 * i, end: 502 + 3 * i, strength: strengthOf(i), shade: 1 };
  });
  marks.forEach((mark) => builder.add(mark));
  return { marks, track: builder.track() };
}

test('few hits are all kept, with no density', () => {
  const { marks, track } = tallied(300, (i) => i + 1);
  expect(track.marks).toEqual(marks.reverse());
  expect(track.density).toBeUndefined();
});

test('many hits leave the strongest, and the count of each bin', () => {
  const { marks, track } = tallied(10_007, (i) => 1 + ((i * 7919) % 10_007));
  expect(track.marks).toEqual(marks.toSorted((a, b) => b.strength - a.strength).slice(0, 100));
  const { step, counts } = track.density ?? { step: 1, counts: [] };
  const inBin = (bin: number) => marks.filter(({ start }) => ((start - 500) / step) >> 0 === bin);
  expect(counts).toEqual(counts.map((_, bin) => inBin(bin).length));
  expect(counts.reduce((a, b) => a + b)).toBe(10_007);
});

test('equal hits are picked from all over the record', () => {
  const { track } = tallied(100_000, () => 6);
  const tenths = new Set(track.marks.map(({ start }) => Math.floor((start - 500) / 30_000)));
  expect(tenths.size).toBe(10);
});
