/** Reads an input that is not an index: finds its kind and mode, and yields its records. */
import { sniffUtf16 } from '@pal/text';
import { InputError } from '../base/input-error';
import { isTextMode, type Mode } from '../base/modes';
import { bytesBatches, snapGeneBatches, twoBitBatches } from './binary';
import { decodeWhole, encodingOf } from './decode';
import { EMPTY } from './notes';
import { afterBlankLines, readPreamble } from './preamble';
import { checkSize, collect, HEAD, peek, toUtf8 } from './raw-input';
import type { Chunks, Peeked, RawInput } from './raw-input';
import type { Source, SourceOptions } from './records';
import { sequenceBatches } from './sequences';
import { GFF_WITHOUT_SEQUENCE } from './sniff/foreign';
import { isBlankFile, saysNothing, sniffBinary, sniffText } from './sniff/sniff';
import type { BinaryFormat, Sniffed } from './sniff/sniff';

export type { Content, Source, SourceRecord } from './records';

/** The longest string that V8 makes. */
const MAX_TEXT = 2 ** 29 - 24;
/** The most that is looked at of a file that starts with nothing but comments or headers. */
const MAX_HEAD = 1 << 24;

const HINTS: Partial<Record<Sniffed['kind'], string>> = {
  bases:
    'this looks like DNA with no header at its start: --mode dna finds reverse-complement palindromes',
  quote: 'this starts with ">" but reads like prose; if it is FASTA, use --mode dna or mirror',
};

/** The bytes of a text, and what they seem to be. */
interface Looked {
  chunks: Chunks;
  sniffed: Sniffed;
  /** The records that rows of GFF3 before them tag as circular. */
  circles?: Set<string>;
}

function textSource(chunks: Chunks, size: number, mode: Mode, options: SourceOptions): Source {
  checkSize(size, MAX_TEXT, 'a text');
  async function* batches(): Source['batches'] {
    const bytes = await collect(chunks, MAX_TEXT, 'a text');
    yield [{ name: 'text', content: decodeWhole(bytes, options.encoding, options.note) }];
  }
  return { mode, batches: batches() };
}

function binarySource(
  format: BinaryFormat,
  raw: RawInput,
  chunks: Chunks,
  options: SourceOptions,
): Source {
  const { mode = 'dna' } = options;
  if (isTextMode(mode)) throw new InputError(`it is ${format}, which holds DNA and no text`);
  const batches =
    format === '2bit' ? twoBitBatches(raw, chunks, options) : snapGeneBatches(raw, chunks);
  return { mode, alphabet: 'nucleotide', batches };
}

/** What is not known for a format of sequences is read as FASTA, if the mode asks for sequences. */
function sequenceSource(
  { chunks, sniffed, circles }: Looked,
  size: number,
  options: SourceOptions,
): Source {
  const { note } = options;
  const known = sniffed.kind === 'sequences' ? sniffed : undefined;
  const format = known?.format ?? 'fasta';
  const alphabet = known?.alphabet ?? (sniffed.kind === 'bases' ? 'nucleotide' : undefined);
  const mode = options.mode ?? (alphabet === 'protein' ? 'mirror' : 'dna');
  if (mode === 'dna' && alphabet === 'protein') {
    note(
      'warning: this does not look like DNA; letters other than A, C, G, T and U pair with nothing',
    );
  }
  if (options.mode === undefined && mode === 'mirror' && format === 'fasta')
    note('read as protein FASTA; if it is prose, use --mode text');
  const expectsNucleotides = mode === 'dna' && alphabet !== 'protein';
  const taggedCircles = alphabet === 'protein' ? undefined : options.taggedCircles;
  const batches = sequenceBatches(chunks, {
    ...options,
    drafts: options.drafts && mode === 'dna',
    ...{ format, size, expectsNucleotides, circles, taggedCircles },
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

/** Looks as far into a text as it takes to tell what it is. */
async function look(peeked: Peeked, encoding: string, { mode }: SourceOptions): Promise<Looked> {
  let { head, chunks } = peeked;
  let start = new TextDecoder(encoding).decode(head);
  if (start.includes('\0'))
    throw new InputError('it is binary, not text or FASTA: --mode bytes reads it as it is');
  for (let size = HEAD; head.length === size && size < MAX_HEAD && saysNothing(start);) {
    ({ head, chunks } = await peek(chunks, (size *= 2)));
    start = new TextDecoder(encoding).decode(head);
  }
  return { chunks, sniffed: sniffText(start, mode !== undefined) };
}

/** The FASTA that follows a title or the rows of GFF3. */
async function afterPreamble({ chunks, sniffed }: Looked, options: SourceOptions): Promise<Looked> {
  const { lines, circles, rest } = await readPreamble(chunks);
  if (sniffed.kind !== 'gff') {
    options.note('skipped the words before the first header; if this is prose, use --mode text');
    return { chunks: afterBlankLines(lines, rest), sniffed };
  }
  const peeked = await peek(rest);
  if (isBlankFile(peeked.head)) throw new InputError(GFF_WITHOUT_SEQUENCE);
  const fasta = await look(peeked, 'utf-8', options);
  return { chunks: afterBlankLines(lines, fasta.chunks), sniffed: fasta.sniffed, circles };
}

async function sourceOf(raw: RawInput, peeked: Peeked, options: SourceOptions): Promise<Source> {
  const { mode, note } = options;
  const size = raw.file?.size ?? 0;
  if (mode === 'bytes') return { mode, batches: bytesBatches(raw, peeked.chunks) };
  const binary = sniffBinary(peeked.head);
  if (binary?.kind === 'refused') throw new InputError(binary.why);
  if (binary) return binarySource(binary.kind, raw, peeked.chunks, options);
  const wide = wideEncoding(peeked.head, options.encoding);
  if (mode !== undefined && isTextMode(mode)) return textSource(peeked.chunks, size, mode, options);

  const { chunks, sniffed } = await look(peeked, wide ?? 'utf-8', options);
  if (sniffed.kind === 'refused') throw new InputError(sniffed.why);
  if (mode === undefined && sniffed.kind !== 'sequences' && sniffed.kind !== 'gff') {
    const hint = HINTS[sniffed.kind];
    if (hint) note(hint);
    return textSource(chunks, size, 'text', options);
  }
  const narrow = { chunks: wide ? toUtf8(chunks, wide) : chunks, sniffed };
  const hasPreamble = sniffed.kind === 'gff' || (sniffed.kind === 'sequences' && sniffed.hasTitle);
  const looked = hasPreamble ? await afterPreamble(narrow, options) : narrow;
  return sequenceSource(looked, size, wide ? { ...options, encoding: 'utf-8' } : options);
}

/** `peeked` has the bytes of `raw` once they are unpacked. It has a `file` only if they are the same. */
export async function readSource(
  raw: RawInput,
  peeked: Peeked,
  options: SourceOptions,
): Promise<Source> {
  const isEmpty = options.mode === 'bytes' ? peeked.head.length === 0 : isBlankFile(peeked.head);
  if (isEmpty) options.note(`warning: ${EMPTY}`);
  return { ...(await sourceOf(raw, peeked, options)), isEmpty };
}
