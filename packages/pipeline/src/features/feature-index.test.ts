import { seeded } from '@pal/testkit';
import { expect, test } from 'vitest';
import { partsOf } from './feature';
import { FeatureIndex } from './feature-index';

const LENGTH = 40;

const part = (start, end, id) => ({
  ...{ start, end, id, name: `f${id}`, type: 'gene', label: undefined },
  strand: '+' as const,
});

/** Looks at every part, which on a circle stands once in each turn. */
function oracle(parts, { start, end, arms = [end, end] }, isCircle) {
  const all = (isCircle ? [-LENGTH, 0, LENGTH, 2 * LENGTH] : [0]).flatMap((shift) =>
    parts
      .map(({ name, start, end }) => ({ name, start: start + shift, end: end + shift }))
      .sort((a, b) => a.start - b.start || a.end - b.end || (a.name < b.name ? -1 : 1)),
  );
  const overlaps = (each, from, to) => from < to && each.start < to && each.end > from;
  const names = (test) => all.filter(test).map(({ name }) => name);
  const nearest = (distanceOf) =>
    all
      .map((each) => [each.name, distanceOf(each)])
      .filter(([, distance]) => distance >= 0)
      .sort((a, b) => a[1] - b[1])[0];
  return {
    touched: names((each) => overlaps(each, start, arms[0]) || overlaps(each, arms[1], end)),
    inLoop: names((each) => each.start >= arms[0] && each.end <= arms[1]),
    before: nearest((each) => start - each.end),
    after: nearest((each) => each.start - end),
  };
}

test.each([false, true])('it agrees with a look at every part (circle: %s)', (isCircle) => {
  const random = seeded(31);
  for (let round = 0; round < 600; round++) {
    const parts = Array.from({ length: random(12) }, (_, id) => {
      const start = random(LENGTH);
      return part(start, start + 1 + random(Math.min(LENGTH - start, id % 3 ? 4 : LENGTH)), id);
    });
    const start = random(isCircle ? LENGTH : LENGTH - 20);
    const leftEnd = start + 1 + random(4);
    const rightStart = leftEnd + random(12);
    const arms = round % 4 ? ([leftEnd, rightStart] as [number, number]) : undefined;
    const hit = { start, end: rightStart + 1 + random(4), arms };
    const found = new FeatureIndex(partsOf(parts), isCircle ? LENGTH : undefined).around(hit);
    expect({
      touched: found.touched.map((place) => parts[place].name),
      inLoop: found.inLoop.map((place) => parts[place].name),
      before: found.before && [parts[found.before.place].name, found.before.distance],
      after: found.after && [parts[found.after.place].name, found.after.distance],
    }).toEqual(oracle(parts, hit, isCircle));
  }
});

test('a long feature does not make a lookup read the short ones under it', () => {
  let reads = 0;
  const table = partsOf(
    Array.from({ length: 4096 }, (_, id) => part(10 * id, id === 0 ? 1e6 : 10 * id + 5, id)),
  );
  const ends = new Proxy(table.ends, { get: (target, key) => (reads++, target[key]) });
  const index = new FeatureIndex({ ...table, ends }, undefined);
  reads = 0;
  expect(index.around({ start: 40_001, end: 40_002 }).touched).toHaveLength(2);
  expect(reads).toBeLessThan(200);
});
