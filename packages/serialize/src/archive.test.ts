import { BitVector } from '@pal/bits';
import { CompactManacher } from '@pal/manacher-compact';
import { expect, test } from 'vitest';
import { Archive, fingerprint, serializeArchive } from './index';

const index = CompactManacher.from('ACNNGT');
const saved = (...records) => serializeArchive({ mode: 'mirror', records });

test('keeps what a record says of its sequence', () => {
  const remarks = {
    spelling: Uint8Array.of(1),
    circular: true,
    alphabet: 'nucleotide',
    unknown: Uint32Array.of(2, 4),
  };
  expect(Archive.from(saved({ name: 'a', index, ...remarks })).load(0)).toMatchObject(remarks);
});

test('remarks that say nothing cost nothing, and add no field', () => {
  const empty = { spelling: new Uint8Array(0), circular: false, unknown: new Uint32Array(0) };
  const bytes = saved({ name: 'a', index, ...empty });
  expect(bytes).toEqual(saved({ name: 'a', index }));
  expect(Object.keys(Archive.from(bytes).load(0))).toEqual(['name', 'index', 'fingerprint']);
});

test.each([[[2]], [[4, 2]], [[2, 7]], [[0, 2, 2, 4]]])('refuses the stretches %j', (bounds) => {
  expect(() => saved({ name: 'a', index, unknown: Uint32Array.from(bounds) })).toThrow(/unknown/);
});

test('a long table of contents keeps its order and its fingerprint', () => {
  const names = Array.from({ length: 2500 }, (_, i) => `read${i}`);
  const archive = Archive.from(saved(...names.map((name) => ({ name, index, fingerprint: 'f' }))));
  expect(archive.entries.map(({ name }) => name)).toEqual(names);
  expect(archive.fingerprint).toBe(fingerprint(names.map((name) => `${name}\tf\n`).join('')));
});

test('breaks are saved beside kept, and must be as long', () => {
  const [kept, breaks] = [BitVector.from([1, 0, 0, 1]), BitVector.from([1, 0, 1, 1])];
  const record = { name: 'text', index: CompactManacher.from('ab'), kept, breaks };
  const saved = (changes) =>
    serializeArchive({ mode: 'letters', records: [{ ...record, ...changes }] });
  expect(Archive.from(saved({})).load(0).breaks.select1(1)).toBe(2);
  expect(() => saved({ breaks: BitVector.from([1]) })).toThrow(/as long as kept/);
});
