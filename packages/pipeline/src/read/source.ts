/** Reads an input that is not an index: finds its kind and mode, and yields its records. */
import { MAX_SYMBOLS } from '@pal/manacher-compact';
import { sniffUtf16 } from '@pal/text';
import { InputError } from '../base/input-error';
import { isTextMode, type Mode } from '../base/modes';
import type { Alphabet } from './alphabet';
import { decodeWhole, encodingOf } from './decode';
import { EMPTY } from './notes';
import { checkSize, collect, fromFirstHeader, toUtf8, type Chunks, type Peeked } from './raw-input';
import { sequenceBatches } from './sequences';
import { isBlankFile, sniffBinary, sniffText, type Sniffed } from './sniff';

/** The longest string that V8 makes. */
const MAX_TEXT = 2 ** 29 - 24;

/** A record's text, or its bytes, which are valid only until the next record is asked for. */
export type Content = string | Uint8Array;

export interface SourceRecord {
  name: string;
  content: Content;
  /** Whether its file marks it as circular. */
  circular?: boolean;
  /** Whether its name is not the one that its file gives it. */
  isRenamed?: boolean;
}

export interface SourceOptions {
  mode?: Mode;
  encoding?: string;
  note: (message: string) => void;
}

export interface Source {
  mode: Mode;
  /** What the first sequences look like, whatever the mode. Absent for what is not sequences. */
  alphabet?: Alphabet;
  /** Whether it has nothing in it, so that its mode says nothing. */
  isEmpty?: boolean;
  /** The records, in batches that need no waiting. Use up each batch before asking for the next. */
  batches: AsyncIterable<Iterable<SourceRecord>>;
}

function textSource(chunks: Chunks, size: number, mode: Mode, options: SourceOptions): Source {
  checkSize(size, MAX_TEXT, 'a text');
  async function* batches(): Source['batches'] {
    const bytes = await collect(chunks, MAX_TEXT, 'a text');
    yield [{ name: 'text', content: decodeWhole(bytes, options.encoding, options.note) }];
  }
  return { mode, batches: batches() };
}

function bytesSource(chunks: Chunks, size: number): Source {
  checkSize(size, MAX_SYMBOLS, 'one record');
  async function* batches(): Source['batches'] {
    yield [{ name: 'bytes', content: await collect(chunks, MAX_SYMBOLS, 'one record') }];
  }
  return { mode: 'bytes', batches: batches() };
}

/** What is not known for a format of sequences is read as FASTA, if the mode asks for sequences. */
function sequenceSource(chunks: Chunks, sniffed: Sniffed, options: SourceOptions): Source {
  const { encoding, note } = options;
  const known = 'alphabet' in sniffed ? sniffed : undefined;
  const format = known?.kind ?? 'fasta';
  const alphabet = known?.alphabet ?? (sniffed.kind === 'bases' ? 'nucleotide' : undefined);
  const mode = options.mode ?? (alphabet === 'protein' ? 'mirror' : 'dna');
  if (mode === 'dna' && alphabet === 'protein') {
    note(
      'warning: this does not look like DNA; letters other than A, C, G, T and U pair with nothing',
    );
  }
  if (options.mode === undefined && mode === 'mirror' && format === 'fasta')
    note('read as protein FASTA; if it is prose, use --mode text');
  if (known?.titled)
    note('skipped the words before the first header; if this is prose, use --mode text');
  const expectsNucleotides = mode === 'dna' && alphabet !== 'protein';
  const batches = sequenceBatches(known?.titled ? fromFirstHeader(chunks) : chunks, {
    format,
    encoding,
    expectsNucleotides,
    note,
  });
  return { mode, alphabet, batches };
}

/** The kind of UTF-16 that an input is in, if any. */
function wideEncoding(head: Uint8Array, label: string | undefined): string | undefined {
  const named = label === undefined ? undefined : encodingOf(label);
  return named === undefined || named.startsWith('utf-16')
    ? (sniffUtf16(head) ?? named)
    : undefined;
}

/** `size` is the length of the bytes if it is known, and 0 if not. */
export function readSource(peeked: Peeked, size: number, options: SourceOptions): Source {
  const isEmpty = options.mode === 'bytes' ? peeked.head.length === 0 : isBlankFile(peeked.head);
  if (isEmpty) options.note(`warning: ${EMPTY}`);
  return { ...sourceOf(peeked, size, options), isEmpty };
}

function sourceOf({ head, chunks }: Peeked, size: number, options: SourceOptions): Source {
  const { mode, note } = options;
  if (mode === 'bytes') return bytesSource(chunks, size);
  const binary = sniffBinary(head);
  if (binary !== undefined) throw new InputError(`it is ${binary}`);
  const wide = wideEncoding(head, options.encoding);
  if (mode !== undefined && isTextMode(mode)) return textSource(chunks, size, mode, options);

  const start = new TextDecoder(wide ?? 'utf-8').decode(head);
  if (start.includes('\0'))
    throw new InputError('it is binary, not text or FASTA: --mode bytes reads it as it is');
  const sniffed = sniffText(start);
  if (mode !== undefined || 'alphabet' in sniffed) {
    if (wide === undefined) return sequenceSource(chunks, sniffed, options);
    return sequenceSource(toUtf8(chunks, wide), sniffed, { ...options, encoding: 'utf-8' });
  }
  if (sniffed.kind === 'bases')
    note(
      'this looks like DNA with no header at its start: --mode dna finds reverse-complement palindromes',
    );
  if (sniffed.kind === 'quote')
    note('this starts with ">" but reads like prose; if it is FASTA, use --mode dna or mirror');
  return textSource(chunks, size, 'text', options);
}
