import { readFileSync } from 'node:fs';
import * as kit from '@pal/testkit';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { DnaIndex, parseFasta } from '../index';
import { Seeds } from './seeds/seeds';
import { Tandems } from './stems/tandems';

const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
const randomDna = (length) =>
  String.fromCharCode(...kit.randomWord(length, 4).map((base) => 'ACGT'.charCodeAt(base)));
const PAIRINGS = [
  {},
  { mirror: true },
  { wobble: true },
  { wobble: true, strand: 'minus' },
  { wobble: true, strand: 'both' },
];
const COMBINATIONS = PAIRINGS.flatMap((pairing) =>
  [...Array(8).keys()].map((bits) => ({
    ...pairing,
    iupac: (bits & 1) > 0,
    circular: (bits & 2) > 0,
    outermost: (bits & 4) > 0,
  })),
);

function check(letters, filter) {
  const dna = DnaIndex.from(letters);
  const expected = kit.invertedRepeatsSlow(letters, filter);
  for (const [way, run] of kit.BOTH_WAYS) {
    const found = run(() => [...dna.invertedRepeats(filter)]);
    if (!same(found, expected))
      expect(found, `${way} ${JSON.stringify(filter)} ${letters}`).toEqual(expected);
  }
  return { dna, expected };
}

afterEach(() => vi.restoreAllMocks());

test.each(kit.imperfectLambdaVectors())('lambda, $name: as the peers', ({ filter, rows }) => {
  const [lambda] = parseFasta(readFileSync(kit.dataPath('lambda.fa')));
  const hits = [...DnaIndex.from(lambda.sequence).invertedRepeats(filter)];
  const columns = rows[0].split('\t').length;
  expect(
    hits.map(({ start, end, arm, mismatches }) =>
      [start, end, arm, mismatches].slice(0, columns).join('\t'),
    ),
  ).toEqual(rows);
});

test.each([
  ['ACGTNR', 3],
  ['AGT', 5],
])('every word over %s of up to %i letters, in every combination', (alphabet, longest) => {
  let turn = 0;
  for (const word of kit.allWords(alphabet.length, longest)) {
    const letters = word.map((letter) => alphabet[letter]).join('');
    for (const combination of COMBINATIONS) {
      const [minLoop, maxMismatches] = [Number(turn % 7 > 4), turn++ % 3];
      check(letters, { minArm: 1, maxLoop: 3, minLoop, maxMismatches, ...combination });
    }
  }
  expect(turn).toBeGreaterThan(10_000);
});

describe.each(COMBINATIONS.map((combination, i) => [JSON.stringify(combination), combination, i]))(
  '%s',
  (_, combination, seed) => {
    test('hits, top and pairing equal brute force', () => {
      const random = kit.seeded(seed);
      const pick = (...choices) => choices[random(choices.length)];
      let total = 0;
      // Some combinations need more rounds than the quick run has, to reach enough hits.
      for (let round = 0; round < (total > 10 ? kit.sized(10, 25) : 25); round++) {
        const alphabet = pick('ACGT', 'AAATTTCGN', 'ACGUACGUACGURYSWB-', 'AT', 'GGGT');
        const letters = kit.grownDna(random, random(pick(12, 200, 1500, 1500)), alphabet);
        const maxMismatches = pick(undefined, 0, 1, 1, 2, 3, 5, 40, 100);
        const maxLoop = pick(0, 1, 2, 9, 60, 300, Infinity);
        const perRun =
          maxLoop > 9 && letters.length > 200 ? pick(3, 5, 8, 15) : pick(0, 1, 2, 5, 15);
        const filter = {
          ...combination,
          maxMismatches,
          maxLoop,
          minLoop: pick(0, 0, 1) * random(Math.min(maxLoop, 80) + 1),
          minArm: Math.max(1, perRun * ((maxMismatches ?? 0) + 1) + random(3)),
          maxArm: pick(undefined, undefined, undefined, random(90)),
          minLength: pick(undefined, undefined, undefined, random(90)),
          maxLength: pick(undefined, undefined, undefined, random(300)),
          start: pick(0, 0, random(letters.length >> 1)),
          end: letters.length - pick(0, 0, random(letters.length >> 1)),
        };
        const { dna, expected } = check(letters, filter);
        const best = expected.toSorted((a, b) => b.arm - a.arm).slice(0, 5);
        expect(dna.top(5, filter)).toEqual(best);
        for (const hit of best) {
          const span = (letters + letters).slice(hit.start, hit.end);
          const pairs = [...span.slice(0, hit.arm)].map((letter, i) =>
            kit.lettersPairSlow(letter, span.at(-1 - i), filter, hit.strand),
          );
          expect([...dna.pairing(hit, filter)].map((mark) => mark !== ' ')).toEqual(pairs);
        }
        total += expected.length;
      }
      expect(total).toBeGreaterThan(10);
    });
  },
);

