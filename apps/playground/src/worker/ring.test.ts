import { expect, test } from 'vitest';
import { HitList } from './hit-list';
import { marksOn } from './ring';

const hitAt = (start: number, arm: number) => ({
  start,
  end: start + 2 * arm,
  length: 2 * arm,
  arm,
  loop: 0,
});

test("a ring has its own record's hits by place, even if the best came first", () => {
  const hits = new HitList([0, 100, 200]);
  hits.push(1, hitAt(70, 9));
  hits.push(0, hitAt(99, 8));
  hits.push(1, hitAt(0, 7));
  expect(marksOn(hits, { start: 100, end: 200 }).marks.map(({ index }) => index)).toEqual([2, 0]);
});

test('a crowded ring has the longest arm of each sector', () => {
  const hits = new HitList([0, 1200]);
  for (let start = 0; start < 1200; start++) hits.push(0, hitAt(start, start % 10 === 7 ? 5 : 2));
  const { count, marks } = marksOn(hits, { start: 0, end: 1200 });
  expect(count).toBe(1200);
  expect(marks.map(({ start }) => start)).toEqual(
    Array.from({ length: 120 }, (_, i) => 10 * i + 7),
  );
});
