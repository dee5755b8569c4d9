import { allWords, seeded } from '@pal/testkit';
import { expect, test } from 'vitest';
import { Random } from './random';
import { Shuffler } from './shuffle';

function shuffled(word, seed, range = { start: 0, end: word.length }) {
  const letters = Buffer.from(word);
  new Shuffler(Buffer.from(word)).shuffle(letters, range, new Random().seed(seed, 0, 0));
  return letters.toString();
}

const pairsOf = (word) => Array.from(word.slice(1), (base, i) => word[i] + base).sort();

/** Every word with the same first base and the same pairs. */
function shufflesSlow(word, prefix = word[0], pairs = pairsOf(word)) {
  if (pairs.length === 0) return [prefix];
  return [...new Set(pairs)]
    .filter(([from]) => from === prefix.at(-1))
    .flatMap((pair) =>
      shufflesSlow(word, prefix + pair[1], pairs.toSpliced(pairs.indexOf(pair), 1)),
    );
}

test('keeps the pairs of every short word', () => {
  const words = [...allWords(4, 6)].map((word) => word.map((base) => 'ACGT'[base]).join(''));
  const pairs = (word) => pairsOf(word).join();
  expect(words.map((word, seed) => pairs(shuffled(word, seed)))).toEqual(words.map(pairs));
});

test('keeps the pairs of long words, and leaves unknown bases and the rest of the record alone', () => {
  const random = seeded(30);
  for (let seed = 0; seed < 60; seed++) {
    const letters = seed % 2 ? 'AACGT' : `${'ACGT'.repeat(9)}NR-`;
    const word = Array.from({ length: 500 }, () => letters[random(letters.length)]).join('');
    const [start, end] = [random(50), word.length - random(50)];
    const result = shuffled(word, seed, { start, end });
    expect(result).not.toBe(word);
    expect(pairsOf(result)).toEqual(pairsOf(word));
    expect(result.replace(/[ACGT]/g, '.')).toBe(word.replace(/[ACGT]/g, '.'));
    expect(result.slice(0, start) + result.slice(end)).toBe(word.slice(0, start) + word.slice(end));
  }
});

test('keeps the pairs of long stretches in each of several shuffles, and mixes their ends', () => {
  const word = `${'AACAG'.repeat(400)}${'CTTGC'.repeat(400)}N${'GGATC'.repeat(300)}`;
  const shuffler = new Shuffler(Buffer.from(word));
  for (let seed = 0; seed < 3; seed++) {
    const copy = Buffer.from(word);
    shuffler.shuffle(copy, { start: 0, end: word.length }, new Random().seed(seed, 0, 0));
    const result = copy.toString();
    expect(pairsOf(result)).toEqual(pairsOf(word));
    expect(result.slice(0, 1000).match(/T/g).length / 200).toBeCloseTo(1, 0);
  }
});

test.each(['ACAGA', 'AACGTACGGTCA', 'AAAACAAGATTA', 'CACACAGTGTCT', 'TGGACTTGCAAT'])(
  'gives each shuffle of %s about equally often',
  (word) => {
    const counts = new Map(shufflesSlow(word).map((each) => [each, 0]));
    const [size, each] = [counts.size, 100];
    for (let seed = 0; seed < size * each; seed++) {
      const result = shuffled(word, seed);
      counts.set(result, counts.get(result) + 1);
    }
    const chiSquare = [...counts.values()].reduce((sum, n) => sum + (n - each) ** 2 / each, 0);
    expect(size).toBeGreaterThan(1);
    expect(counts.size).toBe(size);
    // Four standard deviations above its mean.
    expect(chiSquare).toBeLessThan(size - 1 + 4 * Math.sqrt(2 * (size - 1)));
  },
);
