/** Reads an input that is not an index: finds its kind and mode, and yields its records. */
import { InputError } from '../base/input-error';
import { isTextMode, type Mode } from '../base/modes';
import { bytesBatches, snapGeneBatches, twoBitBatches } from './binary';
import { decodeWhole } from './decode';
import { byteLineBatches, textLines, watchLines } from './lines';
import { look, sequencesIn, wideEncoding, type Looked } from './look';
import { EMPTY } from './notes';
import { checkSize, collect, MAX_TEXT, toUtf8 } from './raw-input';
import type { Chunks, Peeked, RawInput } from './raw-input';
import type { Source, SourceOptions } from './records';
import { sequenceBatches } from './sequences';
import { notesOn } from './sheet/sheet';
import { isBlankFile, sniffBinary } from './sniff/sniff';
import type { BinaryFormat, Sequences, Sniffed } from './sniff/sniff';

export type { Content, Source, SourceRecord } from './records';

const HINTS: Partial<Record<Sniffed['kind'], string>> = {
  bases:
    'this looks like DNA with no header at its start: --mode dna finds reverse-complement palindromes',
  quote: 'this starts with ">" but reads like prose; if it is FASTA, use --mode dna or mirror',
};
const HAS_RECORDS = 'warning: --each-line is ignored, since this input has records of its own';
/** A file with such a name was not meant to be a web page. */
const NAMED_FOR_SEQUENCES =
  /\.(?:f(?:ast)?[aq]|f[anf][asn]|gb(?:k|ff)?|embl|seq|dna|2bit)(?:\.b?gz)?$/i;

function textSource(chunks: Chunks, size: number, mode: Mode, options: SourceOptions): Source {
  checkSize(size, MAX_TEXT, 'a text');
  async function* batches(): Source['batches'] {
    const bytes = await collect(chunks, MAX_TEXT, 'a text');
    const content = decodeWhole(bytes, options.encoding, options.note);
    yield options.eachLine ? textLines(content) : [{ name: 'text', content }];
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
  if (options.eachLine) options.note(HAS_RECORDS);
  const batches =
    format === '2bit' ? twoBitBatches(raw, chunks, options) : snapGeneBatches(raw, chunks, options);
  return { mode, alphabet: 'nucleotide', batches };
}

/** What is not known for a format of sequences is read as bare ones, if the mode asks for sequences. */
function formatOf(sniffed: Sniffed, { eachLine, note }: SourceOptions): Sequences {
  const alphabet = sniffed.kind === 'bases' ? 'nucleotide' : undefined;
  const known: Sequences = sniffed.kind === 'sequences' ? sniffed : { format: 'bare', alphabet };
  if (known.sheet) notesOn(known.sheet).forEach((message) => note(message));
  if (!eachLine) return known;
  if (known.format === 'bare') return { ...known, format: 'lines' };
  if (known.sheet === undefined || known.sheet.names !== undefined) note(HAS_RECORDS);
  return known;
}

function sequenceSource(
  { chunks, sniffed, circles, annotation }: Looked,
  size: number,
  options: SourceOptions,
): Source {
  const { note } = options;
  const { format, alphabet, sheet } = formatOf(sniffed, options);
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
  const batches = sequenceBatches(format === 'bare' ? watchLines(chunks, note) : chunks, {
    ...options,
    drafts: options.drafts && mode === 'dna',
    ...{ format, alphabet, sheet, size, expectsNucleotides, circles, annotation, taggedCircles },
  });
  return { mode, alphabet, batches };
}

/** Whether an input is to be searched as prose. It throws if it is to be searched in no way. */
function isProse(
  raw: RawInput,
  sniffed: Sniffed,
  { mode, eachLine, note }: SourceOptions,
): boolean {
  const isForSequences = mode !== undefined || NAMED_FOR_SEQUENCES.test(raw.name);
  if (sniffed.kind === 'refused' && sniffed.warning && !isForSequences) {
    note(sniffed.warning);
    return true;
  }
  if (sniffed.kind === 'refused') throw new InputError(sniffed.why);
  if (mode !== undefined || sniffed.kind === 'sequences' || sniffed.kind === 'gff') return false;
  if (eachLine && sniffed.kind === 'bases') return false;
  const hint = HINTS[sniffed.kind];
  if (hint) note(hint);
  return true;
}

async function sourceOf(raw: RawInput, peeked: Peeked, options: SourceOptions): Promise<Source> {
  const { mode, eachLine } = options;
  const size = raw.file?.size ?? 0;
  if (mode === 'bytes' && eachLine) return { mode, batches: byteLineBatches(peeked.chunks) };
  if (mode === 'bytes') return { mode, batches: bytesBatches(raw, peeked.chunks) };
  const binary = sniffBinary(peeked.head);
  if (binary?.kind === 'refused') throw new InputError(binary.why);
  if (binary) return binarySource(binary.kind, raw, peeked.chunks, options);
  const wide = wideEncoding(peeked.head, options.encoding);
  if (mode !== undefined && isTextMode(mode)) return textSource(peeked.chunks, size, mode, options);

  const { chunks, sniffed } = await look(peeked, wide, options);
  if (isProse(raw, sniffed, options)) return textSource(chunks, size, 'text', options);
  const narrow = wide ? { ...options, encoding: 'utf-8' } : options;
  const looked = await sequencesIn(
    { chunks: wide ? toUtf8(chunks, wide) : chunks, sniffed },
    narrow,
  );
  return sequenceSource(looked, size, narrow);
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
