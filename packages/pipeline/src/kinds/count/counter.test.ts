import { allWords, grownWord, occurrencesSlow, seeded, sized } from '@pal/testkit';
import { expect, test } from 'vitest';
import { indexRecord } from '../../index/records';
import { listCounts } from './plan';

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

function recordOf(mode, text, circular) {
  const isText = ['text', 'letters', 'graphemes'].includes(mode);
  const content = isText ? text : new TextEncoder().encode(text);
  return indexRecord('r', mode, content, { alphabet: 'nucleotide', circular });
}

function selectionOf(mode, { symbols, circular, intervals }) {
  const record = recordOf(mode, symbols.join(''), circular);
  const placeOf = (symbol) => [...symbols.slice(0, symbol).join('')].length;
  const places = intervals?.map(({ start, end }) => ({ start: placeOf(start), end: placeOf(end) }));
  return { record, start: 0, end: record.length, intervals: places };
}

async function counted(mode, records, ranking = {}) {
  const spec = { mode, minLength: 1, maxLength: Infinity, minCount: 1, loop: 0, ...ranking };
  const selections = records.map((record) => selectionOf(mode, record));
  for await (const rows of listCounts(spec, selections, {}, (_, row) => row)) return [...rows];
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

async function expectRight(mode, records, maxLength = Infinity) {
  const rows = await counted(mode, records, { maxLength });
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

test.each(['dna', 'mirror'])('in mode %s, counts every short line and circle', async (mode) => {
  for (const word of allWords(3, 5)) {
    const symbols = word.map((letter) => 'ATN'[letter]);
    for (const circular of [false, true]) await expectRight(mode, [{ symbols, circular }]);
  }
});

test.each(Object.keys(RULES))(
  'in mode %s, counts records, intervals and circles together',
  async (mode) => {
    const random = seeded(21);
    for (let round = 0; round < (mode === 'dna' ? sized(100, 300) : 60); round++) {
      const records = Array.from({ length: 1 + random(3) }, () => randomRecord(mode, random));
      await expectRight(mode, records, random(2) ? Infinity : 1 + random(16));
    }
  },
);

/** Every site of up to `maxLength` with a spacer, from the counts of words with N for what the spacer holds. */
function sitesSlow(records, { loop, maxLength, minCount }) {
  const words = occurrencesSlow(records, (word) => word.length <= maxLength);
  const counts = new Map();
  for (const [word, count] of words) {
    const middle = (word.length - loop) / 2;
    const places = middle < 0 ? [] : [Math.floor(middle), Math.ceil(middle)];
    const keys = places.map((at) => word.slice(0, at) + '.'.repeat(loop) + word.slice(at + loop));
    for (const key of new Set(keys)) counts.set(key, (counts.get(key) ?? 0) + count);
  }
  const countOf = (word) => counts.get(word) ?? 0;
  const bases = [...'ACGT'].reduce((sum, base) => sum + (words.get(base) ?? 0), 0);
  const around = (core) =>
    [...'ACGT'].flatMap((base) => {
      const site = base + core + PARTNERS[base];
      if (site.length > maxLength || countOf(site) < minCount) return [];
      const product = countOf(site.slice(0, -1)) * countOf(site.slice(1));
      const expected = product && product / (core ? countOf(core) : bases);
      const row = {
        text: site.replaceAll('.', 'N'),
        length: site.length,
        count: countOf(site),
        expected,
      };
      return [row, ...around(site)];
    });
  return around('.'.repeat(loop));
}

test('counts the sites around a spacer, and those that never occur', async () => {
  const random = seeded(22);
  for (let round = 0; round < 120; round++) {
    const records = Array.from({ length: 1 + random(3) }, () => randomRecord('dna', random));
    const [loop, minCount] = [random(5), random(2)];
    const ranking = { loop, minCount, maxLength: loop + 2 + random(minCount ? 90 : 7) };
    const hasGaps = records.some(({ symbols }) => symbols.includes('N'));
    // The spacers inside a gap do not count, which matters only to the shortest sites.
    const lines = (rows) =>
      rows.map(({ text, length, count, expected }) =>
        [text, count, hasGaps && loop > 0 && length === loop + 2 ? '' : expected].join(),
      );
    expect(lines(await counted('dna', records, ranking)).sort(), `round ${round}`).toEqual(
      lines(sitesSlow(records, ranking)).sort(),
    );
  }
});

test.each(['AT', 'AATT', 'GACTC', 'ACGGATCCGT'])(
  'counts spaced sites in broken repeats of %s',
  async (motif) => {
    const random = seeded(motif.length);
    for (const loop of [1, 2, 3, 4]) {
      const symbols = [...motif.repeat(100 / motif.length)];
      symbols[random(symbols.length)] = 'C';
      const records = [{ symbols, circular: loop > 2 }];
      const ranking = { loop, minCount: 1, maxLength: 50 + random(60) };
      const byText = (a, b) => a.text.localeCompare(b.text);
      expect((await counted('dna', records, ranking)).sort(byText)).toEqual(
        sitesSlow(records, ranking).sort(byText),
      );
    }
  },
);

test('a gap does not change what is expected of spaced sites', async () => {
  const [short, long] = [5, 5000].map((gap) => [
    { symbols: [...`GACTCAT${'N'.repeat(gap)}AGTCC`] },
  ]);
  expect(await counted('dna', long, { loop: 1 })).toEqual(await counted('dna', short, { loop: 1 }));
});

test.each([
  [12, 0],
  [40_000, 0],
  [12, 2],
  [40_000, 2],
])(
  'counts a repeat that spans many chunks, up to the length %i with a spacer of %i',
  async (maxLength, loop) => {
    const symbols = [...'AT'.repeat(30_000)];
    const countsOn = async (circular) => {
      const ranking = { minLength: maxLength, maxLength, loop };
      return (await counted('dna', [{ symbols, circular }], ranking)).map(({ count }) => count);
    };
    const fits = (symbols.length - maxLength) / 2;
    expect(await countsOn(false)).toEqual([fits + 1, fits]);
    expect(await countsOn(true)).toEqual([30_000, 30_000]);
  },
);

async function textsOf(mode, texts, ranking) {
  const records = texts.map((text) => ({ symbols: [...text] }));
  return (await counted(mode, records, ranking)).map((row) => row.text);
}

test('ranks by count, then by length, then by symbols', async () => {
  const texts = (ranking) => textsOf('text', ['nanabb'], ranking);
  expect(await texts({})).toEqual(['a', 'b', 'n', 'bb', 'ana', 'nan']);
  expect(await texts({ minLength: 2, top: 2 })).toEqual(['bb', 'ana']);
  expect(await texts({ minCount: 2 })).toEqual(['a', 'b', 'n']);
});

test('ranks sites by ratio, the lowest first', async () => {
  const random = seeded(1);
  const symbols = Array.from({ length: 3000 }, () => 'ACGT'[random(4)]);
  const rows = await counted('dna', [{ symbols }], { sort: 'ratio' });
  const ratios = rows.map((row) => row.count / row.expected);
  expect(new Set(ratios).size).toBeGreaterThan(20);
  expect(ratios).toEqual(ratios.toSorted((a, b) => a - b));
});

test('by ratio, an absent site comes first if it is expected, and last if it is not', async () => {
  const ranking = { sort: 'ratio', minCount: 0, maxLength: 2 };
  expect(await textsOf('dna', ['TTCCAAT'], ranking)).toEqual(['TA', 'AT', 'CG', 'GC']);
});

test('T and U are one base, which is spelled U only if all the input is RNA', async () => {
  expect(await textsOf('dna', ['AUUA', 'ATTA'])).toEqual(['AT', 'TA']);
  expect(await textsOf('dna', ['GGC', 'AUUA'])).toEqual(['AU', 'GC', 'UA']);
  expect(await textsOf('mirror', ['AUUA', 'ATTA'], { minLength: 4, minCount: 2 })).toEqual([
    'ATTA',
  ]);
  expect(await textsOf('mirror', ['AUUA', 'ACG'], { minLength: 4 })).toEqual(['AUUA']);
});

test('letters are counted and spelled in their folded form', async () => {
  const ranking = { minLength: 4, minCount: 2 };
  const rows = await counted('letters', [{ symbols: [...'Anna, an-NÁ'] }], ranking);
  expect(rows).toMatchObject([{ text: 'anna', length: 4, count: 2 }]);
});
