import * as kit from '@pal/testkit';
import { describe, expect, test, vi } from 'vitest';
import { ByteText, viewText } from './byte-text';
import { findRuns, iterateRuns, manacher, palindromicRuns } from './index';
import { LyndonSearch } from './lyndon-search';
import { filterOf } from './run';
import { BATCH, RunBatch } from './run-batch';

const json = JSON.stringify;

function wanted(runs, { minLength = 0, minPeriod = 1, maxPeriod = Infinity, minCopies = 0 }) {
  return runs.filter(
    ({ start, end, period }) =>
      end - start >= minLength &&
      period >= minPeriod &&
      period <= maxPeriod &&
      (end - start) / period >= minCopies,
  );
}

/** The runs above period 1 from Lyndon words alone, which `findRuns` spares a short text. */
function lyndonRuns(symbols) {
  const search = new LyndonSearch(viewText(symbols), filterOf({}), () => {});
  const batch = new RunBatch();
  const runs = [];
  for (let from = 0; from < symbols.length; from += BATCH) {
    search.collect(from, batch);
    runs.push(...batch.take(from));
  }
  return runs;
}

/** The word in each width, with letters that differ in one byte or in the sign bit. */
function inEachWidth(word) {
  const letters = [...new Set(word)];
  const ranks = word.map((symbol) => letters.indexOf(symbol));
  return [
    Uint8Array.from([0, ...ranks], (rank) => rank * 127).subarray(1),
    Uint16Array.from(ranks, (rank) => (rank >> 1) | (rank << 15)),
    Uint32Array.from(ranks, (rank) => (rank >> 1) | (rank << 31)),
  ];
}

describe('against brute force', () => {
  test.each([
    ['short binary words', () => kit.allWords(2, kit.sized(11, 13))],
    ['short ternary words', () => kit.allWords(3, kit.sized(6, 8))],
    ['grown words', () => kit.grownWords(3, 200, 600)],
  ])('Lyndon words on %s', (_, words) => {
    for (const word of words()) {
      const expected = json(wanted(kit.runsSlow(word), { minPeriod: 2 }));
      for (const symbols of inEachWidth(word)) expect(json(lyndonRuns(symbols))).toBe(expected);
    }
  });

  test('any mix of limits', () => {
    const random = kit.seeded(5);
    const maybe = (value) => (random(2) ? value : undefined);
    for (const word of kit.grownWords(2, 80, 1200)) {
      const all = kit.runsSlow(word);
      const palindromic = kit.palindromicRunsSlow(word);
      for (const symbols of [word, ...inEachWidth(word)]) {
        const minPeriod = maybe(1 + random(9));
        const options = {
          minPeriod,
          maxPeriod: maybe((minPeriod ?? 1) + [random(8), random(400), Infinity][random(3)]),
          minLength: maybe(random([20, 400][random(2)])),
          minCopies: maybe(random(50) / 10),
        };
        expect(json(findRuns(symbols, options)), json(options)).toBe(json(wanted(all, options)));
        expect(json(palindromicRuns(symbols, options))).toBe(json(wanted(palindromic, options)));
      }
    }
  });
});

test.each(Object.keys(kit.WORDS))('shifts and Lyndon words agree across batches on %s', (name) => {
  const word = kit.WORDS[name](3 * BATCH + 5);
  const all = lyndonRuns(word);
  for (const limits of [{}, { maxPeriod: 257 }, { maxPeriod: 70, minLength: 600 }]) {
    const options = { minPeriod: 2, ...limits };
    expect(json(findRuns(word, options))).toBe(json(wanted(all, options)));
  }
});

test('a run is found once wherever it lies on the edge of a batch', () => {
  for (let start = BATCH - 20; start < BATCH + 5; start++) {
    const word = Uint16Array.from({ length: BATCH + 40 }, (_, i) => i);
    for (let i = start + 3; i < start + 14; i++) word[i] = word[i - 3];
    for (const options of [{}, { maxPeriod: 6, minLength: 14 }]) {
      expect(findRuns(word, options)).toEqual([{ start, end: start + 14, period: 3 }]);
    }
  }
});