test('seeds and the slide share a long sequence without losing a hit', () => {
  const scan = vi.spyOn(Seeds.prototype, 'scan');
  const random = kit.seeded(5);
  const grown = (length) => kit.grownDna(random, length, 'ACGT');
  const letters = grown(9000) + 'ACGCA'.repeat(1800) + grown(7000) + 'R' + grown(9000);
  for (const pairing of PAIRINGS) {
    check(letters, {
      minArm: 26,
      maxLoop: 150,
      minLoop: 3,
      maxMismatches: 2,
      iupac: true,
      ...pairing,
    });
  }
  expect(new Set(scan.mock.results.map(({ value }) => value))).toEqual(new Set([true, false]));
});

test('seeds find the hits through a few ambiguity codes, without giving up', () => {
  const scan = vi.spyOn(Seeds.prototype, 'scan');
  const random = kit.seeded(8);
  const arms = Array.from({ length: 12 }, (_, i) => randomDna(20 + i));
  const coded = (arm) => arm.replace(/[AG]/g, (base) => (random(14) === 0 ? 'R' : base));
  const left = arms.map((arm, i) => coded(arm) + randomDna(200 + i));
  const right = arms.map((arm, i) => coded(kit.reverseComplement(arm)) + randomDna(300 + i));
  for (const maxMismatches of [0, 1]) {
    const filter = { minArm: 20, maxLoop: 6000, maxMismatches, iupac: true };
    // On so short a sequence the vector slide is cheaper, and the seeds rightly give way to it.
    const { expected } = kit.withoutWasm(() => check([...left, ...right].join(''), filter));
    expect(expected.length).toBeGreaterThanOrEqual(12);
  }
  const gaveUp = scan.mock.results.filter(({ value }) => !value);
  expect(gaveUp.length).toBeLessThan(scan.mock.results.length / 2);
});

test('loops longer than a band of the slide', () => {
  const middle = kit.grownDna(kit.seeded(2), 4500, 'ACGTACGTACGTR');
  const arm = randomDna(300);
  const letters = arm + middle + kit.reverseComplement(arm);
  for (const iupac of [false, true]) {
    const { expected } = check(letters, { minArm: 11, maxLoop: Infinity, maxMismatches: 1, iupac });
    expect(expected.some(({ loop }) => loop > 4096)).toBe(true);
  }
});

test.each([
  ['AT'.repeat(700) + 'C' + 'AT'.repeat(500)],
  ['A'.repeat(900) + 'T'.repeat(400) + 'G' + 'T'.repeat(700)],
  ['G'.repeat(900) + 'CT'.repeat(300) + 'CTT'.repeat(200)],
  [(randomDna(90) + kit.reverseComplement(randomDna(90))).repeat(14)],
])('stems leap through tandem repeats exactly (%#)', (letters) => {
  const leap = vi.spyOn(Tandems.prototype, 'leap');
  for (const options of [{}, { wobble: true }, { mirror: true }, { circular: true }]) {
    for (const maxMismatches of [0, 2])
      check(letters, { minArm: 20, maxLoop: 5, maxMismatches, ...options });
  }
  expect(Math.max(...new Set(leap.mock.results.map(({ value }) => value)))).toBeGreaterThan(100);
});

test('progress rises once from 0 to 1', () => {
  const dna = DnaIndex.from(randomDna(60_000));
  for (const combination of [{ maxLoop: 0 }, ...COMBINATIONS.filter((_, i) => i % 7 === 0)]) {
    for (const search of [
      (filter) => [...dna.invertedRepeats(filter)],
      (filter) => dna.top(900, filter),
    ]) {
      const seen = [];
      search({ minArm: 6, maxLoop: 20, ...combination, onProgress: (done) => seen.push(done) });
      expect([seen[0], seen.at(-1)]).toEqual([0, 1]);
      expect(seen.every((done, i) => i === 0 || done > seen[i - 1])).toBe(true);
    }
  }
});

test.each([{}, { maxMismatches: 3 }, { wobble: true }, { maxMismatches: 12, mirror: true }])(
  'chanceArm is where random bases reach a count: %j',
  (options) => {
    const dna = DnaIndex.from(randomDna(50_000));
    const filter = { maxLoop: 60, ...options };
    const count = (minArm) => [...dna.invertedRepeats({ ...filter, minArm })].length;
    const arm = dna.chanceArm(20_000, filter);
    expect(count(arm)).toBeLessThan(21_000);
    expect(count(arm - 1)).toBeGreaterThan(19_000);
  },
);

test('takes Infinity and inherited options, and refuses what makes no sense', () => {
  const dna = DnaIndex.from('GGGAACCC');
  expect(dna.top(Infinity, Object.create({ minArm: 3, maxLoop: Infinity }))).toEqual([
    { start: 0, end: 8, arm: 3, loop: 2 },
  ]);
  for (const [filter, why] of [
    [{ wobble: true, mirror: true }, /wobble cannot go with mirror/],
    [{ strand: 'both' }, /needs wobble/],
    [{ wobble: true, strand: '+' }, /strand must be/],
    [{ maxMismatches: 101 }, /from 0 to 100, got 101/],
    [{ circular: 'no' }, /circular must be true or false/],
    [{ maxArm: -1 }, /maxArm/],
  ]) {
    expect(() => dna.invertedRepeats(filter)).toThrow(why);
  }
});
