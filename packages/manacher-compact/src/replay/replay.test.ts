import { manacher } from '@pal/runs';
import * as kit from '@pal/testkit';
import { describe, expect, test } from 'vitest';
import { CompactManacher } from '../index';
import { codeLengths, codewords } from './huffman';

const replay = (word, options = {}) => CompactManacher.from(word, { layout: 'replay', ...options });
const bitsPerSymbol = (index) => (index.byteLength * 8) / index.length;

/** The first center whose query is wrong. Neighbors take turns, so that none finds its block read. */
function firstColdFault(index, radii, from = 0, to = radii.length) {
  const other = replay('ab');
  for (let center = from; center < to; center++) {
    other.radius(0);
    if (index.radius(center) !== radii[center]) return center;
  }
  return -1;
}

function expectExact(word) {
  const [index, radii] = [replay(word), manacher(word)];
  expect(firstColdFault(index, radii)).toBe(-1);
  expect(kit.firstDifference(index.toArray(), radii)).toBe(-1);
  return index;
}

describe('queries that read only up to their center', () => {
  test('are right on grown words, in unary and through tables', () => {
    const words = [...kit.grownWords(1, 60, 900), ...kit.grownWords(2, 16, 20_000)];
    const codings = words.map((word) => expectExact(word).inspect(0, 0).coding);
    expect(new Set(codings)).toEqual(new Set(['unary', 'huffman']));
  });

  test('are right for every short word, across a block edge and through tables', () => {
    // Each word lies across an edge, at every offset in turn, among letters that it does not have.
    const words = [...kit.allWords(2, 9), ...kit.allWords(3, 5)];
    const text = kit.tabulate(256 * (words.length + 1), (i) => 3 + (i % 3));
    words.forEach((word, i) => text.set(word, 256 * (i + 1) - (i % (word.length + 1))));
    expect(expectExact(text).inspect(0, 0).coding).toBe('huffman');
  });

  test('are right where the text ends around a block edge', () => {
    for (const make of [kit.WORDS['aaaa…'], kit.WORDS.Fibonacci, kit.WORDS['random, 2 letters']]) {
      for (let length = 220; length < 292; length++) expectExact(make(length));
    }
  });

  test.each([2, 1000])(
    'are right around radius 32 near a block edge, over %i letters',
    (letters) => {
      const random = kit.seeded(letters);
      for (const radius of [30, 31, 32, 33]) {
        for (let center = 512 - 70; center < 512 + 70; center++) {
          const word = Array.from({ length: 360 }, () => random(letters));
          const start = (center >> 1) - radius;
          for (let i = start; 2 * i < center; i++) word[center - 1 - i] = word[i];
          word[start - 1] = letters;
          const radii = kit.radiiSlow(word);
          expect(radii[center]).toBe(radius);
          expect(firstColdFault(replay(word), radii, 400, 620)).toBe(-1);
        }
      }
    },
  );
});

describe('tables fitted to a sample', () => {
  // Long enough that one block in each two is sampled.
  const LENGTH = 2_200_000;
  const isSampled = (block) =>
    block % 2 === Math.floor((((block >> 1) * 1.618033988749895) % 1) * 2);

  test('escape the tokens and contexts that it missed', () => {
    const word = kit.randomWord(LENGTH, 200);
    const rich = kit.grownWord(kit.seeded(3), 40 * 160, 3);
    for (let block = 0, i = 0; i < 40; block++) {
      if (!isSampled(block)) word.set(rich.slice(160 * i, 160 * ++i), 256 * block + 48);
    }
    const [index, radii] = [replay(word), manacher(word)];
    expect(firstColdFault(index, radii, 0, 50_000)).toBe(-1);
    expect(kit.firstDifference(index.toArray(), radii)).toBe(-1);
  });

  test('are fitted again if it misleads, and the tents are still written once', () => {
    const bits = kit.randomWord(LENGTH, 2);
    const word = kit.tabulate(LENGTH, (i) => (isSampled(i >> 8) ? 2 : bits[i]));
    const index = replay(word);
    expect(kit.firstDifference(index.toArray(), manacher(word))).toBe(-1);
    expect(index.toData().tents.records.length).toBeLessThan((9 * LENGTH) / 256);
    // The random half takes 2 bits a symbol, and would take three times that if it were all escaped.
    expect(bitsPerSymbol(index)).toBeLessThan(1.5);
  });
});

test('a progress callback may build and query another index', () => {
  const word = kit.randomWord(1_200_000, 3);
  const onProgress = () => replay(kit.WORDS.Fibonacci(3000)).toArray();
  expect(kit.firstDifference(replay(word, { onProgress }).toArray(), manacher(word))).toBe(-1);
});

