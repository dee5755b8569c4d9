import { concatenate } from '@pal/helpers';
import { BitVector, EliasFano, PackedArray } from '@pal/bits';
import { CompactManacher } from '@pal/manacher-compact';
import { SdcArray } from '@pal/sdc';
import { grownWord, seeded, sized, WORDS } from '@pal/testkit';
import CRC32 from 'crc-32';
import { describe, expect, test } from 'vitest';
import { tagged, viewOf } from './bytes';
import { crc32 } from './checksum';
import {
  Archive,
  deserialize,
  fingerprint,
  FormatError,
  serialize,
  serializeArchive,
} from './index';
import { section, trailer } from './sections';

function structures(size) {
  const word = grownWord(seeded(size), size + 1, 6).slice(1);
  const rising = word.map((symbol, i) => 9 * i + symbol);
  return [
    BitVector.from(word.map((symbol) => symbol & 1)),
    PackedArray.from(rising),
    EliasFano.from(rising),
    SdcArray.from(rising),
    CompactManacher.from(word),
    CompactManacher.from(word, { layout: 'paper' }),
    CompactManacher.from(word, { layout: 'replay' }),
  ];
}

const smallArchive = () =>
  serializeArchive({
    mode: 'text',
    records: structures(200)
      .slice(4)
      .map((index) => ({ name: index.layout, index })),
  });

function faultOf(open) {
  try {
    open();
    return 'none';
  } catch (error) {
    return error instanceof FormatError ? error.code : error;
  }
}

/** Makes every checksum right again, as far as the sections can be followed. */
function reseal(bytes) {
  const view = viewOf(bytes);
  view.setUint32(12, crc32(bytes.subarray(0, 12)), true);
  for (let at = 16; at + 24 <= bytes.length;) {
    const end = at + 24 + view.getUint32(at + 8, true);
    view.setUint32(at + 4, crc32(bytes.subarray(at + 24, end)), true);
    view.setUint32(at + 20, crc32(bytes.subarray(at, at + 20)), true);
    at = end;
  }
  return bytes;
}

describe('round trips', () => {
  test.each([0, 1, 300, 100_000])(
    'of %i items, within a hundredth and 1 KiB of byteLength',
    (size) => {
      for (const value of structures(size)) {
        const bytes = serialize(value);
        const copy = deserialize(bytes, value.constructor);
        expect(copy.toData()).toEqual(value.toData());
        expect(copy.byteLength).toBe(value.byteLength);
        expect(bytes.length).toBeLessThan(value.byteLength * 1.01 + 1024);
      }
    },
  );

  test.each([
    [[2 ** 32 - 1], 'ELFA'],
    [[2 ** 32], 'ELFW'],
    [[0, 1, 2, 2 ** 32], 'ELFW'],
    [[7, 2 ** 53 - 1], 'ELFW'],
  ])('of the sorted values %j use the tag %s', (values, tag) => {
    const bytes = serialize(EliasFano.from(values));
    expect(Buffer.from(bytes).includes(tag)).toBe(true);
    expect([...deserialize(bytes, EliasFano)]).toEqual(values);
  });

  test('do not depend on the queries made before', () => {
    const [vector, , , , index] = structures(9000);
    const [used, , , , usedIndex] = structures(9000);
    used.select0(3);
    usedIndex.longest();
    expect([serialize(used), serialize(usedIndex)]).toEqual([serialize(vector), serialize(index)]);
  });

  test('make views of aligned or shared bytes, and copy unaligned ones', () => {
    const index = structures(500)[4];
    const bytes = serialize(index);
    const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
    shared.set(bytes);
    const unaligned = Buffer.concat([Buffer.alloc(1), bytes]).subarray(1);
    for (const [input, buffer] of [
      [bytes, bytes.buffer],
      [shared.buffer, shared.buffer],
      [unaligned],
    ]) {
      const copy = deserialize(input);
      expect(copy.toArray()).toEqual(index.toArray());
      if (buffer) expect(copy.toData().witness.planes.words.buffer).toBe(buffer);
    }
  });

  test('use one checksum for short and long sections', () => {
    const bytes = Uint8Array.from({ length: 50_000 }, (_, i) => i * i);
    expect(crc32(bytes, 0xfedcba98)).toBe(CRC32.buf(bytes, 0xfedcba98) >>> 0);
  });
});

