/** Finds out what a text is, and where in it the sequences are. */
import { decodeText, sniffUtf16 } from '@pal/text';
import { InputError } from '../base/input-error';
import { Annotation } from '../features/annotation';
import { decodeWhole, encodingOf } from './decode';
import { afterBlankLines, readPreamble } from './preamble';
import { collect, HEAD, MAX_TEXT, peek, type Chunks, type Peeked } from './raw-input';
import type { SourceOptions } from './records';
import { withoutFrame } from './sniff/block';
import { GFF_WITHOUT_SEQUENCE } from './sniff/unsupported';
import { isBlankFile, saysNothing, sniffText, type Sniffed } from './sniff/sniff';

/** The most that is looked at of a file whose start does not tell what it is. */
const MAX_HEAD = 1 << 24;

/** The bytes of a text, and what they seem to be. */
export interface Looked {
  chunks: Chunks;
  sniffed: Sniffed;
  /** The records that rows of GFF3 before them tag as circular. */
  circles?: Set<string>;
  /** The features in those rows, if they were asked for. */
  annotation?: Annotation | undefined;
}

/** The kind of UTF-16 that an input is in, if any. */
export function wideEncoding(head: Uint8Array, label: string | undefined): string | undefined {
  const named = label === undefined ? undefined : encodingOf(label);
  return named === undefined || named.startsWith('utf-16')
    ? (sniffUtf16(head) ?? named)
    : undefined;
}

/** The start of a text. It may end inside a character, so no fault in its encoding is an error yet. */
function startOf(head: Uint8Array, wide: string | undefined, encoding: string | undefined): string {
  const start = new TextDecoder(wide).decode(head);
  if (wide || !start.slice(0, -1).includes('\ufffd')) return start;
  try {
    return decodeText(head, { encoding }).text;
  } catch {
    return start;
  }
}

/** Looks as far into a text as it takes to tell what it is. */
export async function look(
  peeked: Peeked,
  wide: string | undefined,
  { mode, encoding }: SourceOptions,
): Promise<Looked> {
  let { head, chunks } = peeked;
  let start = startOf(head, wide, encoding);
  if (start.includes('\0')) {
    const line = start.slice(0, start.indexOf('\0')).split('\n').length;
    const what = `it is binary, with a zero byte on line ${line}`;
    throw new InputError(`${what}: --mode bytes reads it as it is`);
  }
  for (let size = HEAD; head.length === size && size < MAX_HEAD && saysNothing(start);) {
    ({ head, chunks } = await peek(chunks, (size *= 2)));
    start = startOf(head, wide, encoding);
  }
  return { chunks, sniffed: await sniffText(start, mode !== undefined) };
}

/** The FASTA that follows a title or the rows of GFF3. */
async function afterPreamble({ chunks, sniffed }: Looked, options: SourceOptions): Promise<Looked> {
  const types = sniffed.kind === 'gff' ? options.features : undefined;
  const annotation = types && new Annotation(types);
  const { lines, circles, rest } = await readPreamble(chunks, annotation);
  if (sniffed.kind !== 'gff') {
    options.note('skipped the words before the first header; if this is prose, use --mode text');
    return { chunks: afterBlankLines(lines, rest), sniffed };
  }
  const peeked = await peek(rest);
  if (isBlankFile(peeked.head)) throw new InputError(GFF_WITHOUT_SEQUENCE);
  const fasta = await look(peeked, undefined, options);
  return {
    chunks: afterBlankLines(lines, fasta.chunks),
    sniffed: fasta.sniffed,
    circles,
    annotation,
  };
}

async function* insideFrame(chunks: Chunks, { encoding }: SourceOptions): Chunks {
  const text = decodeWhole(await collect(chunks, MAX_TEXT, 'a pasted block'), encoding, () => {});
  yield new TextEncoder().encode(withoutFrame(text));
}

/** Leaves out what stands around the sequences of a text. */
export async function sequencesIn(looked: Looked, options: SourceOptions): Promise<Looked> {
  const { chunks, sniffed } = looked;
  if (sniffed.kind === 'sequences' && sniffed.format === 'block')
    return { chunks: insideFrame(chunks, options), sniffed };
  const hasPreamble = sniffed.kind === 'gff' || (sniffed.kind === 'sequences' && sniffed.hasTitle);
  return hasPreamble ? afterPreamble(looked, options) : looked;
}