describe('inspect and explain', () => {
  test('tell the example of the manual', () => {
    const index = replay('xabacabay');
    const pivots = [
      { start: 1, end: 4 },
      { start: 1, end: 8 },
    ];
    expect(index.inspect().blocks[0].tokens).toMatchObject([
      { move: 'outside', gap: 6, growth: 1, pivots: [pivots[0]] },
      { move: 'outside', gap: 2, growth: 3, pivots: [pivots[1]] },
    ]);
    expect(index.explain(13)).toMatchObject([
      { kind: 'block', block: 0, fromCenter: 0, toCenter: 19 },
      { kind: 'token', index: 0 },
      { kind: 'token', index: 1 },
      { kind: 'mirror', center: 13, pivot: pivots[1], mirror: 5, room: 1 },
      { kind: 'pivot', center: 5, pivot: pivots[0], radius: 1 },
      { kind: 'answer', radius: 1 },
    ]);
  });

  test('show all the stored bits, pivots that are palindromes, and steps that lead to the answer', () => {
    const kinds = new Set();
    for (const word of [...kit.grownWords(4, 8, 700), kit.grownWord(kit.seeded(5), 9000, 3)]) {
      const [index, radii] = [replay(word), manacher(word)];
      const { blocks } = index.inspect();
      const tokens = blocks.flatMap((block) => block.tokens);
      const shown = tokens.map(({ bits }) => bits).join('');
      const { words } = index.toData().tokens;
      expect(shown).toBe([...shown].map((_, i) => (words[i >> 5] >>> i) & 1).join(''));
      expect(shown.length).toBe(blocks.reduce((sum, { bitLength }) => sum + bitLength, 0));
      const pivots = tokens.flatMap((token) => token.pivots);
      expect(pivots.filter(({ start, end }) => radii[start + end] < (end - start) >> 1)).toEqual(
        [],
      );

      for (let center = 0; center < radii.length; center += 37) {
        const steps = index.explain(center);
        const read = steps.filter(({ kind }) => kind === 'token');
        expect(read).toMatchObject(blocks[steps[0].block].tokens.slice(0, read.length));
        expect(steps.at(-1).radius).toBe(radii[center]);
        for (const step of steps) kinds.add(step.move ?? step.kind);
      }
    }
    expect([...kinds].sort().join(' ')).toBe(
      'answer block inside mirror outside pivot repeat tent uncovered',
    );
  });
});

describe('forged data', () => {
  const WORDS = [kit.grownWord(kit.seeded(6), 500, 2), kit.grownWord(kit.seeded(7), 6000, 3)];

  test('is refused if a block leads outside the tokens', () => {
    const data = structuredClone(replay(WORDS[1]).toData());
    data.tokens.blocks[2] = 60_000;
    expect(() => CompactManacher.fromData(data)).toThrow(/the bits of a block must be/);
  });

  test('in the tokens or the tables gives radii inside the text, in a bounded number of steps', () => {
    const random = kit.seeded(8);
    for (let round = 0; round < 120; round++) {
      const data = structuredClone(replay(WORDS[round % 2]).toData());
      const array = data.tokens[['words', 'contexts', 'tables'][random(3)]];
      const constant = [0, -1, random(2 ** 32), undefined][random(4)];
      array.forEach((_, i) => (array[i] = constant ?? random(2 ** 32)));
      const index = CompactManacher.fromData(data);
      const isInside = (radius, center) =>
        2 * radius <= Math.min(center, 2 * index.length - center);
      expect(index.toArray().every(isInside)).toBe(true);
      for (let i = 0; i < 8; i++) {
        const center = random(2 * index.length);
        const steps = index.explain(center);
        expect(steps.length).toBeLessThan(2 * 320 + 5);
        expect(isInside(steps.at(-1).radius, center)).toBe(true);
      }
      expect(index.inspect(0, 1).blocks[0].tokens.length).toBeLessThanOrEqual(320);
      expect(index.longest().end).toBeLessThanOrEqual(index.length);
      expect(index.top(3, { minLength: 0 })).toHaveLength(3);
    }
  });
});

test('prefix codes are the shortest within their limit', () => {
  /** The least cost of lengths that do not fall, from `least` on, in what is left of the code space. */
  const best = ([weight, ...rest], least, limit, space) => {
    if (weight === undefined) return 0;
    let cost = Infinity;
    for (let length = least; length <= limit; length++) {
      if (2 ** -length > space) continue;
      cost = Math.min(cost, weight * length + best(rest, length, limit, space - 2 ** -length));
    }
    return cost;
  };
  const random = kit.seeded(9);
  for (let round = 0; round < 200; round++) {
    const weights = Array.from({ length: 2 + random(7) }, () => random(2 ** random(10)));
    const limit = 3 + random(3);
    const lengths = codeLengths(
      weights.sort((a, b) => b - a),
      limit,
    );
    expect(weights.reduce((sum, weight, i) => sum + weight * lengths[i], 0)).toBe(
      best(weights, 1, limit, 1),
    );
    const words = codewords(lengths);
    for (let bits = 0; bits < 2 ** limit; bits++) {
      expect(words.filter((word, i) => bits % 2 ** lengths[i] === word)).toHaveLength(1);
    }
  }
});
