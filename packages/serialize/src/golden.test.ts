import { readFileSync } from 'node:fs';
import { BitVector, EliasFano, PackedArray } from '@pal/bits';
import { CompactManacher } from '@pal/manacher-compact';
import { SdcArray } from '@pal/sdc';
import { firstDifference, radiiSlow, tabulate } from '@pal/testkit';
import { expect, test } from 'vitest';
import { Archive, deserialize, fingerprint, serialize, serializeArchive } from './index';

// These files were written by format version 1 and must open in every later release. Never rewrite
// them. The inputs are spelled out here so that no shared generator can change them.
const golden = (name) => readFileSync(new URL(`../golden/v1/${name}.pal`, import.meta.url));
const values = Array.from({ length: 1500 }, (_, i) => i * i * 1777);
const bits = [...tabulate(70_000, (i) => +(i < 200 || i % 30_011 === 0))];
// The span from the 37th one to the 41st is long enough to spill.
const spilled = [...tabulate(70_000, (i) => +(i < 38 || (i % 1000 === 999 && i > 66_000)))];
const noise = (length, letters) => [
  ...tabulate(length, (i) => Math.floor((i * i * 0.618 + i * i * i * 0.001) % letters)),
];
const TEXTS = {
  // Two dense planes and a sparse one.
  genome: [...noise(6000, 4), 4, 5, ...noise(500, 4)],
  // Two sparse planes, near tents and far ones.
  dna: [...noise(6000, 4), 4, 5, ...Array(9000).fill(1), ...noise(500, 4)],
  // Recolored, with three dense planes.
  ruler: [...tabulate(1500, (i) => 31 - Math.clz32((i + 1) & ~i))],
  binary: [...tabulate(1500, (i) => +(i % 67 === 66))],
};
// Too short for the tables of `replay`, so in unary.
const SHORT = [...noise(200, 3), ...Array(80).fill(1), ...noise(20, 2)];
const textOf = (name) => (name === 'short' ? SHORT : TEXTS[name]);
const INDEXES = Object.keys(TEXTS)
  .flatMap((name) => ['packed', 'paper', 'replay'].map((layout) => [name, layout]))
  .concat([['short', 'replay']]);
const kept = BitVector.from([1, 0, 1, 1, 0, 1]);
const records = [
  { name: 'chr é', index: CompactManacher.from('abba'), fingerprint: fingerprint('a b b a'), kept },
  { name: '', index: CompactManacher.from('', { layout: 'paper' }) },
];

test.each([
  ['bit-vector', BitVector, bits],
  ['bit-vector-spilled', BitVector, spilled],
  ['packed-array', PackedArray, values],
  ['elias-fano', EliasFano, values],
  ['elias-fano-wide', EliasFano, values.map((value) => value * 101)],
  [
    'elias-fano-middle',
    EliasFano,
    [...values.slice(0, 100).map((value) => value * 500_000_001), 2 ** 53 - 1],
  ],
  ['sdc-array', SdcArray, values],
])('version 1 of %s opens, and is what is written', (name, type, items) => {
  expect(firstDifference([...deserialize(golden(name), type)], items)).toBe(-1);
  expect(firstDifference(serialize(type.from(items)), golden(name))).toBe(-1);
});

test.each([
  ['bit-vector', bits],
  ['bit-vector-spilled', spilled],
])('version 1 of %s ranks and selects through its stored directories', (name, bits) => {
  const vector = deserialize(golden(name));
  const seen = [0, 0];
  const fault = bits.findIndex(
    (bit, i) => vector.rank1(i) !== seen[1] || vector[`select${bit}`](seen[bit]++) !== i,
  );
  expect(fault).toBe(-1);
});

test.each(INDEXES)(
  'version 1 of the %s word, %s, opens, and is what is written',
  (name, layout) => {
    const file = golden(`${name}-${layout}`);
    const index = deserialize(file, CompactManacher);
    expect(
      radiiSlow(textOf(name)).findIndex((radius, center) => index.radius(center) !== radius),
    ).toBe(-1);
    expect(firstDifference(serialize(CompactManacher.from(textOf(name), { layout })), file)).toBe(
      -1,
    );
  },
);

test('the files of version 1 have a spill table and each number of dense planes', () => {
  expect(deserialize(golden('bit-vector-spilled')).toData().select1.spill.length).toBeGreaterThan(
    0,
  );
  const planes = Object.keys(TEXTS).map(
    (name) => deserialize(golden(`${name}-packed`)).toData().witness.planes,
  );
  expect(planes.map(({ dense, count }) => `${dense} of ${count}`)).toEqual([
    '2 of 3',
    '1 of 3',
    '3 of 3',
    '1 of 1',
  ]);
});

test('the replay files of version 1 have both codings, each move and an escape', () => {
  const [short, dna] = ['short', 'dna'].map((name) =>
    deserialize(golden(`${name}-replay`)).inspect(),
  );
  expect([short.coding, dna.coding]).toEqual(['unary', 'huffman']);
  const tokens = dna.blocks.flatMap((block) => block.tokens);
  expect(new Set(tokens.map(({ move }) => move))).toEqual(new Set(['outside', 'inside', 'repeat']));
  // Without an escape, a gap this small has a codeword of at most 12 bits and nothing after it.
  expect(
    tokens.some(({ move, gap, bits }) => move !== 'repeat' && gap < 8 && bits.length > 12),
  ).toBe(true);
});

test('version 1 of an archive opens, and is what is written', () => {
  const archive = Archive.from(golden('archive'));
  expect([archive.mode, ...archive.entries.map(({ name }) => name)]).toEqual([
    'letters',
    'chr é',
    '',
  ]);
  expect(archive.entries[0].fingerprint).toBe(fingerprint('a b b a'));
  expect([...archive.load(0).kept]).toEqual([...kept]);
  expect(archive.load('chr é').index.longest()).toEqual({ start: 0, end: 4 });
  expect(firstDifference(serializeArchive({ mode: 'letters', records }), golden('archive'))).toBe(
    -1,
  );
});

const SEQUENCES = [
  {
    name: 'plasmid',
    index: CompactManacher.from([2, 1, 4, 5, 1, 2]),
    spelling: Uint8Array.of(0, 2, 1, 82, 0, 1, 89),
    circular: true,
  },
  {
    name: 'gap',
    index: CompactManacher.from('ACNNCA'),
    alphabet: 'nucleotide',
    unknown: Uint32Array.of(2, 4),
  },
];

test('version 1 of what records say of their sequences opens, and is what is written', () => {
  const file = new Uint8Array(golden('sequences'));
  const archive = Archive.from(file);
  SEQUENCES.forEach(({ index, ...remarks }, i) => {
    expect(archive.load(i)).toMatchObject(remarks);
    expect(archive.load(i).index.toArray()).toEqual(index.toArray());
  });
  expect(serializeArchive({ mode: 'mirror', records: SEQUENCES })).toEqual(file);
});
