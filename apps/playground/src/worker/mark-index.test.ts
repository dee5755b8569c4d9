import { expect, test } from 'vitest';
import { MarkIndex } from './mark-index';
import { Order, ranksOf } from './order';

const store = {
  names: ['a', 'b'],
  offsets: [0, 100, 200],
  numberAt: (place: number) => Number(place >= 100),
};
/** The best first, as with a top. The second crosses the origin of its circle. */
const MARKS = [
  [170, 190, 9],
  [95, 112, 8],
  [100, 160, 7],
  [120, 130, 3],
].map(([start, end, strength], id) => ({ start, end, strength, shade: strength, id }));
const marks = new MarkIndex(store, MARKS.length, (index) => MARKS[index]);

test('a record has its own hits, in its own places', () => {
  expect(marks.record(1).marks.map(({ id, start }) => [id, start])).toEqual([
    [0, 70],
    [2, 0],
    [3, 20],
  ]);
});

test('a view has the hits that reach into it', () => {
  const idsIn = (start: number, end: number) =>
    marks.window({ start, end }).track.marks.map(({ id }) => id);
  expect(idsIn(130, 171)).toEqual([0, 2]);
  expect(idsIn(100, 120)).toEqual([2]);
  expect(marks.window({ start: 50, end: 150 })).toMatchObject({
    borders: [100],
    origin: undefined,
  });
});

test('a place leads to the next hit, or to the last', () => {
  expect([0, 96, 120, 199].map((place) => marks.indexFrom(place))).toEqual([1, 2, 3, 0]);
});

test('ties keep their order, up or down, and names go by their numbers', () => {
  const rows = (order: Order) => [0, 1, 2, 3].map((row) => order.indexAt(row));
  expect(rows(new Order([5, 10, 5, 9], false))).toEqual([0, 2, 3, 1]);
  expect(rows(new Order([5, 10, 5, 9], true))).toEqual([1, 3, 0, 2]);
  expect([...ranksOf(['chr10', 'chrX', 'chr2']).keys()]).toEqual(['chr2', 'chr10', 'chrX']);
});
