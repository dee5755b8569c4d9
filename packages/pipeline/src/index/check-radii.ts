import { manacher } from '@pal/runs';
import { InputError } from '../base/input-error';
import type { Entry } from './entry';
import type { IndexedRecord } from './indexed-record';

/** Centers compared between two reports of progress. */
const BATCH = 1 << 20;
/** The Hebrew letters from kaf to tsadi, among which are those that have a final form. */
const FIRST_HEBREW = 0x5db;
const LAST_HEBREW = 0x5e6;

type Progress = (fraction: number) => void;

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

/** The radii of a text as the first release folded it, which kept Hebrew final letters apart. */
function radiiOfOldFolding(record: IndexedRecord): Uint32Array {
  const symbols = Uint32Array.from(
    record.symbols({ start: 0, end: record.index.length }) as Uint32Array,
    (symbol, at) => {
      if (symbol < FIRST_HEBREW || symbol > LAST_HEBREW) return symbol;
      const { start } = record.toPlaces({ start: at, end: at + 1 });
      return record
        .slice(start, start + 1)
        .normalize('NFKD')
        .charCodeAt(0);
    },
  );
  return manacher(symbols);
}

/** How a record differs from some radii, if it does. */
function difference(
  { index }: IndexedRecord,
  radii: Uint32Array,
  onProgress: Progress,
): string | undefined {
  if (radii.length !== 2 * index.length + 1) return 'differs from its source in length';
  for (let center = 0; center < radii.length; center++) {
    if (center % BATCH === BATCH - 1) onProgress(center / radii.length);
    if (index.radius(center) !== radii[center])
      return `has radius ${index.radius(center)} at center ${center}, and its source ${radii[center]}`;
  }
  return undefined;
}

function lacksMarks(record: IndexedRecord, { content }: Entry): boolean {
  return record.remarks?.().breaks === undefined && /\p{M}/u.test(content as string);
}

/**
 * Compares each radius of a stored record with plain Manacher on its source. Gives their number, and
 * whether the record is sound but holds its letters as an earlier release did.
 */
export function checkRadii(
  entry: Entry,
  onProgress: Progress,
): { radii: number; isOutdated: boolean } {
  const record = entry.load();
  const isFolded = record.mode === 'letters';
  const fault = difference(record, plainRadii(record, entry), onProgress);
  if (fault && (!isFolded || difference(record, radiiOfOldFolding(record), onProgress)))
    throw new InputError(`"${entry.name}" ${fault}`);
  const isOutdated = isFolded && (fault !== undefined || lacksMarks(record, entry));
  return { radii: 2 * record.index.length + 1, isOutdated };
}
