/** Reads an input that is not an index: finds its kind and mode, and yields its records. */
import { FastaParser, type FastaRecord } from '@pal/dna';
import { MAX_SYMBOLS } from '@pal/manacher-compact';
import { decodeText, normalizeText, sniffUtf16, type DecodedText } from '@pal/text';
import { InputError } from '../base/input-error';
import type { Mode } from '../base/modes';
import type { Alphabet } from './alphabet';
import { checkSize, collect, fromFirstHeader, toUtf8, type Chunks, type Peeked } from './raw-input';
import { sniffBinary, sniffText } from './sniff';

/** The longest string that V8 makes. */
const MAX_TEXT = 2 ** 29 - 24;
/** Warnings about names, after which the rest are left out. */
const MAX_WARNINGS = 5;

/** A record's text, or its bytes, which are valid only until the next record is asked for. */
export type Content = string | Uint8Array;

export interface SourceRecord {
  name: string;
  content: Content;
  /** Whether its file marks it as circular. */
  circular?: boolean;
}

export interface SourceOptions {
  mode?: Mode;
  encoding?: string;
  note: (message: string) => void;
}

export interface Source {
  mode: Mode;
  /** What the first sequences look like, whatever the mode. Absent for a text or bytes. */
  alphabet?: Alphabet;
  /** The records, in batches that need no waiting. Use up each batch before asking for the next. */
  batches: AsyncIterable<Iterable<SourceRecord>>;
}

function decode(bytes: Uint8Array, encoding: string | undefined): DecodedText {
  try {
    return decodeText(bytes, { encoding });
  } catch (cause) {
    throw cause instanceof RangeError
      ? new InputError(`${cause.message}: see --encoding`, { cause })
      : cause;
  }
}

/** Gives each record a name of its own. */
function namer(note: SourceOptions['note']): (record: FastaRecord) => string {
  const uses = new Map<string, number>();
  let warnings = 0;
  return ({ name: given, hasHeader }) => {
    const place = uses.size + 1;
    const wanted = given || (hasHeader ? `unnamed_${place}` : 'sequence');
    let name = wanted;
    for (let use = uses.get(wanted) ?? 0; uses.has(name); uses.set(wanted, use))
      name = `${wanted}_${++use}`;
    uses.set(name, 1);
    if (name !== wanted && ++warnings <= MAX_WARNINGS) {
      const more = warnings === MAX_WARNINGS ? ', and so on for any more' : '';
      note(`warning: duplicate name "${wanted}": record ${place} is called "${name}"${more}`);
    }
    return name;
  };
}

async function* fastaRecords(
  chunks: Chunks,
  encoding: string | undefined,
  note: SourceOptions['note'],
): AsyncGenerator<Iterable<SourceRecord>> {
  let warned = false;
  const decodeHeader = (bytes: Uint8Array): string => {
    const { text, guessed } = decode(bytes, encoding);
    if (guessed && !warned)
      note('a header is not UTF-8 and was read as Windows-1252; --encoding overrides that');
    warned ||= guessed;
    return text.normalize('NFC');
  };
  const parser = new FastaParser({ borrow: true, decodeHeader });
  const nameOf = namer(note);
  function* named(records: Iterable<FastaRecord>): Generator<SourceRecord> {
    for (const record of records) yield { name: nameOf(record), content: record.sequence };
  }
  for await (const chunk of chunks) yield named(parser.push(chunk));
  yield named(parser.finish());
}

async function* textRecord(
  chunks: Chunks,
  { encoding, note }: SourceOptions,
): AsyncGenerator<Iterable<SourceRecord>> {
  const decoded = decode(await collect(chunks, MAX_TEXT, 'a text'), encoding);
  if (decoded.guessed) {
    const what =
      decoded.encoding === 'utf-8'
        ? 'some bytes are not UTF-8 and were'
        : 'the input is not UTF-8 and was';
    note(`${what} read as Windows-1252; --encoding overrides that`);
  }
  yield [{ name: 'text', content: normalizeText(decoded.text) }];
}

async function* bytesRecord(chunks: Chunks): AsyncGenerator<Iterable<SourceRecord>> {
  yield [{ name: 'bytes', content: await collect(chunks, MAX_SYMBOLS, 'one record') }];
}

/** `size` is the length of the bytes if it is known, and 0 if not. */
export function readSource({ head, chunks }: Peeked, size: number, options: SourceOptions): Source {
  const { mode, encoding, note } = options;
  if (mode === 'bytes') {
    checkSize(size, MAX_SYMBOLS, 'one record');
    return { mode, batches: bytesRecord(chunks) };
  }
  const binary = sniffBinary(head);
  if (binary !== undefined) throw new InputError(`it is ${binary}`);

  const named = encoding === undefined ? undefined : decode(new Uint8Array(0), encoding).encoding;
  const wide =
    named === undefined || named.startsWith('utf-16') ? (sniffUtf16(head) ?? named) : undefined;
  const start = new TextDecoder(wide ?? 'utf-8').decode(head);
  if (start.includes('\0') && mode !== 'text' && mode !== 'letters') {
    throw new InputError('it is binary, not text or FASTA: --mode bytes reads it as it is');
  }
  const sniffed =
    mode === 'text' || mode === 'letters' ? ({ kind: 'text' } as const) : sniffText(start);
  if (sniffed.kind === 'refused') throw new InputError(`it is ${sniffed.reason}`);

  const isDna = ['nucleotide', 'titled'].includes(sniffed.kind);
  const chosen = mode ?? (isDna ? 'dna' : sniffed.kind === 'protein' ? 'mirror' : 'text');
  if (chosen === 'dna' || chosen === 'mirror') {
    if (chosen === 'dna' && !isDna && sniffed.kind !== 'bases' && /[EFILPQ]/i.test(start)) {
      note(
        'warning: this does not look like DNA; letters other than A, C, G, T and U pair with nothing',
      );
    }
    if (mode === undefined && chosen === 'mirror')
      note('read as protein FASTA; if it is prose, use --mode text');
    let fasta = wide ? toUtf8(chunks, wide) : chunks;
    if (sniffed.kind === 'titled') {
      note('skipped the words before the first header; if this is prose, use --mode text');
      fasta = fromFirstHeader(fasta);
    }
    const alphabet = isDna || sniffed.kind === 'bases' ? 'nucleotide' : 'protein';
    return {
      mode: chosen,
      alphabet,
      batches: fastaRecords(fasta, wide ? 'utf-8' : encoding, note),
    };
  }
  if (sniffed.kind === 'bases')
    note('this looks like DNA with no header: --mode dna finds reverse-complement palindromes');
  if (sniffed.kind === 'quote')
    note('this starts with ">" but reads like prose; if it is FASTA, use --mode dna or mirror');
  checkSize(size, MAX_TEXT, 'a text');
  return { mode: chosen, batches: textRecord(chunks, options) };
}
