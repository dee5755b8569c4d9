import { seeded } from '@pal/testkit';
import { expect, test } from 'vitest';
import { inTurn, listHits, topHits } from './index';

/** A kernel that knows its hits, each with two arms of its score around a loop of up to `maxLoop`. */
function kernelOf(hits, maxLoop) {
  const right = ({ end, score }) => end - score;
  return {
    search({ from, to }, report) {
      for (const hit of hits)
        if (right(hit) >= from && right(hit) < to)
          report(hit.start, hit.end, hit.score, hit.detail);
    },
    reach: ({ maxScore }) => maxLoop + maxScore,
    cost: () => 1e4,
  };
}

function randomHits(random, count, length, maxLoop, maxScore) {
  const hits = new Map();
  while (hits.size < count) {
    const score = 1 + random(1 + random(maxScore));
    const start = random(length);
    const end = start + 2 * score + random(maxLoop + 1);
    if (end <= length)
      hits.set(`${start} ${end}`, { start, end, score, detail: { id: hits.size } });
  }
  return [...hits.values()].sort((a, b) => a.start - b.start || a.end - b.end);
}

const holds = (a, b) => a.start <= b.start && a.end >= b.end;

test('intervals, outermost and top give what their definitions say', () => {
  const random = seeded(1);
  for (let round = 0; round < 150; round++) {
    const [length, maxLoop] = [5000, [0, 40, 3000][random(3)]];
    const hits = randomHits(random, 300, length, maxLoop, 30);
    const spans = Array.from({ length: 12 }, () => random(length)).map((start) => ({
      start,
      end: start + random([60, 2500][random(2)]),
    }));
    const wide = spans.filter((a, i) => !spans.some((b, j) => i !== j && holds(b, a)));
    const intervals = round % 2 ? wide.sort((a, b) => a.start - b.start) : undefined;
    const outermost = round % 3 === 0;
    const inside = hits.filter((hit) => intervals?.some((span) => holds(span, hit)) ?? true);
    const beats = (a, b) => outermost && a !== b && holds(a, b) && a.score >= b.score;
    const kept = inside.filter((hit) => !inside.some((other) => beats(other, hit)));
    const kernel = kernelOf(hits, maxLoop);
    const search = { kernel, start: 0, end: length, minScore: 1, intervals, outermost };
    expect([...listHits(search, (hit) => hit)]).toEqual(kept);
    const k = 1 + random(200);
    expect([...topHits(search, k)]).toEqual(kept.toSorted((a, b) => b.score - a.score).slice(0, k));
  }
});

test('dense hits come in order long before the search ends, though the first is found last', () => {
  const length = 4_000_000;
  const kernel = {
    search({ from, to, minScore }, report) {
      if (from <= length - 600 && length - 600 < to) report(0, length, 600, 0);
      for (let right = from; minScore <= 1 && right < to; right++)
        report(right - 1, right + 1, 1, 0);
    },
    reach: ({ maxScore }) => (maxScore < 600 ? maxScore : Infinity),
    cost: () => 1,
  };
  let searched = 0;
  function* run(work) {
    for (const done of inTurn(work)) {
      searched += done[1].rows.length / 4;
      yield done;
    }
  }
  let [count, mostHeld, last, isSorted] = [0, 0, undefined, true];
  for (const hit of listHits({ kernel, start: 0, end: length, minScore: 1, run }, (each) => each)) {
    isSorted &&= last === undefined || (hit.start - last.start || hit.end - last.end) > 0;
    mostHeld = Math.max(mostHeld, searched - count++);
    last = hit;
  }
  expect([count, isSorted]).toEqual([length, true]);
  expect(mostHeld).toBeLessThan(length / 4);
});
