/** The records of a sequence file in any format, each under a name of its own. */
import { DnaIndex } from '@pal/dna';
import { isNucleotides } from '@pal/dna/internal';
import { DRAFT } from '@pal/helpers';
import { InputError } from '../base/input-error';
import type { Annotation } from '../features/annotation';
import { headerDecoder } from './decode';
import { featureTables } from './feature-tables';
import { Namer } from './names';
import { fewWarnings } from './notes';
import { parserFor, type Parsed } from './parsers';
import type { Chunks } from './raw-input';
import { lazyRecord, type Draft, type SourceOptions, type SourceRecord } from './records';
import type { Sequences } from './sniff/sniff';

/** How assemblers and NCBI tag a circle in a header: `circular=true` or `[topology=circular]`. */
const CIRCLE_TAG =
  /(?<![a-z]|no[nt]?[_-])(?:circular\s*=\s*"?(?:true|yes|y|1)|topology\s*=\s*"?circular)(?![a-z\d])/i;
/** GetOrganelle ends the header so. */
const CIRCLE_ENDING = /\(circular\)$/i;

/** A larger file is seldom one record. */
const MAX_FIRST_ROOM = 1 << 28;

interface SequenceOptions extends SourceOptions, Sequences {
  /** The bytes of the file, or 0 if they are not known. */
  size: number;
  /** Whether a record of protein deserves a warning. */
  expectsNucleotides: boolean;
  /** The records that rows of GFF3 tag as circular. */
  circles?: Set<string>;
  /** The features in those rows. */
  annotation?: Annotation | undefined;
}

/** Gives a function that tells whether a record is to be taken for a circle because of its tag. */
function tagReader({
  taggedCircles,
  circles,
  note,
}: SequenceOptions): (record: Parsed, name: string) => true | undefined {
  let isWatching = taggedCircles !== undefined;
  return ({ name: given, description }, name) => {
    if (!isWatching) return undefined;
    const hasTag = (text: string): boolean => text.includes('=') && CIRCLE_TAG.test(text);
    const header = description || given;
    const hasEnding = header.endsWith(')') && CIRCLE_ENDING.test(header);
    if (!hasEnding && !hasTag(description) && !hasTag(given) && !circles?.has(given))
      return undefined;
    if (taggedCircles === 'take') return true;
    isWatching = false;
    note(
      `"${name}" is tagged as circular but taken as linear; --circular-if-tagged takes such records for circles`,
    );
    return undefined;
  };
}

/** The first long record gets room for the whole file, and each later one for the record before it. */
function drafter(size: number): () => Draft {
  let last = { length: size <= MAX_FIRST_ROOM ? size : 0 };
  return () => {
    const draft = DnaIndex[DRAFT](last.length);
    last = draft;
    return draft;
  };
}

function drafted(
  { name, circular, features, isRenamed, mask }: SourceRecord,
  draft: Draft,
): SourceRecord {
  return lazyRecord({ name, circular, features, isRenamed, mask, draft }, () =>
    draft.index().letterBytes(),
  );
}

export async function* sequenceBatches(
  chunks: Chunks,
  options: SequenceOptions,
): AsyncGenerator<Iterable<SourceRecord>> {
  const { format, encoding, expectsNucleotides, note } = options;
  const circleByTag = tagReader(options);
  const tables = featureTables(options);
  const settings = {
    ...tables.options,
    borrow: true,
    mask: options.masks,
    decodeHeader: headerDecoder(encoding, note),
    ...(options.drafts && { [DRAFT]: drafter(options.size) }),
  };
  const parser = parserFor(options, settings);
  const namer = new Namer(note);
  const [warnOfProtein, warnOfSkipped] = [fewWarnings(note), fewWarnings(note)];
  // Such a record may describe a sequence that is kept elsewhere, which is not an empty one.
  const isAnnotated = format === 'genbank' || format === 'embl';
  const isFasta = format === 'fasta' || format === 'bare';
  let holdsSequence = false;

  function* named(records: Iterable<Parsed>): Generator<SourceRecord> {
    for (const record of records) {
      const { name: given, sequence, hasHeader = true } = record;
      const name = namer.next(given, hasHeader);
      const features = isAnnotated
        ? tables.take(record.circular === true)
        : options.annotation?.lists.get(given);
      if (isAnnotated && sequence.length === 0) {
        warnOfSkipped(`skipped "${name}", which holds no sequence`);
        continue;
      }
      holdsSequence = true;
      if (expectsNucleotides && !isNucleotides(sequence))
        warnOfProtein(`"${name}" does not look like DNA, and may be protein`);
      const circular = isFasta ? circleByTag(record, name) : record.circular;
      const found = {
        name,
        content: sequence,
        mask: record.mask,
        original: record.original,
        features,
        circular,
        isRenamed: name !== given,
      };
      yield record[DRAFT] ? drafted(found, record[DRAFT] as Draft) : found;
    }
  }
  for await (const chunk of chunks) yield named(parser.push(chunk));
  yield named(parser.finish());
  if (isAnnotated && !holdsSequence)
    throw new InputError('its records hold no sequence: download them with it, or as FASTA');
}
