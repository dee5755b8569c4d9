import { DRAFT } from '@pal/helpers';
import { CompactManacher } from '@pal/manacher-compact';
import { BOTH_WAYS, firstDifference, seeded } from '@pal/testkit';
import { expect, test } from 'vitest';
import { DnaIndex, FastaParser } from './index';

function randomLetters(length, alphabet = 'ACGT', seed = 1) {
  const random = seeded(seed);
  const letters = new Uint8Array(length).map(() => alphabet.charCodeAt(random(alphabet.length)));
  return Buffer.from(letters).toString();
}

function drafted(sequence, size) {
  const draft = DnaIndex[DRAFT]();
  for (let at = 0; at < sequence.length; at += size)
    draft.add(Buffer.from(sequence.slice(at, at + size)));
  return draft.index();
}

const PLAIN = randomLetters(20_001);
const SEQUENCES = [
  PLAIN,
  randomLetters(3000, 'AC'),
  `${'N'.repeat(5000)}${randomLetters(9000, 'acguACGU')}RRRRT`,
  `${PLAIN}${'AT'.repeat(70)}C${'N'.repeat(700)}${'ry'.repeat(40)}${'GAATTC'.repeat(900)}${PLAIN}`,
  `${'A'.repeat(3000)}${'T'.repeat(3000)}`,
];

test.each(BOTH_WAYS)('a sequence taken in parts is indexed as it is whole, %s', (_, run) => {
  const views = [
    (dna) => [dna.letters(), dna.spelling],
    (dna) => [...dna.invertedRepeats({ minArm: 6 })],
    (dna) => [...dna.invertedRepeats({ minArm: 9, maxLoop: 5, iupac: true })],
    (dna) => dna.longest(),
    (dna) => dna.index.count(),
    (dna) => CompactManacher.fromData(dna.index.toData()).toArray().join(),
  ];
  for (const sequence of SEQUENCES) {
    const whole = DnaIndex.from(sequence);
    for (const size of [96, 17_024])
      for (const view of views)
        expect(run(() => view(drafted(sequence, size)))).toEqual(view(whole));
  }
});

test('each long radius is right before the tents are built, and after', () => {
  const sequence = SEQUENCES[3];
  const radii = DnaIndex.from(sequence).index.toArray();
  const { index } = drafted(sequence, 4096);
  const singly = radii.map((_, center) => index.radius(center));
  expect(firstDifference(singly, radii)).toBe(-1);
});

/** The records of a file, or its fault, and how many of them were drafts. */
function parse(text, drafts) {
  const parser = new FastaParser(drafts ? { [DRAFT]: DnaIndex[DRAFT] } : {});
  const bytes = Buffer.from(text);
  const records = [];
  try {
    for (let at = 0; at < bytes.length; at += 100_003)
      records.push(...parser.push(bytes.subarray(at, at + 100_003)));
    records.push(...parser.finish());
  } catch (error) {
    return { outcome: error.message };
  }
  const lettersOf = (record) => record[DRAFT]?.index().letterBytes() ?? record.sequence;
  return {
    outcome: records.map((record) => `${record.name} ${Buffer.from(lettersOf(record))}`).join(),
    count: records.filter((record) => record[DRAFT]).length,
  };
}

const LONG = `${randomLetters(2_200_000, 'ACGTacgt')}NNNRY`;
const LINES = LONG.replace(/.{1,61}/g, '$&\r\n');

test.each([
  ['wrapped records', `>a\n${LINES}>b\nACGT\n>c\n${LINES}; end\nAC`, 2],
  ['one line', `>a\n${LONG}`, 1],
  ['a late line of other letters', `>a\n${LINES}XXJJ--ACGTACGT\n${LINES}`, undefined],
  ['late words', `>a\n${LINES}the second half follows\n${LINES}`, undefined],
  ['early words', `>a\nhuman\n${LINES}`, undefined],
  ['a stray byte', `>a\n${LINES}AC!`, undefined],
])('the parser drafts what it would have read: %s', (_, text, count) => {
  const [drafts, whole] = [parse(text, true), parse(text, false)];
  expect(drafts.outcome === whole.outcome).toBe(true);
  expect(drafts.count).toBe(count);
});
