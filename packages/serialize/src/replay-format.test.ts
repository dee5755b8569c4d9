/** A slow reader of `IREP`, written from docs/format.md alone, so that the page stays true. */
import { readFileSync } from 'node:fs';
import { firstDifference, sized } from '@pal/testkit';
import { expect, test } from 'vitest';
import { deserialize } from './index';

function bitsAt({ words }, at, count) {
  let value = 0;
  for (let i = 0; i < count; i++) value |= ((words[(at + i) >> 5] >>> (at + i)) & 1) << i;
  return value;
}

function unaryPivots(tokens, at, to) {
  const pivots = [{ p: 0, e: 0 }];
  const take = () => {
    const from = at;
    while (bitsAt(tokens, at++, 1) === 0);
    return at - from;
  };
  while (at < to) pivots.push({ p: pivots.at(-1).p + take(), e: pivots.at(-1).e + take() });
  return pivots;
}

function tokenAt(tokens, at, context) {
  const table = tokens.contexts[context];
  const entry = tokens.tables[(table >> 4) + bitsAt(tokens, at, table % 16)];
  const isEscaped = entry >> 5 === 2047;
  const code = isEscaped ? bitsAt(tokens, at + (entry % 32), 11) : entry >> 5;
  const k = code < 1920 ? (code % 1280) >> 5 : code - 1920;
  const x = k < 8 ? 0 : (k >> 2) - 1;
  const length = (entry % 32) + (isEscaped ? 11 + x : 0);
  const g = k < 8 ? k : (4 + (k & 2)) * 2 ** x + (k % 2) + 2 * bitsAt(tokens, at + length - x, x);
  return { code, length, g };
}

function codedPivots(tokens, at, to) {
  const pivots = [{ p: 0, e: 0 }];
  for (let context = 25; at < to;) {
    const { code, length, g } = tokenAt(tokens, at, context);
    const [h, r] = [(code % 32) + 1, Math.min(g, 4 + (g % 2))];
    const [{ p, e }, before] = [pivots.at(-1), pivots.at(-2)];
    if (code < 1280) pivots.push({ p: 2 * e - 1 + g, e: ((2 * e + g) >> 1) + h });
    else if (code < 1920) pivots.push({ p: p + g, e: e + h });
    else {
      for (let i = 1; i <= g; i++)
        pivots.push({ p: p + i * (p - before.p), e: e + i * (e - before.e) });
    }
    context = code < 1920 ? 4 * r + Math.min(h, 4) + (code < 1280 ? -1 : 23) : 24;
    at += length;
  }
  return pivots;
}

function radiusUpTo32(pivots, c, limit = 32) {
  const { p, e } = pivots.findLast(({ p }) => p <= c);
  const room = Math.min(limit, e - ((c + 1) >> 1));
  return room <= 0 ? 0 : p < c ? radiusUpTo32(pivots, 2 * p - c, room) : room;
}

/** The last is the largest by far. */
const GOLDEN = ['short', 'genome', 'ruler', 'binary', 'dna'].slice(0, sized(4, 5));

test.each(GOLDEN)('the page reads %s-replay', (name) => {
  const index = deserialize(
    readFileSync(new URL(`../golden/v1/${name}-replay.pal`, import.meta.url)),
  );
  const { tokens } = index.toData();
  const offset = (block) => tokens.supers[block >> 3] + tokens.blocks[block];
  const read = tokens.tables.length > 0 ? codedPivots : unaryPivots;
  const blocks = Array.from({ length: (index.length >> 8) + 1 }, (_, block) =>
    read(tokens, offset(block), offset(block + 1)),
  );
  const expected = index.toArray().map((radius) => Math.min(radius, 32));
  const radii = expected.map((_, c) =>
    radiusUpTo32(blocks[c >> 9], c - 2 * Math.max(0, 256 * (c >> 9) - 32)),
  );
  expect(firstDifference(radii, expected)).toBe(-1);
});
