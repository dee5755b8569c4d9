/** Makes an indexed record in any mode, from its content or from an archive. */
import { DnaIndex } from '@pal/dna';
import type { BuildOptions, LayoutName } from '@pal/manacher-compact';
import type { ArchiveRecord } from '@pal/serialize';
import type { Mode } from '../base/modes';
import type { Alphabet } from '../read/alphabet';
import type { Content } from '../read/source';
import { DnaRecord } from './dna-record';
import type { IndexedRecord } from './indexed-record';
import { MirrorRecord, symbolsOf, type Symbols } from './mirror-record';
import { indexText, storedText } from './text-records';

/** That of a format with no masking, and of letters that a parser has put in upper case. */
export const NO_MASK = /* @__PURE__ */ new Uint32Array(0);

export const LAYOUTS: readonly LayoutName[] = ['packed', 'paper', 'replay'];

/** What a file says of one of its sequences. */
export interface Context {
  circular?: boolean;
  /** That of the file's first sequences. */
  alphabet?: Alphabet;
}

function lettersOf(record: IndexedRecord): Uint8Array {
  return record.symbols({ start: 0, end: record.length }) as Uint8Array;
}

/** Indexes a record. In mode `dna` this uses up `content`. */
export function indexRecord(
  name: string,
  mode: Mode,
  content: Content,
  { layout, onProgress, circular, alphabet }: BuildOptions & Context,
): IndexedRecord {
  if (mode === 'dna') {
    const dna = DnaIndex.from(content, { layout, onProgress, overwrite: true, mask: NO_MASK });
    return new DnaRecord(name, dna, { circular });
  }
  const plain = indexText(name, mode, content, { layout, onProgress });
  if (mode !== 'mirror') return plain;
  return new MirrorRecord(plain, symbolsOf(lettersOf(plain), alphabet), circular);
}

function savedSymbols({ alphabet, unknown }: ArchiveRecord): Symbols | undefined {
  if (alphabet !== 'nucleotide' && alphabet !== 'protein') return undefined;
  return { alphabet, unknown: unknown ?? new Uint32Array(0) };
}

/** `others` gives the alphabet of the file, for a record that was saved without its own. */
export function storedRecord(
  stored: ArchiveRecord,
  mode: Mode,
  content: Content | undefined,
  others: () => Alphabet | undefined,
): IndexedRecord {
  const { name, index, spelling, circular } = stored;
  if (mode === 'dna') {
    const expected = (content ?? spelling) === undefined ? stored.fingerprint : undefined;
    return new DnaRecord(name, DnaIndex.fromIndex(index, content ?? { spelling }), {
      circular,
      expected,
    });
  }
  const plain = storedText(stored, mode, content);
  if (mode !== 'mirror') return plain;
  const symbols =
    savedSymbols(stored) ?? (plain.hasText ? symbolsOf(lettersOf(plain), others()) : undefined);
  return new MirrorRecord(plain, symbols, circular);
}
