import type { Dialect, Fields } from './flat-file';
import { firstWord } from './sequence-file';

/** A length that stands alone, and a word that ends in one because a long name left it no room. */
const SIZE = /(?<!\S)(\d[\d,]*)(?:\s+(?:bp|aa)\b|(?:bp|aa)\b(?!.*\d\s+(?:bp|aa)\b))/gi;
const JOINED_SIZE = /(?<!\S)(\S*\d)\s+(?:bp|aa)\b/gi;
/** The columns for the name. A number that overflows them is a name and a length. */
const NAME_WIDTH = 16;
/** What a LOCUS line has after the name: the length, molecule, topology, division and date. */
const LOCUS_WORD = /^(?:\d+|bp|aa|\S*[DR]NA|linear|circular|[A-Z]{3}|\d+-\w+-\d+)$/;
const DEEP_INDENT = /^(?:\t|\s{4})/;

interface Locus {
  name: string;
  /** What it gives as the length, if that is not the one found. */
  wrongLength?: string;
  /** What follows the name and the length. */
  rest: string;
}

/** As in "pUC19  2686 bp  DNA  circular SYN 01-JAN-2000". Few programs keep to its columns. */
function readLocus(fields: Fields, found: number): Locus {
  const text = fields.text('LOCUS');
  // The name may hold a size too, as "100 bp ladder" does, so the last one counts.
  const [alone, joined] = [SIZE, JOINED_SIZE].map((sizes) => [...text.matchAll(sizes)].at(-1));
  const size = alone && alone.index >= (joined?.index ?? 0) ? alone : joined;
  if (size === undefined)
    return { name: firstWord(text), rest: text.slice(firstWord(text).length) };
  const [before, word, rest] = [
    text.slice(0, size.index),
    size[1],
    text.slice(size.index + size[0].length),
  ];
  if (size === alone && word.length <= NAME_WIDTH) {
    const isRight = Number(word.replaceAll(',', '')) === found;
    return { name: firstWord(before), wrongLength: isRight ? undefined : word, rest };
  }
  // Only the letters found can tell where "contig_16" ends as a name and starts as a length.
  if (found > 0 && word.endsWith(`${found}`))
    return { name: firstWord(before + word.slice(0, -`${found}`.length)), rest };
  return { name: firstWord(before + word), wrongLength: `"${size[0]}"`, rest };
}

export const GENBANK: Dialect = {
  opening: 'LOCUS',
  firstLine: /^LOCUS\s/,
  description: 'DEFINITION',
  sequence: 'ORIGIN',
  others: ['VERSION'],
  continuesOpening: (line) =>
    DEEP_INDENT.test(line) || (line.match(/\S+/g) ?? []).every((word) => LOCUS_WORD.test(word)),
  nameOf: (fields, found) => fields.versioned('VERSION') ?? readLocus(fields, found).name,
  isCircular: (fields) => /(?<![_-])circular(?!_)/i.test(readLocus(fields, 0).rest),
  wrongLength(fields, found) {
    const says = found > 0 ? readLocus(fields, found).wrongLength : undefined;
    return says === undefined ? undefined : { keyword: 'LOCUS', says };
  },
};
