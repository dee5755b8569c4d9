/** Makes the subject of a record, from its content or from an archive. */
import { DnaIndex } from '@pal/dna';
import { CompactManacher, type BuildOptions } from '@pal/manacher-compact';
import type { ArchiveRecord } from '@pal/serialize';
import { SymbolText } from '@pal/text';
import type { Mode } from '../modes';
import type { Content } from '../read/source';
import { DnaSubject } from './dna-subject';
import { MirrorSubject, type Printable } from './mirror-subject';
import type { Subject } from './subject';

/** Code points for each call of `fromCodePoint`, well within any limit on arguments. */
const PIECE = 1 << 13;

function stringOf(length: number, read: (start: number, end: number) => Iterable<number>): string {
  let text = '';
  for (let start = 0; start < length; start += PIECE) {
    text += String.fromCodePoint(...read(start, Math.min(start + PIECE, length)));
  }
  return text;
}

function printableOf(mode: Mode, content: Content): Printable {
  if (typeof content === 'string') return SymbolText.from(content, { letters: mode === 'letters' });
  return {
    symbols: content,
    slice: (start, end) =>
      stringOf(end - start, (from, to) => content.subarray(start + from, start + to)),
    placeOf: () => undefined,
  };
}

/** A FASTA sequence is only lent, and its subject may outlive the loan. */
function owned(mode: Mode, content: Content): Content {
  return mode === 'mirror' ? content.slice() : content;
}

/** Indexes a record. In mode `dna` this uses up `content`. */
export function subjectOf(
  name: string,
  mode: Mode,
  content: Content,
  options: BuildOptions,
): Subject {
  if (mode === 'dna')
    return new DnaSubject(name, DnaIndex.from(content, { ...options, overwrite: true }));
  const printable = printableOf(mode, owned(mode, content));
  const kept = printable instanceof SymbolText ? printable.kept : undefined;
  return new MirrorSubject(
    name,
    mode,
    CompactManacher.from(printable.symbols, options),
    kept,
    () => printable,
  );
}

function readBack(mode: Mode, index: CompactManacher): Content {
  if (mode === 'text') return stringOf(index.length, (start, end) => index.symbols(start, end));
  const bytes = new Uint8Array(index.length);
  for (let start = 0; start < index.length; start += PIECE) {
    bytes.set(index.symbols(start, Math.min(start + PIECE, index.length)), start);
  }
  return bytes;
}

export function storedSubject(
  { name, index, kept }: ArchiveRecord,
  mode: Mode,
  content?: Content,
): Subject {
  if (mode === 'dna') return new DnaSubject(name, DnaIndex.fromIndex(index, content));
  const given = content === undefined ? undefined : owned(mode, content);
  const known = given !== undefined || (index.holdsText && mode !== 'letters');
  const fetch = (): Printable => printableOf(mode, given ?? readBack(mode, index));
  return new MirrorSubject(name, mode, index, kept, known ? fetch : undefined);
}