test.each(Object.keys(kit.WORDS))('long comparisons read %s only a few times', (name) => {
  const word = kit.WORDS[name](20_000);
  const spies = ['ahead', 'behind'].map((method) => vi.spyOn(ByteText.prototype, method));
  lyndonRuns(word);
  const lengths = spies.map(({ mock }) => mock.results.reduce((sum, { value }) => sum + value, 0));
  vi.restoreAllMocks();
  // Once in each order, and rightward once more for neighbors.
  expect(lengths[0]).toBeLessThanOrEqual(3 * word.length);
  expect(lengths[1]).toBeLessThanOrEqual(2 * word.length);
});

test('minCopies keeps a run of exactly that many, however the product rounds', () => {
  for (let period = 1; period <= 30; period++) {
    const root = Array.from({ length: period }, (_, i) => i);
    for (let end = 2 * period; end < 4 * period; end++) {
      const word = kit.repeated(end, root);
      expect(findRuns(word, { minCopies: end / period })).toEqual([{ start: 0, end, period }]);
      expect(findRuns(word, { minCopies: end / period + 1e-9 })).toEqual([]);
    }
  }
});

test('limits beyond any text leave nothing', () => {
  for (const name of ['minLength', 'minPeriod', 'minCopies']) {
    expect(findRuns('ab'.repeat(600), { [name]: 2 ** 32 + 1 })).toEqual([]);
  }
});

test('searches may take turns, and start inside onProgress', () => {
  const words = [kit.WORDS.Fibonacci(2 * BATCH), kit.randomWord(200, 2), kit.randomWord(99, 3)];
  const expected = words.map((word) => findRuns(word));
  const iterators = words.map((word) => iterateRuns(word, { onProgress: () => findRuns('xyxy') }));
  const firsts = iterators.map((iterator) => iterator.next().value);
  expect(iterators.map((iterator, i) => [firsts[i], ...iterator])).toEqual(expected);
});

test.each([0, 40, 5 * BATCH])('progress on %i symbols rises to 1', (length) => {
  for (const maxPeriod of [6, Infinity]) {
    const shares = [];
    findRuns(kit.randomWord(length, 4), { maxPeriod, onProgress: (share) => shares.push(share) });
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);
  }
});

test.each([
  [{ minPeriod: 0 }, 'minPeriod must be an integer of at least 1, got 0'],
  [{ maxPeriod: 2.5 }, 'maxPeriod must be an integer of at least 1, got 2.5'],
  [{ minPeriod: 4, maxPeriod: 3 }, 'maxPeriod must be an integer of at least 4, got 3'],
  [{ minCopies: NaN }, 'minCopies must be a finite number of at least 0, got NaN'],
  [{ minCopies: '3' }, 'minCopies must be a finite number of at least 0, got "3"'],
])('refuses %o at the call', (options, message) => {
  expect(() => iterateRuns('abab', options)).toThrow(message);
});

test.each([Int8Array, Int16Array, Int32Array])('takes %o without a negative value', (Signed) => {
  const text = Signed.of(-1, 7, 127, 7, 127, 0).subarray(1);
  expect(findRuns(text)).toEqual([{ start: 0, end: 4, period: 2 }]);
  expect([...manacher(text)]).toEqual(kit.radiiSlow([...text]));
  expect(() => findRuns(Signed.of(1, -2, -3))).toThrow(/symbol 1 must be .*, got -2/);
});

test('a text whose symbols widen late keeps them apart', () => {
  const word = [...kit.randomWord(5000, 3), 256, 0, ...kit.randomWord(5000, 2), 65536, 0, 1];
  const expected = json(findRuns(Uint32Array.from(word)));
  expect(json(findRuns(word))).toBe(expected);
  expect(json(findRuns(String.fromCodePoint(...word)))).toBe(expected);
});
