import { manacher } from '@pal/runs';
import { InputError } from '../base/input-error';
import type { Entry } from '../index/entry';
import type { IndexedRecord } from '../index/indexed-record';

/** Centers compared between two reports of progress. */
const BATCH = 1 << 20;

/** Bases as symbols whose even palindromes are the reverse-complement ones, made anew from the source. */
function pairing(letters: Uint8Array): Uint8Array {
  const bases = Array.from({ length: 256 }, (_, byte) =>
    'ACGT'.indexOf(String.fromCharCode(byte).replace('U', 'T')),
  );
  return letters.map((letter, i) =>
    bases[letter] < 0 ? 4 + (i & 1) : i & 1 ? 3 - bases[letter] : bases[letter],
  );
}

function plainRadii(record: IndexedRecord, { content }: Entry): Uint32Array {
  if (record.mode === 'dna') return manacher(pairing(content as Uint8Array));
  return manacher(record.symbols({ start: 0, end: record.index.length }));
}

/** Compares each radius of a stored record with plain Manacher on its source. Gives their number. */
export function checkRadii(entry: Entry, onProgress: (fraction: number) => void): number {
  const record = entry.load();
  const { index } = record;
  const radii = plainRadii(record, entry);
  if (radii.length !== 2 * index.length + 1)
    throw new InputError(`"${entry.name}" differs from its source in length`);
  for (let center = 0; center < radii.length; center++) {
    if (center % BATCH === BATCH - 1) onProgress(center / radii.length);
    if (index.radius(center) !== radii[center]) {
      throw new InputError(
        `"${entry.name}" has radius ${index.radius(center)} at center ${center}, and its source ${radii[center]}`,
      );
    }
  }
  return radii.length;
}
