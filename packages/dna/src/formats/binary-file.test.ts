import { gzipSync } from 'node:zlib';
import { snapGeneFile, twoBitFile } from '@pal/testkit';
import { describe, expect, test } from 'vitest';
import { parseSnapGene, SequenceFileError, TwoBitFile } from '../index';

const text = (bytes) => new TextDecoder().decode(bytes);

function readAll(bytes) {
  const file = TwoBitFile.from(bytes);
  return file.names.map((name, place) => [name, text(file.sequence(place))]);
}

const RECORDS: [string, string][] = [
  ['one', 'NNacgtGAATTCnnNAc'],
  ['empty', ''],
  ['two', 'GGATCCA'],
];

test('a 2bit file that is spelled out byte by byte', () => {
  const header = '4327411a 00000000 01000000 00000000 0161 16000000';
  const record = '07000000 01000000 06000000 01000000 00000000 00000000 e810';
  const file = Buffer.from(`${header}${record}`.replaceAll(' ', ''), 'hex');
  expect(readAll(file)).toEqual([['a', 'GAATTCN']]);
});

describe.each(
  [0, 1].flatMap((version) => [false, true].map((bigEndian) => ({ version, bigEndian }))),
)('2bit %j', (layout) => {
  const file = twoBitFile(RECORDS, layout);

  test('gives its records', () => {
    const many = Array.from({ length: 999 }, (_, i): [string, string] => [
      `r${i}`,
      'nACgT'.repeat(i % 9),
    ]);
    for (const records of [
      RECORDS,
      [],
      many,
      [['long', 'acgNT'.repeat(9999)] as [string, string]],
    ]) {
      expect(readAll(twoBitFile(records, layout))).toEqual(
        records.map(([name, letters]) => [name, letters.toUpperCase()]),
      );
    }
  });

  test('is refused if it is cut anywhere', () => {
    for (let size = 0; size < file.length; size++)
      expect(() => readAll(file.subarray(0, size))).toThrow(/^the 2bit data is truncated/);
  });

  test('with any byte changed is refused, or holds no more than its size allows', () => {
    for (let at = 0; at < file.length; at++) {
      for (const byte of [0, 1, 0x7f, 0xff]) {
        let letters = '';
        try {
          letters = readAll(file.with(at, byte))
            .map(([, sequence]) => sequence)
            .join('');
        } catch (error) {
          expect(error).toBeInstanceOf(SequenceFileError);
        }
        expect(letters.length).toBeLessThanOrEqual(4 * file.length);
      }
    }
  });
});

test('one record of a 2bit file is read without the others', () => {
  const long = 'ACGT'.repeat(100_000);
  const bytes = twoBitFile([
    ['a', long],
    ['b', 'GAATTC'],
    ['c', long],
  ]);
  let taken = 0;
  const read = (offset, length) => ((taken += length), bytes.slice(offset, offset + length));
  expect(text(TwoBitFile.from({ size: bytes.length, read }).sequence(1))).toBe('GAATTC');
  expect(taken).toBeLessThan(5000);
});

test('faults of 2bit are named', () => {
  const file = twoBitFile([['a', 'GAATTCN']]);
  expect(() => readAll(file.with(4, 2))).toThrow(/version 2/);
  expect(() => readAll(file.with(8, 0))).toThrow(/lists no record/);
  expect(() => readAll(file.with(25, 0x3f))).toThrow(/"a" is cut off/);
  expect(() => readAll(file.with(34, 2))).toThrow(/blocks of N/);
  expect(() => readAll(gzipSync(file))).toThrow(/gzip/);
  expect(() => readAll(Buffer.from('>a\nACGT'))).toThrow(/not a 2bit file/);
  expect(() => readAll('a.2bit')).toThrow(TypeError);
  expect(() => TwoBitFile.from(file).sequence(1)).toThrow(RangeError);
});

test.each([
  ['\x02', false],
  ['\x03', true],
])('SnapGene with the flags %j', (flags, circular) => {
  const record = parseSnapGene(
    snapGeneFile([6, '<Notes/>'], [0, `${flags}gaaTTCry`], [10, '<Features/>']),
  );
  expect([text(record.sequence), record.circular]).toEqual(['GAATTCRY', circular]);
});

test('faults of SnapGene are named', () => {
  const file = snapGeneFile([0, '\0GAATTC']);
  for (let size = 0; size < file.length; size++)
    expect(() => parseSnapGene(file.subarray(0, size))).toThrow(SequenceFileError);
  expect(() => parseSnapGene(file.with(20, 0xff))).toThrow(/packet at byte 19 passes its end/);
  expect(() => parseSnapGene(file.with(-1, 0))).toThrow(/base 6 is the byte 0x00/);
  expect(() => parseSnapGene(snapGeneFile([21, '\0MKL']))).toThrow(/holds no DNA/);
  expect(() => parseSnapGene(snapGeneFile([0, '\0A'], [0, '\0C']))).toThrow(/a second DNA packet/);
  expect(() => parseSnapGene(gzipSync(file))).toThrow(/gzip/);
});
