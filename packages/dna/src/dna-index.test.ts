import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import * as kit from '@pal/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CompactManacher } from '@pal/manacher-compact';
import { DnaIndex, parseFasta } from './index';

const { grownDna, reverseComplement } = kit;
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

describe.each(['packed', 'paper'])('%s', (layout) => {
  const [lambda] = parseFasta(readFileSync(kit.dataPath('lambda.fa')));

  test.each(kit.lambdaVectors())(
    'lambda, arm $minArm, loop $maxLoop: as Biostrings',
    ({ rows, ...filter }) => {
      const hits = [...DnaIndex.from(lambda.sequence, { layout }).invertedRepeats(filter)];
      expect(hits.map(({ start, end }) => `${start}\t${end}`)).toEqual(rows);
    },
  );

  test('inverted repeats, top and longest equal brute force', () => {
    const property = fc.property(fc.nat(), (seed) => {
      const random = kit.seeded(seed);
      const bases = grownDna(random, random([12, 200, 2500][random(3)]));
      const maxLoop = [0, 1, 2, 7, 8, 60, 400][random(7)];
      const filter = {
        minArm: [1, 2, 4, 15, 16, 40][random(6)],
        maxLoop,
        minLoop: random(2) * random(maxLoop + 1),
      };
      const start = random(2) * random(bases.length >> 1);
      const end = bases.length - random(2) * random(bases.length >> 1);
      const dna = DnaIndex.from(bases, { layout });
      expect(dna.sequence(start, end)).toBe(bases.slice(start, end));

      const expected = kit
        .invertedRepeatsSlow(bases, filter)
        .filter((hit) => hit.start >= start && hit.end <= end);
      expect(same([...dna.invertedRepeats({ ...filter, start, end })], expected)).toBe(true);
      expect(dna.top(7, { ...filter, start, end })).toEqual(
        expected.sort((a, b) => b.arm - a.arm).slice(0, 7),
      );

      const inside = kit.invertedRepeatsSlow(bases.slice(start, end), { minArm: 1 });
      const [best = { start: 0, arm: 0 }] = inside.sort((a, b) => b.arm - a.arm);
      expect(dna.longest(start, end)).toMatchObject({ start: start + best.start, arm: best.arm });
    });
    fc.assert(property, { ...kit.REPEATABLE, numRuns: kit.sized(80, 200) });
  });
});

test('every short sequence', () => {
  for (const word of kit.allWords(5, kit.sized(5, 6))) {
    const bases = word.map((letter) => 'ACGTN'[letter]).join('');
    const dna = DnaIndex.from(bases);
    const filter = { minArm: 1, maxLoop: 4 };
    if (!same([...dna.invertedRepeats(filter)], kit.invertedRepeatsSlow(bases, filter)))
      expect.fail(bases);
    const palindrome = bases === reverseComplement(bases) && !bases.includes('N');
    if (dna.isPalindrome(0, bases.length) !== palindrome) expect.fail(bases);
  }
});

test('keeps its order with more hits than are sorted at once', () => {
  const random = kit.seeded(1);
  const hairpin = (loop, arm = grownDna(random, 900).replaceAll('N', 'C')) =>
    arm + loop + reverseComplement(arm);
  const bases = hairpin('AAA') + grownDna(random, 250_000) + hairpin('CCCC') + hairpin('');
  const filter = { minArm: 1, maxLoop: 20 };
  const hits = [...DnaIndex.from(bases).invertedRepeats(filter)];
  expect(hits.length).toBeGreaterThan(400_000);
  expect(hits.some(({ arm, loop }) => arm > 512 && loop > 0)).toBe(true);
  expect(hits).toEqual(kit.invertedRepeatsSlow(bases, filter));
});

test('case does not matter, U is T, and other letters pair with nothing', () => {
  const dna = DnaIndex.from('gaAUucRYnn-');
  expect(dna.sequence()).toBe('GAATTCNNNNN');
  expect([...dna.invertedRepeats({ minArm: 1 })]).toEqual([{ start: 0, end: 6, arm: 3, loop: 0 }]);
  expect([dna.radius(6), dna.radius(17)]).toEqual([3, 0]);
  expect([...DnaIndex.from('ATGCATGCAT').invertedRepeats({ minArm: 3 })].length).toBe(3);
});

test('a paper index needs its sequence again for loops', () => {
  const { index } = DnaIndex.from('GGGAACCC', { layout: 'paper' });
  expect(() => DnaIndex.fromIndex(index).invertedRepeats({ maxLoop: 2 })).toThrow(
    /pass the sequence/,
  );
  expect(DnaIndex.fromIndex(index, 'GGGAACCC').top(1, { maxLoop: 2 })).toEqual([
    { start: 0, end: 8, arm: 3, loop: 2 },
  ]);
  expect(() => DnaIndex.fromIndex(index, 'GG')).toThrow(RangeError);
  expect(() => DnaIndex.fromIndex(index, 'AAAAAAAA')).toThrow(/must be the one indexed/);
});

