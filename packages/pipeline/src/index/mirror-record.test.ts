import { listHits, topHits } from '@pal/driver';
import { allWords, invertedRepeatsSlow, seeded } from '@pal/testkit';
import { expect, test } from 'vitest';
import { build, find, raw, search } from '../../test/harness';
import { FIND, indexRecord, longestIn, settle, whole } from '../index';
import { RUNS } from '../kinds/runs/kind';
import { findPlan } from '../kinds/find/plan';

const spans = (hits) => [...hits].map(({ start, end }) => `${start}-${end}`);
const recordOf = (letters, mode = 'mirror', options = {}) =>
  indexRecord('a', mode, new TextEncoder().encode(letters), options);

function isPalindrome(letters, start, end) {
  if (end - start === 1) return letters[start] !== 'N';
  for (; start + 1 < end; start++, end--)
    if (letters[start] === 'N' || letters[start] !== letters[end - 1]) return false;
  return true;
}

/** Every nonempty palindrome, by start and end. */
function palindromesSlow(letters) {
  const all = [];
  for (let start = 0; start < letters.length; start++)
    for (let end = start + 1; end <= letters.length; end++)
      if (isPalindrome(letters, start, end)) all.push({ start, end, length: end - start });
  return all;
}

test('N matches nothing in any short word: hits, top, longest and isPalindrome', () => {
  const random = seeded(1);
  for (const word of allWords(3, 7)) {
    const letters = word.map((letter) => 'ACN'[letter]).join('');
    const record = recordOf(letters);
    const start = random(2) * random(letters.length + 1);
    const end = letters.length - random(2) * random(letters.length - start + 1);
    const filter = { start, end, minLength: 1 + random(3), maxLength: 3 + random(6) };
    const all = palindromesSlow(letters);
    const inside = all.filter((hit) => hit.start >= start && hit.end <= end);
    const maximal = inside
      .filter((hit) => !all.some((o) => o.start === hit.start - 1 && o.end === hit.end + 1))
      .filter(({ length }) => length >= filter.minLength && length <= filter.maxLength);
    const byLength = (hits) => hits.toSorted((a, b) => b.length - a.length);
    const plan = findPlan({ record, start, end }, settle(FIND, filter, 'mirror'));
    const found = [
      spans(listHits(plan, plan.hitOf)),
      spans(topHits(plan, 2)),
      spans([record.longest({ start, end })]),
      record.isPalindrome({ start, end }),
    ];
    expect(found, `${letters} ${JSON.stringify(filter)}`).toEqual([
      spans(maximal),
      spans(byLength(maximal).slice(0, 2)),
      spans([byLength(inside)[0] ?? { start, end: start }]),
      isPalindrome(letters, start, end),
    ]);
  }
});

test.each([
  ['>a\nACGTNNNNNNNNNNCAGGAAGGACTT\n', '14-24'],
  ['>a\nACGT----RYYR----TCAAC\n', '17-21'],
  ['>p\nMKLXXXXXXXXENNEQ----------F\n', '11-15'],
])('the longest in %j, also from a saved index of any layout', async (fasta, expected) => {
  const options = { mode: 'mirror' };
  expect(spans((await find(fasta, { top: 1 }, options)).rows)).toEqual([expected]);
  for (const layout of ['packed', 'paper', 'replay']) {
    const { rows, notes } = await find(await build(fasta, { ...options, layout }), { top: 1 });
    expect([spans(rows), notes]).toEqual([[expected], '']);
  }
});

test('a short peptide among proteins keeps its N', async () => {
  const { rows } = await find('>p\nMKLVEQFILKWPEEQLFIPQ\n>q\nGNNG\n', { minLength: 4 });
  expect(rows).toMatchObject([{ record: 'q', sequence: 'GNNG' }]);
});

test.each([
  [
    '>p\nMKLVEQEVLKW\n>l\nGGGGSGGGGS\n>m\nGGGGSGGGGS\n>n\nGANNAG\n',
    undefined,
    ['1-10', '0-9', '0-9', '0-6'],
  ],
  ['>a\nACGTGAATTC\n>primer\nGGNSWRYYRWSNGG\n>b\nTRR\n', 'mirror', ['2-5', '0-2', '0-1']],
  ['>p\nMKLVEQEVLKW\n>a\nACGTTTGCANNNNNNNNACGAT\n', undefined, ['1-10', '0-9']],
  ['>p\nMKLVEQEVLKW\n>silk\nGAGAGAGAGSGAGAGAGAGW\n', undefined, ['1-10', '0-19']],
  ['>a\nGAUUACATTAG\n', 'mirror', ['0-11']],
])('each record of %j is read for what it is', async (fasta, mode, expected) => {
  for (const input of [fasta, await build(fasta, { mode })]) {
    const { rows } = await find(input, { top: 99 }, { mode });
    const names = fasta.match(/(?<=>)\w+/g);
    expect(spans(names.map((name) => rows.find(({ record }) => record === name)))).toEqual(
      expected,
    );
  }
});

test('--iupac says that a record which could be either is nucleotides', async () => {
  const { rows } = await find('>primer\nGSWRYYRWSG\n', { minArm: 5, iupac: true });
  expect(spans(rows)).toEqual(['0-10']);
});

test('arms and loops take nucleotides, and a source where the index has no text', async () => {
  const fasta = '>a\nTTGGAGAAGtcaGAAGAGGCC\n';
  const query = { minArm: 5, maxLoop: 4 };
  const expected = invertedRepeatsSlow(fasta.slice(3, -1).toUpperCase(), {
    ...query,
    mirror: true,
  });
  expect(expected).toContainEqual({ start: 2, end: 19, arm: 7, loop: 3 });
  expect((await find(fasta, query, { mode: 'mirror' })).rows).toMatchObject(expected);
  const paper = await build(fasta, { mode: 'mirror', layout: 'paper' });
  expect((await find(paper, query, { source: [raw(fasta)] })).rows).toMatchObject(expected);
  await expect(find(paper, query)).rejects.toThrow(/--source/);
  await expect(find('>p\nMKLVEQEVLKW\n', query)).rejects.toThrow(/"p" is protein/);
});

test('a plain palindrome crosses the origin of a circle, and odd beats even', async () => {
  const record = recordOf('GACTTGAGGATCAGT', 'mirror', { circular: true });
  const best = longestIn(whole(record), settle(FIND, {}, 'mirror'));
  expect([best.start, best.end, record.slice(best.start, best.end)]).toEqual([10, 19, 'TCAGTGACT']);
  const { rows } = await find('>a\nCAACTGAGAG\n', { top: 1, circular: true }, { mode: 'mirror' });
  expect(spans(rows)).toEqual(['5-10']);
});

test.each([
  ['CARCAYCAKCAM', 'dna', []],
  ['CANCANCAN', 'mirror', []],
  ['ACACNNNNACAC', 'dna', ['0-4', '8-12']],
  ['GATGAUGAU', 'dna', ['0-9']],
  ['GATGAUGAU', 'mirror', ['0-9']],
  ['MQNQNQXXXXEFL', 'mirror', ['1-6']],
])('runs stop at unknown symbols: %s', async (letters, mode, expected) => {
  for (const query of [{}, { maxPeriod: 6 }]) {
    const { rows } = await search(RUNS, `>a\n${letters}\n`, query, { mode });
    expect(spans(rows)).toEqual(expected);
  }
});
