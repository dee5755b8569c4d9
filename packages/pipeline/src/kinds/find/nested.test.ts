import { allWords, grownWord, seeded } from '@pal/testkit';
import { expect, test } from 'vitest';
import { build, find, raw } from '../../../test/harness';
import { readIntervals } from '../../read/intervals';

const PARTNERS = { A: 'T', C: 'G', G: 'C', T: 'A' };
const same = (a, b) => a === b;
/** For each mode: the symbols that its words are made of, and which of them pair. */
const RULES = {
  dna: [[...'ATCGN'], (a, b) => PARTNERS[a] === b],
  mirror: [[...'ATCN'], (a, b) => a === b && a in PARTNERS],
  text: [[...'a😀b'], same],
  letters: [[...'abc'], same],
  bytes: [[...'abc'], same],
  graphemes: [['a', 'é', '👍'], same],
};

const spans = ({ rows }) => rows.map(({ start, end }) => [start, end]);
const isSequence = (mode) => mode === 'dna' || mode === 'mirror';
const fileOf = (mode, symbols) => (isSequence(mode) ? '>text\n' : '') + symbols.join('');

/** Every occurrence of every palindrome that the query allows, by start and end. */
function nestedSlow(mode, symbols, query, intervals = undefined) {
  const { minLength, maxLength = Infinity, circular, outermost } = query;
  const n = symbols.length;
  const isPalindrome = (word) =>
    word.every((symbol, i) =>
      2 * i + 1 === word.length ? mode !== 'dna' : RULES[mode][1](symbol, word.at(-1 - i)),
    );
  const hits = [];
  for (let start = 0; start < n; start++) {
    const last = Math.min(start + maxLength, circular ? start + n : n);
    for (let end = start + minLength; end <= last; end++) {
      const fits = intervals?.some((each) => each.start <= start && end <= each.end) ?? true;
      if (fits && isPalindrome([...symbols, ...symbols].slice(start, end))) hits.push([start, end]);
    }
  }
  const covers = (outer, inner) =>
    outer !== inner &&
    [0, n].some((turn) => outer[0] <= inner[0] + turn && inner[1] + turn <= outer[1]);
  return hits.filter((hit) => !outermost || !hits.some((other) => covers(other, hit)));
}

test.each(['dna', 'text'])('every short word in mode %s', async (mode) => {
  for (const word of allWords(2, 7)) {
    if (word.length === 0) continue;
    const symbols = Array.from(word, (letter) => RULES[mode][0][letter]);
    const query = { minLength: 1, nested: true };
    const found = await find(fileOf(mode, symbols), query, { mode });
    expect(spans(found), symbols.join('')).toEqual(nestedSlow(mode, symbols, query));
  }
});

test.each(Object.keys(RULES))('nested hits equal brute force in mode %s', async (mode) => {
  const random = seeded(21);
  const pick = (...choices) => choices[random(choices.length)];
  const [alphabet] = RULES[mode];
  const name = mode === 'bytes' ? 'bytes' : 'text';
  for (let round = 0; round < 120; round++) {
    const word = grownWord(random, 4 + random(40), pick(2, alphabet.length));
    const symbols = [alphabet[0], ...Array.from(word, (letter) => alphabet[letter])];
    const intervalOf = (start) => ({ start, end: start + 1 + random(symbols.length - start) });
    const [one, other] = [0, 1].map(() => intervalOf(random(symbols.length)));
    const bed = [one, other].map(({ start, end }) => `${name}\t${start}\t${end}\n`).join('');
    const [scope, intervals] = pick(
      [{}],
      [{ circular: isSequence(mode) || undefined }],
      [{ region: `${name}:${one.start + 1}-${one.end}` }, [one]],
      [{ regions: await readIntervals(raw(bed), { note: () => {} }) }, [one, other]],
    );
    const minLength = 2 + random(3);
    const limits = pick({}, { maxLength: minLength + random(6) });
    const query = { nested: true, outermost: pick(false, true), minLength, ...limits, ...scope };
    const text = fileOf(mode, symbols);
    const options = { mode, alphabet: 'nucleotide' };
    const given = pick(text, await build(text, options));
    const expected = nestedSlow(mode, symbols, query, intervals);
    const label = `${JSON.stringify(query)} ${bed} ${text}`;
    expect(spans(await find(given, query, options)), label).toEqual(expected);
    const top = pick(1, 3, 50);
    const best = expected.toSorted((a, b) => b[1] - b[0] - (a[1] - a[0])).slice(0, top);
    expect(spans(await find(given, { ...query, top }, options)), label).toEqual(best);
  }
});

test.each(['dna', 'mirror'])('reads that are searched together, in mode %s', async (mode) => {
  const random = seeded(3);
  const reads = Array.from({ length: 1200 }, () =>
    Array.from({ length: 10 }, () => 'AAATTTCN'[random(8)]),
  );
  const fasta = reads.map((read, i) => `>r${i}\n${read.join('')}\n`).join('');
  const query = { nested: true, minLength: 3, maxLength: 6 };
  const expected = reads.flatMap((read) => nestedSlow(mode, read, query));
  expect(spans(await find(fasta, query, { mode }))).toEqual(expected);
});

test.each([{}, { maxLoop: 3 }])('the best of a long tandem repeat: %j', async (query) => {
  const fasta = `>r\n${'AT'.repeat(20_000)}`;
  const best = spans(await find(fasta, { ...query, nested: true, top: 4 }));
  expect(best.join(' ')).toBe('0,40000 0,39998 1,39999 2,40000');
  const outer = await find(fasta, { ...query, nested: true, outermost: true, minArm: 2 });
  expect(spans(outer)).toEqual([[0, 40_000]]);
});

test('a first look has the nested hits if they all fit', async () => {
  const looked = async (text) => spans(await find(text, { nested: true })).join(' ');
  expect(await looked('abccba')).toBe('0,6 1,5 2,4');
  expect(await looked('abcdefghijklmnopqrstuvvutsrqponmlkjihgfedcba')).toBe('0,44');
});

test.each([
  [{}, 5, 0],
  [{ maxLength: 4 }, 2, 1],
  [{ maxLength: 4, top: 1 }, 1, 1],
  [{ maxLength: 4, region: 'r:15-20' }, 1, 0],
  [{ maxLength: 4, nested: true }, 5, 0],
  [{ maxLength: 12, nested: true }, 8, 0],
  [{ maxLength: 12 }, 5, 0],
])('%j gives %i rows and %i hints at --nested', async (query, rows, count) => {
  const hints = [];
  const hint = (message) => hints.push(message);
  const found = await find('>r\nTCAATGCATGCGGGTCTATATGCAT', { minLength: 4, ...query }, { hint });
  expect(found.rows).toHaveLength(rows);
  expect(hints.filter((each) => each.includes('--nested'))).toHaveLength(count);
});
