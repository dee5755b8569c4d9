/** Makes the indexed record of a text or of bytes, from its content or from an archive. */
import { CompactManacher, type BuildOptions } from '@pal/manacher-compact';
import type { ArchiveRecord } from '@pal/serialize';
import { SymbolText } from '@pal/text';
import { isTextMode, type Mode } from '../base/modes';
import type { Content } from '../read/source';
import { SymbolRecord, type Printable } from './symbol-record';
import type { IndexedRecord } from './indexed-record';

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
  if (typeof content === 'string')
    return SymbolText.from(content, {
      letters: mode === 'letters',
      graphemes: mode === 'graphemes',
    });
  return {
    symbols: content,
    slice: (start, end) =>
      stringOf(end - start, (from, to) => content.subarray(start + from, start + to)),
    placeOf: () => undefined,
  };
}

/** A FASTA sequence is only lent, and its indexed record may outlive the loan. */
function owned(mode: Mode, content: Content): Content {
  return mode === 'mirror' ? content.slice() : content;
}

export function indexText(
  name: string,
  mode: Mode,
  content: Content,
  options: BuildOptions,
): IndexedRecord {
  const printable = printableOf(mode, owned(mode, content));
  const { kept, breaks } = printable;
  const index = CompactManacher.from(printable.symbols, options);
  return new SymbolRecord({ name, index, kept, breaks }, mode, () => printable);
}

function readBack(mode: Mode, index: CompactManacher): Content {
  if (isTextMode(mode)) return stringOf(index.length, (start, end) => index.symbols(start, end));
  const bytes = new Uint8Array(index.length);
  for (let start = 0; start < index.length; start += PIECE) {
    bytes.set(index.symbols(start, Math.min(start + PIECE, index.length)), start);
  }
  return bytes;
}

export function storedText(stored: ArchiveRecord, mode: Mode, content?: Content): IndexedRecord {
  const { index, kept } = stored;
  const given = content === undefined ? undefined : owned(mode, content);
  const known = given !== undefined || (index.holdsText && kept === undefined);
  const fetch = (): Printable => printableOf(mode, given ?? readBack(mode, index));
  return new SymbolRecord(stored, mode, known ? fetch : undefined);
}
