import { coversSlow, seeded, type SlowAlignment } from '@pal/testkit';
import { expect, test } from 'vitest';
import { listHits, type Kernel } from '.';

const [LENGTH, MAX_SPAN] = [5000, 100];

test('settles candidates as they come, as if it had them all', () => {
  const random = seeded(1);
  // Rising scores make each candidate wait for the next.
  for (const scoreAt of [(): number => 1 + random(1000), (start: number): number => 1 + start]) {
    const candidates = Array.from({ length: LENGTH - MAX_SPAN }, (_, start): SlowAlignment => {
      const end = start + MAX_SPAN - random(20);
      const [leftEnd, rightStart] = [start + 1 + random(30), end - 1 - random(30)];
      return { start, leftEnd, rightStart, end, score: LENGTH * scoreAt(start) + start };
    });
    const kernel: Kernel = {
      width: 300,
      search({ from, to }, report) {
        for (const { start, leftEnd, rightStart, end, score } of candidates) {
          if (rightStart >= from && rightStart < to)
            report(start, end, score, { left: leftEnd - start, right: end - rightStart });
        }
      },
      reach: () => MAX_SPAN,
      cost: () => 1,
    };
    const taken: SlowAlignment[] = [];
    for (const each of [...candidates].sort((a, b) => b.score - a.score))
      if (!taken.some((hit) => coversSlow(hit, each))) taken.push(each);
    const overlapFilter = {
      length: LENGTH,
      maxSpan: MAX_SPAN,
      minLoop: 0,
      isCircle: false,
      keeps: () => true,
    };
    const search = { kernel, start: 0, end: LENGTH, minScore: 1, overlapFilter };
    expect([...listHits(search, ({ start }) => start)]).toEqual(
      taken.map(({ start }) => start).sort((a, b) => a - b),
    );
  }
});
