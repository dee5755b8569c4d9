import * as kit from '@pal/testkit';
import { expect, test } from 'vitest';
import { DnaIndex, FastaParser, FastqParser, parseFasta, TwoBitFile } from '../index';
import { cached } from './counting';

/** Whether each base lies in 12 known bases with a period of at most 6. */
function simpleSlow(given, circular) {
  const letters = given.toUpperCase().replaceAll('U', 'T');
  const marks = Array(letters.length).fill(false);
  const text = circular ? letters.repeat(13) : letters;
  for (let start = 0; start < letters.length; start++) {
    const window = text.slice(start, start + 12);
    const hasPeriod = (period) => window.slice(period) === window.slice(0, -period);
    if (!/^[ACGT]{12}$/.test(window) || ![1, 2, 3, 4, 5, 6].some(hasPeriod)) continue;
    for (let i = 0; i < 12; i++) marks[(start + i) % letters.length] = true;
  }
  return marks;
}

function percentSlow(marks, { start, end, arm, leftEnd = start + arm, rightStart = end - arm }) {
  let [some, all] = [0, 0];
  for (let at = start; at < end; at++) {
    if (at >= leftEnd && at < rightStart) continue;
    some += marks[at % marks.length];
    all++;
  }
  return Math.round((1e4 * some) / all) / 100;
}

function maskSlow(letters) {
  return [...letters.matchAll(/[a-z]+/g)].flatMap(({ index, 0: run }) => [
    index,
    index + run.length,
  ]);
}

test('masked and simple are those of a base-by-base count, and the limits drop the rest', () => {
  const random = kit.seeded(27);
  const pick = (...choices) => choices[random(choices.length)];
  let [kept, dropped] = [0, 0];
  for (let round = 0; round < 60; round++) {
    const bases = kit.grownDna(random, 20 + random(500), pick('ACGT', 'AT', 'ACGTTURN'));
    const letters = kit.softMasked(random, bases, 30);
    const circular = pick(false, true);
    const options = pick(
      {},
      { maxLoop: 6 },
      { maxLoop: 3, maxMismatches: 2 },
      { mirror: true },
      'align',
    );
    const dna = DnaIndex.from(letters);
    const search = (filters) =>
      options === 'align'
        ? [...dna.alignedRepeats({ minScore: 24, circular, ...filters })]
        : [...dna.invertedRepeats({ minArm: 5, circular, ...options, ...filters })];
    const lower = [...letters].map((letter) => /[a-z]/.test(letter));
    const simple = simpleSlow(letters, circular);
    const all = search({}).map((hit) => {
      return { ...hit, masked: percentSlow(lower, hit), simple: percentSlow(simple, hit) };
    });
    expect(search({ maxMasked: 100, maxSimple: 100 }), letters).toEqual(all);
    const [maxMasked, maxSimple] = [pick(0, 50, 100), pick(0, 50, 100)];
    const wanted = all.filter((hit) => hit.masked <= maxMasked && hit.simple <= maxSimple);
    expect(search({ maxMasked, maxSimple }), letters).toEqual(wanted);
    kept += wanted.length;
    dropped += all.length - wanted.length;
  }
  expect(Math.min(kept, dropped)).toBeGreaterThan(300);
});

test('one masked base in a long hit is more than 0, and one that is not is less than 100', () => {
  const arm = kit.randomDna(kit.seeded(1), 20_000);
  const letters = `C${arm}${kit.reverseComplement(arm)}C`;
  const masked = (mask) => DnaIndex.from(letters, { mask }).top(1, { maxMasked: 100 })[0].masked;
  expect([Uint32Array.of(5, 6), Uint32Array.of(2, letters.length)].map(masked)).toEqual([
    0.01, 99.99,
  ]);
});

test('a cached count is the plain one, and reads little for each of many long ranges', () => {
  const random = kit.seeded(2);
  let read = 0;
  const count = cached((start, end) => {
    read += end - start;
    return end * end - start * start;
  });
  for (let round = 0; round < 2000; round++) {
    const [start, end] = [random(1e6), random(1e6)].sort((a, b) => a - b);
    expect(count(start, end)).toBe(end * end - start * start);
  }
  expect(read).toBeLessThan(8e6);
});

test('the nested hits that a filter drops leave room for shorter ones', () => {
  const dna = DnaIndex.from('acgtGGAATTCCacgt');
  for (const maxLoop of [0, 1]) {
    const [best] = dna.top(1, { nested: true, outermost: true, maxMasked: 0, maxLoop });
    expect(best).toEqual({ start: 4, end: 12, arm: 4, loop: 0, masked: 0 });
  }
});

test('FASTA, FASTQ and 2bit give the same mask, in chunks of any size', () => {
  const random = kit.seeded(3);
  const letters = kit.softMasked(random, kit.randomDna(random, 1500, 'ACGTN'), 90);
  const expected = maskSlow(letters);
  const files = [
    [FastaParser, `>a\n${letters.replace(/.{60}/g, '$&\r\n')}\n`.repeat(2)],
    [FastaParser, `>a\n${letters.replace(/.{10}/g, '$& 10 ')}\n; note\n`.repeat(2)],
    [FastqParser, `@a\n${letters}\n+\n${'i'.repeat(letters.length)}\n`.repeat(2)],
  ];
  for (const [Parser, text] of files) {
    for (const size of [1, 3, 64, 1e4]) {
      const [parser, bytes, records] = [new Parser({ mask: true }), Buffer.from(text), []];
      for (let at = 0; at < bytes.length; at += size)
        records.push(...parser.push(bytes.subarray(at, at + size)));
      records.push(...parser.finish());
      expect(records.map(({ mask }) => [...mask])).toEqual([expected, expected]);
    }
  }
  expect([...TwoBitFile.from(kit.twoBitFile([['a', letters]])).mask(0)]).toEqual(expected);
  expect([...DnaIndex.from(letters).mask]).toEqual(expected);
  expect(parseFasta('>a\nacgt\n')[0]).not.toHaveProperty('mask');
});

test('an index that was wrapped without its mask asks for it', () => {
  const { index, mask } = DnaIndex.from('gaATTC');
  expect(() => DnaIndex.fromIndex(index).top(1, { maxMasked: 50 })).toThrow(/needs the mask/);
  expect(DnaIndex.fromIndex(index, { mask }).top(1, { maxMasked: 50 })[0].masked).toBe(33.33);
  expect(() => DnaIndex.fromIndex(index, { mask: Uint32Array.of(0, 7) })).toThrow(/mask must be/);
  expect(() => DnaIndex.from('AT').top(1, { maxSimple: 101 })).toThrow(
    /maxSimple must be a number/,
  );
});
