/** Reads a file of features: GFF3, GTF, BED, GenBank, EMBL or SnapGene. */
import { GenBankParser } from '@pal/dna';
import { isPalFile } from '@pal/serialize';
import { sniffUtf16 } from '@pal/text';
import { InputError } from '../base/input-error';
import { Annotation } from '../features/annotation';
import type { FeatureList } from '../features/feature-list';
import { MAX_WINDOW } from '../features/plain-rows';
import { ANNOTATION_FORMATS, RowReader } from '../features/row-reader';
import type { FeatureTypes } from '../features/types';
import { snapGeneBatches } from './binary';
import { withFileName } from './file-name';
import { featureTables } from './feature-tables';
import { unpack, type ReadOptions } from './open';
import { toUtf8, type Chunks, type Peeked, type RawInput } from './raw-input';
import { flatFileOutline } from './sniff/flat-file';
import { sniffBinary } from './sniff/sniff';
import { wholeLines } from './whole-lines';

interface AnnotationOptions extends Pick<ReadOptions, 'gunzip' | 'note'> {
  features: FeatureTypes;
}

async function addRows(annotation: Annotation, chunks: Chunks): Promise<void> {
  const reader = new RowReader(annotation);
  for await (const lines of wholeLines(chunks, MAX_WINDOW)) if (!reader.push(lines)) return;
}

/** A record need not hold its sequence. */
async function addFlatFile(
  { lists }: Annotation,
  chunks: Chunks,
  options: AnnotationOptions,
): Promise<void> {
  const tables = featureTables(options);
  const parser = new GenBankParser({ borrow: true, ...tables.options });
  const add = (records: ReturnType<GenBankParser['push']>): void => {
    for (const { name, circular } of records) {
      const list = tables.take(circular) as FeatureList;
      if (!lists.has(name)) lists.set(name, list);
      else options.note(`warning: skipped the features of a second record named "${name}"`);
    }
  };
  for await (const chunk of chunks) add(parser.push(chunk));
  add(parser.finish());
}

async function addFile(
  annotation: Annotation,
  raw: RawInput,
  { head, chunks }: Peeked,
  options: AnnotationOptions,
): Promise<void> {
  const binary = sniffBinary(head);
  if (binary?.kind === 'refused') throw new InputError(binary.why);
  if (binary?.kind === 'SnapGene') {
    for await (const [{ name, features }] of snapGeneBatches(raw, chunks, options))
      annotation.lists.set(name, features as FeatureList);
    return;
  }
  const wide = sniffUtf16(head);
  const start = new TextDecoder(wide).decode(head);
  if (binary || isPalFile(head) || start.includes('\0'))
    throw new InputError(`it is binary, and not ${ANNOTATION_FORMATS}`);
  const text = wide ? toUtf8(chunks, wide) : chunks;
  const isFlatFile = flatFileOutline(start.replace(/\r\n?/g, '\n').trimStart()) !== undefined;
  return isFlatFile ? addFlatFile(annotation, text, options) : addRows(annotation, text);
}

export async function readAnnotation(
  raw: RawInput,
  { gunzip, note, features }: AnnotationOptions,
): Promise<Annotation> {
  const named = (message: string): void =>
    note(message.replace(/^(?:warning: )?/, (start) => `${start}${raw.name}: `));
  const options = { gunzip, note: named, features };
  const annotation = new Annotation(features);
  try {
    await addFile(annotation, raw, await unpack(raw, options), options);
  } catch (error) {
    throw withFileName(raw, error);
  }
  return annotation;
}