test('refuses bad arguments', () => {
  for (const text of ['GAATTC', 'more than eight symbols']) {
    expect(() => DnaIndex.fromIndex(CompactManacher.from(text))).toThrow(/other symbols/);
  }
  expect(() => DnaIndex.from([1])).toThrow(TypeError);
  expect(() => DnaIndex.from('ACé')).toThrow(/position 2/);
  expect(() => DnaIndex.from('AT').invertedRepeats({ minLoop: 3 })).toThrow(
    /minLoop 3 needs a maxLoop of 3 or more, and its default is 0/,
  );
});

test('checks every argument before it overwrites a sequence', () => {
  for (const options of [{ layout: 'x' }, { onProgress: 1 }]) {
    const bytes = Buffer.from('GAATTC');
    expect(() => DnaIndex.from(bytes, { overwrite: true, ...options })).toThrow(
      /layout|onProgress/,
    );
    expect(bytes.toString()).toBe('GAATTC');
  }
  expect(() => DnaIndex.fromIndex(DnaIndex.from('GAATTC').index, 'GA')).toThrow(/length .* got 2/);
});

test('the letters come back as given, from the index and its spelling', () => {
  const letters = fc.constantFrom('ACGT', 'ACGUacguN', 'ACGTURYn-*', 'UT', 'R');
  fc.assert(
    fc.property(letters, fc.nat(), (alphabet, seed) => {
      const random = kit.seeded(seed);
      const given = grownDna(random, random([9, 9000][random(2)]), alphabet);
      const { index, spelling } = DnaIndex.from(given);
      const dna = DnaIndex.fromIndex(index, { spelling });
      const start = random(given.length + 1);
      const end = start + random(given.length + 1);
      expect(dna.letters(start, end)).toBe((given + given).slice(start, end).toUpperCase());
      expect(dna.sequence()).toBe(
        given
          .toUpperCase()
          .replaceAll('U', 'T')
          .replace(/[^ACGT]/g, 'N'),
      );
    }),
    kit.REPEATABLE,
  );
});

test('a spelling costs nothing for DNA and a byte for RNA, and is checked', () => {
  expect(DnaIndex.from('acgtNN'.repeat(99)).spelling).toHaveLength(0);
  expect(DnaIndex.from('acguNN'.repeat(99)).spelling).toHaveLength(1);
  const { index, spelling } = DnaIndex.from('GGRYCC');
  expect(() => DnaIndex.fromIndex(index).top(1, { iupac: true })).toThrow(/ambiguity codes/);
  expect(DnaIndex.fromIndex(index, 'GGRYCC').top(1, { iupac: true })[0].arm).toBe(3);
  for (const bad of [spelling.subarray(0, -1), Uint8Array.of(0, 5, 2, 82)]) {
    expect(() => DnaIndex.fromIndex(index, { spelling: bad })).toThrow(/spelling must be/);
  }
});

test('a spelling has the bytes that saved files hold', () => {
  const spelling = Uint8Array.of(0, 2, 1, 82, 0, 1, 89);
  const dna = DnaIndex.from('GGRYCC');
  expect(dna.spelling).toEqual(spelling);
  expect(DnaIndex.fromIndex(dna.index, { spelling }).letters()).toBe('GGRYCC');
});

test.each([
  ['>x\nGAATTC', 'parseFasta'],
  ['\ufeff\r\n>é\r\nGAATTC', 'parseFasta'],
  ['@r\nGAATTC\n+\nIIIIII\n', 'parseFastq'],
  ['LOCUS       p 6 bp\nORIGIN\n 1 gaattc\n//\n', 'parseGenBank'],
  ['ID   p; 6 BP.\nSQ\n gaattc\n//\n', 'parseEmbl'],
  [kit.twoBitFile([['a', 'GAATTC']]), 'TwoBitFile'],
  [kit.twoBitFile([['a', 'GAATTC']], { bigEndian: true }), 'TwoBitFile'],
  [kit.snapGeneFile([0, '\0gaattc']), 'parseSnapGene'],
  [gzipSync('>x\nGAATTC'), 'gzip'],
])('a whole file is no sequence: %#', (file, advice) => {
  const bytes = Buffer.from(file);
  expect(() => DnaIndex.from(file)).toThrow(advice);
  expect(() => DnaIndex.from(bytes, { overwrite: true })).toThrow(advice);
  expect(bytes).toEqual(Buffer.from(file));
});

test.each(['', '--GAATTC', 'LOCUSGAATTC', 'IDGAATTC'])('%j is a sequence', (letters) => {
  expect(DnaIndex.from(letters).length).toBe(letters.length);
});
