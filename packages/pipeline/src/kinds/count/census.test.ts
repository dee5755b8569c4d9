import { allWords, grownWord, occurrencesSlow, seeded } from '@pal/testkit';
import { expect, test } from 'vitest';
import { indexRecord } from '../../index/records';
import { Census } from './census';

const PARTNERS = { A: 'T', C: 'G', G: 'C', T: 'A' };
const same = (a, b) => a === b;
/** For each mode: the symbols that its words are made of, and which of them pair. */
const RULES = {
  dna: [[...'ATCGN'], (a, b) => PARTNERS[a] === b],
  mirror: [[...'ATNCR'], (a, b) => a === b && a in PARTNERS],
  text: [[...'a😀b c'], same],
  letters: [[...'abcde'], same],
  bytes: [[...'abcde'], same],
  graphemes: [['a', '👍🏽', '🇳🇴', '👍', 'b'], same],
};

function recordOf(mode, text) {
  const isText = ['text', 'letters', 'graphemes'].includes(mode);
  const content = isText ? text : new TextEncoder().encode(text);
  return indexRecord('r', mode, content, { alphabet: 'nucleotide' });
}

function counted(mode, records, ranking = {}) {
  const all = { minLength: 1, maxLength: Infinity, minCount: 1, sort: 'count', ...ranking };
  const census = new Census(mode, all.maxLength);
  for (const { symbols, circular, intervals } of records) {
    const record = recordOf(mode, symbols.join(''));
    const placeOf = (symbol) => [...symbols.slice(0, symbol).join('')].length;
    const places = (intervals ?? [{ start: 0, end: symbols.length }]).map(({ start, end }) => ({
      start: placeOf(start),
      end: placeOf(end),
    }));
    if (circular) census.addCircle(record);
    else census.addIntervals(record, places);
  }
  return [...census.ranked(all)];
}

function countedSlow(mode, records, maxLength = Infinity) {
  const pairs = RULES[mode][1];
  const isPalindrome = (word) =>
    word.length <= maxLength &&
    word.every((symbol, i) => {
      const isMiddle = i > 0 && 2 * i + 1 === word.length;
      return (isMiddle && mode !== 'dna') || pairs(symbol, word.at(-1 - i));
    });
  const words = mode === 'dna' && occurrencesSlow(records, (word) => word.length <= maxLength);
  const bases = words && [...'ACGT'].reduce((sum, base) => sum + (words.get(base) ?? 0), 0);
  const expectedOf = (site) =>
    (words.get(site.slice(0, -1)) * words.get(site.slice(1))) /
    (words.get(site.slice(1, -1)) ?? bases);
  return [...occurrencesSlow(records, isPalindrome)].map(
    ([text, count]) => `${text} ${count} ${words ? expectedOf(text) : undefined}`,
  );
}

function expectRight(mode, records, maxLength = Infinity) {
  const rows = counted(mode, records, { maxLength });
  expect(
    rows.map(({ text, count, expected }) => `${text} ${count} ${expected}`).sort(),
    JSON.stringify([
      maxLength,
      records.map((each) => ({ ...each, symbols: each.symbols.join('') })),
    ]),
  ).toEqual(countedSlow(mode, records, maxLength).sort());
}

function randomRecord(mode, random) {
  const [letters] = RULES[mode];
  let word = grownWord(random, 1 + random(90), 2 + random(4));
  // Complementing every other base turns even palindromes into sites.
  if (mode === 'dna') word = word.map((base, i) => (base < 4 ? base ^ (i & 1) : base));
  const symbols = word.map((letter) => letters[letter]);
  const shape = random(3);
  if (shape < 2) return { symbols, circular: shape === 1 && ['dna', 'mirror'].includes(mode) };
  const intervals = [];
  for (let start = random(9), end = 0; start < word.length; start += 1 + random(20)) {
    end = Math.max(start, end) + 1 + random(25);
    intervals.push({ start, end });
  }
  return { symbols, intervals };
}

test.each(['dna', 'mirror'])('in mode %s, counts every short line and circle', (mode) => {
  for (const word of allWords(3, 5)) {
    const symbols = word.map((letter) => 'ATN'[letter]);
    for (const circular of [false, true]) expectRight(mode, [{ symbols, circular }]);
  }
});

test.each(Object.keys(RULES))(
  'in mode %s, counts records, intervals and circles together',
  (mode) => {
    const random = seeded(21);
    for (let round = 0; round < (mode === 'dna' ? 300 : 60); round++) {
      const records = Array.from({ length: 1 + random(3) }, () => randomRecord(mode, random));
      expectRight(mode, records, random(2) ? Infinity : 1 + random(16));
    }
  },
);

test.each([12, 40_000])(
  'counts a repeat that spans many chunks, up to the length %i',
  (maxLength) => {
    const symbols = [...'AT'.repeat(30_000)];
    const [line, circle] = [false, true].map((circular) =>
      counted('dna', [{ symbols, circular }], { minLength: maxLength, maxLength }),
    );
    const fits = (symbols.length - maxLength) / 2;
    expect(line.map(({ count }) => count)).toEqual([fits + 1, fits]);
    expect(circle.map(({ count }) => count)).toEqual([30_000, 30_000]);
  },
);

test('ranks by count, then by length, then by symbols', () => {
  const texts = (ranking) =>
    counted('text', [{ symbols: [...'nanabb'] }], ranking).map((row) => row.text);
  expect(texts({})).toEqual(['a', 'b', 'n', 'bb', 'ana', 'nan']);
  expect(texts({ minLength: 2, top: 2 })).toEqual(['bb', 'ana']);
  expect(texts({ minCount: 2 })).toEqual(['a', 'b', 'n']);
});

test('ranks sites by ratio, the lowest first', () => {
  const random = seeded(1);
  const symbols = Array.from({ length: 3000 }, () => 'ACGT'[random(4)]);
  const ratios = counted('dna', [{ symbols }], { sort: 'ratio' }).map(
    (row) => row.count / row.expected,
  );
  expect(new Set(ratios).size).toBeGreaterThan(20);
  expect(ratios).toEqual(ratios.toSorted((a, b) => a - b));
});

test('T and U are one base, spelled as it first was', () => {
  const records = ['AUUA', 'ATTA'].map((text) => ({ symbols: [...text] }));
  expect(counted('dna', records).map((row) => row.text + row.count)).toEqual(['AU2', 'UA2']);
  expect(counted('mirror', records, { minLength: 4 })).toMatchObject([{ text: 'AUUA', count: 2 }]);
});

test('letters are counted and spelled in their folded form', () => {
  const rows = counted('letters', [{ symbols: [...'Anna, an-NÁ'] }], { minLength: 4, minCount: 2 });
  expect(rows).toMatchObject([{ text: 'anna', length: 4, count: 2 }]);
});