describe.each([
  ['a structure', () => serialize(structures(200)[5]), deserialize],
  [
    'a replay index',
    () => serialize(CompactManacher.from(WORDS.Fibonacci(1500), { layout: 'replay' })),
    deserialize,
  ],
  ['an archive', smallArchive, (bytes) => Archive.from(bytes).verify()],
])('faults in %s', (_, make, open) => {
  const bytes = make();

  test('every truncation', () => {
    expect(faultOf(() => open(bytes))).toBe('none');
    const faults = Array.from(bytes, (_, length) => faultOf(() => open(bytes.slice(0, length))));
    expect(new Set(faults)).toEqual(new Set(['truncated']));
  });

  test('every flip of one bit, and bytes past the end', () => {
    const faults = new Set([faultOf(() => open(concatenate([bytes, new Uint8Array(8)])))]);
    for (let bit = 0; bit < bytes.length * 8; bit += sized(3, 1)) {
      const copy = bytes.slice();
      copy[bit >> 3] ^= 1 << (bit & 7);
      faults.add(faultOf(() => open(copy)));
    }
    expect(faults).toEqual(new Set(['damaged']));
  });

  test('a foreign file, and a newer one', () => {
    expect(faultOf(() => open(Buffer.from('>chr1\nACGTACGTACGTACGT\n')))).toBe('foreign');
    expect(faultOf(() => open(reseal(bytes.slice().fill(2, 8, 9))))).toBe('newer');
  });
});

test('later versions can add sections, fields and layouts', () => {
  const bytes = serialize(SdcArray.from([7]));
  const [header, payload] = [bytes.subarray(0, 16), bytes.subarray(40, -32)];
  const file = (fields, more) =>
    concatenate([header, ...section('VALU', fields), ...more, ...trailer(16)]);
  const note = (tag) => tagged(16, tag, 0, 1);
  expect(deserialize(file([payload, note('note')], section('more', [note('note')]))).get(0)).toBe(
    7,
  );
  expect(faultOf(() => deserialize(file([payload], section('MORE', []))))).toBe('newer');
  expect(faultOf(() => deserialize(file([note('INEW')], [])))).toBe('newer');
});

test('the wrong kind of argument or file is named', () => {
  const bytes = serialize(SdcArray.from([7]));
  expect(() => deserialize(bytes, BitVector)).toThrow(/holds a SdcArray, not a BitVector/);
  expect(() => Archive.from(bytes)).toThrow(/not an archive/);
  expect(() => deserialize(smallArchive())).toThrow(/is an archive/);
  expect(() => Archive.from(smallArchive()).load('chrZ')).toThrow(/no record is named "chrZ"/);
  expect(() => serialize([1])).toThrow(TypeError);
  expect(() => deserialize(serialize(BitVector.from([])), 'x')).toThrow(/type must be a class/);
  expect(() => fingerprint(new ArrayBuffer(4))).toThrow(/source must be/);
  expect(() => Archive.from({ size: 99, read: async () => [] })).toThrow(/got Promise/);
  expect(() => deserialize('text')).toThrow(TypeError);
});

test('forged files with right checksums are refused, or answer within bounds', () => {
  const random = seeded(1);
  const outcomes = new Set();
  const long = CompactManacher.from(`ab${'c'.repeat(9000)}`);
  const coded = CompactManacher.from(`ab${'c'.repeat(9000)}`, { layout: 'replay' });
  for (const value of [...structures(2500), long, coded]) {
    const bytes = serialize(value);
    for (let round = 0; round < sized(40, 300); round++) {
      const copy = bytes.slice();
      for (let count = 1 + random(4); count > 0; count--) {
        const at = 4 * random(random(2) ? copy.length / 4 : 64);
        viewOf(copy).setUint32(
          at,
          [0, 1, 2 ** 31, 2 ** 32 - 1, random(2 ** 32), random(3000)][random(6)],
          true,
        );
      }
      let forged;
      outcomes.add(faultOf(() => (forged = deserialize(reseal(copy)))));
      if (!forged) continue;
      // A block of `replay` can hold 256 symbols in the 2 bytes of its offset.
      expect(forged.length).toBeLessThan(bytes.length * (forged.layout === 'replay' ? 128 : 8));
      const at = random(forged.length);
      for (const query of [
        'get',
        'rank0',
        'select1',
        'select0',
        'next1',
        'previous0',
        'predecessor',
        'explain',
        'longest',
        'longestPrefix',
        'longestSuffix',
        'top',
        'toArray',
        'inspect',
      ]) {
        const outcome = faultOf(() => forged[query]?.(at));
        if (outcome !== 'none') expect(outcome).toBeInstanceOf(RangeError);
      }
    }
  }
  expect(['none', 'damaged', 'truncated', 'newer', 'foreign']).toEqual(
    expect.arrayContaining([...outcomes]),
  );
  expect([...outcomes]).toEqual(expect.arrayContaining(['none', 'damaged']));
});
