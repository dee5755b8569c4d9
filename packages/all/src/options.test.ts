import { expect, test } from 'vitest';
import * as pal from './index';

const TEXT = 'abaababaab';
const index = pal.CompactManacher.from(TEXT);
const bytes = new TextEncoder().encode('>r\nGAATTC\n');
const FILTER = 'minLength maxLength start end clip parity';
const RUNS = 'minLength minPeriod maxPeriod minCopies onProgress';

test.each([
  ['width', (options) => pal.PackedArray.from([5], options)],
  ['layout onProgress', (options) => pal.CompactManacher.from(TEXT, options).toData()],
  [`${FILTER} order`, (options) => [...index.palindromes(options)]],
  [FILTER, (options) => index.top(3, options)],
  [RUNS, (options) => pal.findRuns(TEXT, options)],
  [RUNS, (options) => pal.palindromicRuns(TEXT, options)],
  ['encoding', (options) => pal.decodeText(bytes, options)],
  ['letters graphemes', (options) => pal.SymbolText.from('A, a', options).symbols],
  [
    'borrow decodeHeader',
    (options) => [...new pal.FastaParser(options).push(Uint8Array.of(...bytes, ...bytes))],
  ],
  ['overwrite layout', (options) => pal.DnaIndex.from('GAATTC', options).index.toData()],
  [
    'minArm maxArm minLoop maxLoop minLength maxLength maxMismatches wobble strand iupac mirror circular outermost start end onProgress',
    (options) => pal.DnaIndex.from('TGAATTCTGGATCC').top(3, options),
  ],
  [
    'fingerprint kept breaks spelling circular alphabet unknown',
    (options) =>
      pal.serializeArchive({ mode: 'text', records: [{ name: 'r', index, ...options }] }),
  ],
])('undefined is the same as leaving out %s', (names, call) => {
  const unset = Object.fromEntries(names.split(' ').map((name) => [name, undefined]));
  expect(call({})).toBeDefined();
  expect(call(unset)).toEqual(call({}));
});
