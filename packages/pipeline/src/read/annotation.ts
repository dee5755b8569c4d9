/** Reads a file of features: GFF3, GTF, BED, GenBank, EMBL or SnapGene. */
import { GenBankParser } from '@pal/dna';
import { isPalFile } from '@pal/serialize';
import { sniffUtf16 } from '@pal/text';
import { InputError } from '../base/input-error';
import { Annotation } from '../features/annotation';
import { addBedLine } from '../features/bed';
import type { FeatureList } from '../features/feature-list';
import { atLine, isRow } from '../features/fields';
import { addGffLine, endsGffRows, isGffRow } from '../features/gff';
import type { FeatureTypes } from '../features/types';
import { snapGeneBatches } from './binary';
import { blame } from './blame';
import { lineDecoder } from './decode';
import { featureTables } from './feature-tables';
import { linesOf } from './text-lines';
import { unpack, type ReadOptions } from './open';
import { toUtf8, type Chunks, type Peeked, type RawInput } from './raw-input';
import { flatFileOutline } from './sniff/flat-file';
import { sniffBinary } from './sniff/sniff';

const FORMATS = 'GFF3, GTF, BED, GenBank, EMBL or SnapGene';

interface AnnotationOptions extends Pick<ReadOptions, 'gunzip' | 'note'> {
  features: FeatureTypes;
}

/** The first row tells BED from GFF and GTF, unless a directive has. */
function formatOf(line: string): typeof addBedLine | undefined {
  if (/^##gff-version/i.test(line)) return addGffLine;
  if (/^[>@]/.test(line)) throw new InputError(`it holds sequences alone: give ${FORMATS}`);
  if (!isRow(line)) return undefined;
  return isGffRow(line) ? addGffLine : addBedLine;
}

async function addRows(annotation: Annotation, chunks: Chunks): Promise<void> {
  let addLine: typeof addBedLine | undefined;
  let number = 0;
  /** Tells whether more rows may follow. */
  const addLines = (lines: string[]): boolean => {
    for (const line of lines) {
      number++;
      if (addLine === addGffLine && endsGffRows(line)) return false;
      (addLine ??= formatOf(line))?.(annotation, line);
    }
    return true;
  };
  for await (const lines of linesOf(chunks, lineDecoder(undefined))) {
    try {
      if (!addLines(lines)) return;
    } catch (error) {
      throw atLine(number, error);
    }
  }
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
    throw new InputError(`it is binary, and not ${FORMATS}`);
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
    throw blame(raw, error);
  }
  return annotation;
}
