import { randomDna, reverseComplement, seeded } from '@pal/testkit';
import { describe, expect, test } from 'vitest';
import { raw, type Given } from '../../../test/harness';
import { Search, type App } from '../../search/search';
import { FOLDS } from './kind';

const random = seeded(3);
const [ARM, PLAIN] = [randomDna(random, 300), randomDna(random, 500)];
const BACK = reverseComplement(ARM);
const ONCE = ARM + BACK.slice(0, 200);
const TWICE = ARM.slice(100) + BACK + ARM.slice(0, 150);

const qualities = (bases: string) =>
  Array.from(bases, (_, i) => String.fromCharCode(33 + ((i + 31) % 94))).join('');
const fastq = (header: string, bases: string, quality = qualities(bases)) =>
  `@${header}\n${bases}\n+\n${quality}\n`;
const wrapped = (bases: string) => bases.replace(/.{1,60}/g, '$&\n');
const latin1 = (text: string) => Buffer.from(text, 'latin1');

/** What a search writes until it ends or fails. Bytes are given as Latin-1. */
async function folds(inputs: Given[], request = {}, chunk?: number) {
  const notes: string[] = [];
  const app = { note: (note: string) => void notes.push(note) } as App;
  const files = inputs.map((given, i) => ({ path: `in${i}`, open: () => raw(given, chunk) }));
  let [out, error] = ['', ''];
  try {
    const search = await Search.open(FOLDS, files, request, app);
    for await (const part of search.bytes?.() ?? search.text('tsv'))
      out += Buffer.from(part).toString('latin1');
  } catch (thrown) {
    error = (thrown as Error).message;
  }
  return { out, error, note: notes.at(-1) };
}

const READS = fastq('a x=1', ONCE) + fastq('b', PLAIN) + fastq('c\ty=2 z', TWICE);

describe('the rows', () => {
  test('are the folds in order, and a note counts the reads', async () => {
    expect(await folds([READS])).toEqual({
      out:
        'record\tlength\tposition\tarm\tloop\tidentity\n' +
        'a\t500\t300\t200\t0\t100\nc\t650\t200\t200\t0\t100\nc\t650\t500\t150\t0\t100\n',
      error: '',
      note: '3 reads, 2 folded (66.67%)',
    });
  });

  test('name their input if there are several, and follow the options', async () => {
    const { out } = await folds([`>d\n${wrapped(TWICE.toLowerCase())}`, READS], { minArm: 200 });
    expect(out.match(/^in\d\t\w/gm)).toEqual(['in0\td', 'in1\ta', 'in1\tc']);
  });

  test('keep their order across batches', async () => {
    const reads = Array.from({ length: 1200 }, (_, i) => `>${i}\n${i % 7 ? PLAIN : ONCE}\n`);
    const { out } = await folds([reads.join('')]);
    const names = reads.flatMap((_, i) => (i % 7 ? [] : [`${i}`]));
    expect(out.match(/^\d+/gm)).toEqual(names);
  });

  test('are none for no reads, or for reads that are too short', async () => {
    expect((await folds([''], { reads: 'split' })).note).toBe('0 reads, 0 folded (0.00%)');
    expect((await folds(['>a\nGAATTC\n'])).note).toContain('try a lower --min-arm');
  });
});

describe('--reads', () => {
  const piece = (name: string, rest: string, bases: string, start: number, end: number) =>
    fastq(
      `${name}:${start + 1}-${end}${rest}`,
      bases.slice(start, end),
      qualities(bases).slice(start, end),
    );
  const a = (start: number, end: number) => piece('a', ' x=1', ONCE, start, end);
  const c = (start: number, end: number) => piece('c', '\ty=2 z', TWICE, start, end);
  const b = fastq('b', PLAIN);

  test.each([
    ['split', a(0, 300) + a(300, 500) + b + c(0, 200) + c(200, 500) + c(500, 650)],
    ['longest', a(0, 300) + b + c(200, 500)],
    ['drop', b],
  ])('%s, with any line ends and in chunks of any size', async (reads, expected) => {
    for (const end of ['\n', '\r\n', '\r'])
      for (const chunk of [1, 7, 1011, undefined]) {
        const { out } = await folds([READS.replaceAll('\n', end)], { reads }, chunk);
        expect(out).toBe(expected.replaceAll('\n', end));
      }
  });

  test.each([
    `\xef\xbb\xbf; a comment\n>a caf\xe9 \r\n${wrapped(PLAIN.toLowerCase())}\n\n>a\n>\nAC GT 4\n >b > c\nNN`,
    `\n@a \xc3\xa0\n${wrapped(PLAIN)}+a \xc3\xa0\n${wrapped(qualities(PLAIN))}\n@e\n\n+\n\n@b\nac\n+\n@@\n\n`,
    fastq('b', PLAIN).trim(),
    PLAIN,
  ])('leaves reads with no fold byte for byte (%#)', async (text) => {
    for (const chunk of [1, 64, undefined])
      expect((await folds([latin1(text)], { reads: 'split' }, chunk)).out).toBe(text);
  });

  test('keeps the case, the width and the bytes of the header in the pieces of FASTA', async () => {
    const bases = ONCE.slice(0, 250).toLowerCase() + ONCE.slice(250);
    const { out } = await folds([latin1(`>r\xe9 caf\xe9\n${wrapped(bases)}`)], { reads: 'split' });
    expect(out).toBe(
      `>r\xe9:1-300 caf\xe9\n${wrapped(bases.slice(0, 300))}>r\xe9:301-500 caf\xe9\n${wrapped(bases.slice(300))}`,
    );
  });

  test('keeps the blank lines of an empty read before one that is dropped', async () => {
    const empty = fastq('e', '');
    expect((await folds([b + empty + READS], { reads: 'drop' })).out).toBe(b + empty + b);
  });

  test('joins several inputs into one file', async () => {
    const { out } = await folds(['>a\nACGT', '\ufeff>b\nAA\n', PLAIN], { reads: 'drop' });
    expect(out).toBe(`>a\nACGT\n>b\nAA\n>sequence\n${PLAIN}`);
    const { error } = await folds([READS, '>a\nACGT\n'], { reads: 'drop' });
    expect(error).toContain('in1 is FASTA and the reads before it are FASTQ');
  });

  test('writes the whole reads before a fault, and names its place', async () => {
    const { out, error } = await folds([READS + b.slice(0, -9)], { reads: 'drop' });
    expect([out, error]).toEqual([b, 'file: line 16: the read "b" of line 13 is cut off']);
  });

  test('refuses a format that it cannot write', async () => {
    const genBank = 'LOCUS       x 4 bp DNA linear\nORIGIN\n        1 acgt\n//\n';
    expect((await folds([genBank], { reads: 'split' })).error).toContain('is neither');
  });
});
