import type { Dialect, Fields } from './flat-file';
import { firstWord } from './sequence-file';

/** What a file that is made for submission has in place of an accession. */
const PLACEHOLDER = /^(?:X{3,})?$/i;
const SIZE = /(?<![^\s;])(\d+)\s*(?:BP|AA)\b/i;

/** The ID line is as "X56734; SV 1; linear; mRNA; STD; PLN; 1859 BP.". */
function nameOf(fields: Fields): string {
  const id = fields.text('ID');
  const locus = firstWord(id.split(';', 1)[0]);
  const submitted = /(?:^|\s)\*\s+_?([^\s;]+)/.exec(fields.text('AC'))?.[1];
  if (submitted && PLACEHOLDER.test(locus)) return submitted;
  const version = /;\s*SV\s+(\d+)\s*;/.exec(id);
  // Older files give the version its own line.
  return fields.versioned('SV') ?? (version ? `${locus}.${version[1]}` : locus);
}

export const EMBL: Dialect = {
  opening: 'ID',
  firstLine: /^ID\s.*;/,
  description: 'DE',
  sequence: 'SQ',
  others: ['AC', 'SV'],
  continuesOpening: (line) => /^(?:\s|[^\s;]+;|\d+\s+(?:BP|AA)\b|(?:BP|AA)\.)/.test(line),
  nameOf,
  isCircular: (fields) => /;\s*circular\b/i.test(fields.text('ID')),
  wrongLength(fields, found) {
    // A record may leave its sequence out. If it has an SQ line then, that gives an MD5 sum in its place.
    if (found === 0 && fields.text('SQ').includes('MD5')) return undefined;
    for (const keyword of found > 0 ? ['ID', 'SQ'] : ['SQ']) {
      const says = SIZE.exec(fields.text(keyword))?.[1];
      if (says !== undefined && Number(says) !== found) return { keyword, says };
    }
    return undefined;
  },
};
