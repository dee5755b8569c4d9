import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { EmblParser, FastaParser, FastqParser, GenBankParser, SequenceFileError } from '../index';

describe.each([
  [FastaParser, '>a\nAC\n'],
  [FastqParser, '@a\nAC\n+\nII\n'],
  [GenBankParser, 'LOCUS a 2 bp\nORIGIN\n 1 ac\n//\n'],
  [EmblParser, 'ID   a; 2 BP.\nSQ\n ac\n//\n'],
])('parser %#', (Parser, record) => {
  const three = Buffer.from(record.repeat(3));
  const count = (...batches) => batches.flatMap((batch) => [...batch]).length;

  test.each([
    ['never read', () => {}],
    ['read in part', (records) => records.next()],
    ['closed early', (records) => [records.next(), records.return()]],
  ])('throws if records were %s, and finish() then starts afresh', (_, use) => {
    const parser = new Parser();
    use(parser.push(three));
    expect(() => count(parser.push(three))).toThrow(/left unread/);
    expect(() => count(parser.finish())).toThrow(/left unread/);
    expect(count(parser.push(three), parser.finish())).toBe(3);
  });

  test('records may be taken late, in order', () => {
    const parser = new Parser();
    const file = () => [parser.push(three), parser.push(three), parser.finish()];
    expect(count(...file(), ...file())).toBe(12);
  });

  test('names gzip, however it is cut', () => {
    for (const size of [1, 100]) {
      const read = () => count(new Parser().push(gzipSync(three).subarray(0, size)));
      expect(read).toThrow(SequenceFileError);
      expect(read).toThrow(/gzip/);
    }
  });
});

test('taking the one read of a chunk loses nothing', () => {
  const parser = new FastqParser();
  for (const name of 'ab') {
    const [read] = parser.push(Buffer.from(`@${name}\nAC\n+\nII\n`));
    expect(read.name).toBe(name);
  }
  expect([...parser.finish()]).toEqual([]);
});
