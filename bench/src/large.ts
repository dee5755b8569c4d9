/** For `npm run test:large`: the limits, at full size. It takes some 20 minutes, 8 GB of memory and 5 of disk. */
import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { test } from 'node:test';
import { BitVector, BitVectorBuilder } from '@pal/bits';
import { CompactManacher, MAX_SYMBOLS } from '@pal/manacher-compact';
import { load, openArchive, save, saveArchive } from '@pal/serialize/node';
import { randomWord, tabulate } from '@pal/testkit';
import { LAYOUTS } from './kit/layouts';
import { randomBelow } from './kit/timing';
import { scratch } from './kit/tools';

const SAMPLES = 1_000_000;

/** Random centers, and all those near the start, the middle and the end. */
function sampledCenters(): Uint32Array {
  const centers = randomBelow(2 * MAX_SYMBOLS + 1, SAMPLES);
  for (let i = 0; i < 1000; i++)
    centers.set([i, MAX_SYMBOLS - 500 + i, 2 * MAX_SYMBOLS - i], 3 * i);
  return centers;
}

function radiusByScan(text: Uint8Array, center: number): number {
  const middle = Math.ceil(center / 2);
  let end = middle;
  while (end < text.length && end < center && text[end] === text[center - end - 1]) end++;
  return end - middle;
}

const PERIOD = 67;

/** In `(a^66 b)^k`, a center in the middle of a block or on a `b` reaches an end of the text. */
function periodicRadius(text: Uint8Array, center: number): number {
  if (center % PERIOD !== PERIOD - 1) return radiusByScan(text, center);
  return Math.min(Math.floor(center / 2), text.length - Math.ceil(center / 2));
}

/** The palindromes of `(a^66 b)^k`: those inside a block, and those that take in a `b`. */
function periodicCount(text: Uint8Array): bigint {
  const inBlock = (length: number): number => (length * (length + 1)) / 2;
  const blocks = Math.floor(text.length / PERIOD);
  let count = BigInt(blocks * inBlock(PERIOD - 1) + inBlock(text.length % PERIOD));
  for (let center = PERIOD - 1; center <= 2 * text.length; center += PERIOD) {
    const radius = periodicRadius(text, center);
    count += BigInt(center % 2 ? radius + 1 : Math.max(0, radius - (PERIOD - 1) / 2));
  }
  return count;
}

const WORDS = [
  ['random', () => randomWord(MAX_SYMBOLS, 4), radiusByScan],
  ['periodic', () => tabulate(MAX_SYMBOLS, (i) => +(i % PERIOD === PERIOD - 1)), periodicRadius],
] as const;

for (const [name, make, radiusOf] of WORDS) {
  for (const layout of LAYOUTS) {
    test(`a ${layout} index of a ${name} word of 2^30 − 1 symbols`, () => {
      const text = make();
      save(scratch('index'), CompactManacher.from(text, { layout }));
      const index = load(scratch('index'), CompactManacher);
      const centers = sampledCenters();
      const expected = centers.map((center) => radiusOf(text, center));
      assert.deepEqual(
        centers.map((center) => index.radius(center)),
        expected,
      );
      assert.deepEqual(index.radii(centers), expected);

      const { start, end } = index.longest();
      assert.equal(Math.floor((end - start) / 2), radiusOf(text, start + end));
      assert(expected.every((radius) => 2 * radius <= end - start));
      assert.deepEqual(index.top(1), [{ start, end }]);
      const last = index.longestSuffix();
      assert(last.end === MAX_SYMBOLS && index.isPalindrome(last.start, last.end));
      if (name === 'random') return;
      assert(last.start < PERIOD);
      assert.equal(index.count(), periodicCount(text));
    });
  }
}

test('a count past 2^53 is exact', () => {
  const length = BigInt(MAX_SYMBOLS);
  assert.equal(
    CompactManacher.from(new Uint8Array(MAX_SYMBOLS)).count(),
    (length * (length + 1n)) / 2n,
  );
});

test('one symbol more is refused', () => {
  assert.throws(() => CompactManacher.from(new Uint8Array(MAX_SYMBOLS + 1)), /at most 1073741823/);
});

test('a bit vector holds 2^32 − 1 bits, and refuses more', () => {
  const length = 2 ** 32 - 1;
  // Every fourth bit is a zero.
  const words = new Uint32Array(2 ** 27 + 1).fill(0xeeeeeeee);
  const vector = BitVector.fromWords(words, length);
  for (const position of [0, 2 ** 31 - 1, 2 ** 31, length - 1, ...randomBelow(length, SAMPLES)]) {
    const zeros = Math.ceil(position / 4);
    assert.equal(vector.rank0(position), zeros);
    assert.equal(position % 4 ? vector.select1(position - zeros) : vector.select0(zeros), position);
  }
  assert.equal(vector.rank1(length), length - 2 ** 30);
  assert.equal(vector.select0(2 ** 30), -1);
  assert.deepEqual([...vector.ranks1([length])], [vector.ones]);
  assert.deepEqual([...vector.selects1([vector.ones - 1, vector.ones])], [length - 1, -1]);
  assert.deepEqual([...vector.not().positions(length - 8)], [length - 7, length - 3]);
  assert.throws(() => BitVector.fromWords(words, length + 1), /to 4294967295, got 4294967296/);
  assert.throws(() => new BitVectorBuilder().push(1, length + 1), /at most 4294967295 bits/);
});

test('an archive past 4 GiB gives up one record at the cost of one', async () => {
  const index = CompactManacher.from(randomWord(2 ** 28, 4));
  const records = Array.from({ length: 66 }, (_, i) => ({ name: `r${i}`, index }));
  records.push({ name: 'last', index: CompactManacher.from('xracecar') });
  await saveArchive(scratch('index'), { mode: 'text', records });
  assert(statSync(scratch('index')).size > 2 ** 32);
  const before = process.memoryUsage().arrayBuffers;
  const archive = openArchive(scratch('index'));
  assert.deepEqual(archive.load('last').index.longest(), { start: 1, end: 8 });
  assert(process.memoryUsage().arrayBuffers - before < 2 ** 20);
  assert.deepEqual(archive.load('r65').index.top(3), index.top(3));
  archive.verify();
  archive.close();
});
