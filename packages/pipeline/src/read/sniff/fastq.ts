/** The outline of FASTQ: a line that starts with "@", a sequence, and a line that starts with "+". */
import { isNucleotides, kindOfLine, type Alphabet } from '@pal/helpers';

const LINES_PER_READ = 4;
/** What is a sequence right after a header, though the file ends or goes wrong before any "+". */
const SURE_READ = /^(?:[ACGTUN]{2,}|[A-Z]{25,})$/;

function opensWithRead([header, ...lines]: string[]): boolean {
  if (!header?.startsWith('@') || lines.length === 0) return false;
  if (/^@\S/.test(header) && (SURE_READ.test(lines[0]) || kindOfLine(lines[0]) === 'bases'))
    return true;
  const end = lines.findIndex((line) => /^[+@]/.test(line));
  const [read, separator = '', next] = [lines.slice(0, end), lines[end], lines[end + 1]];
  if (!separator.startsWith('+')) return false;
  const isAsLong = next?.length === read.join('').length;
  if (separator !== '+' && !header.slice(1).startsWith(separator.slice(1).split(/\s/)[0] || ' '))
    return isAsLong && isNucleotides(new TextEncoder().encode(read.join('')));
  if (read.length === 0) return next === undefined || next.startsWith('@');
  return isAsLong || read.every((line) => kindOfLine(line) !== 'words');
}

/** Whether half of the lines are reads, as when only the start of a file is damaged. */
function isMostlyReads(lines: string[]): boolean {
  const reads = lines.filter(
    (line, i) =>
      line.startsWith('@') && lines[i + 2]?.startsWith('+') && kindOfLine(lines[i + 1]) === 'bases',
  );
  return reads.length > 0 && 2 * LINES_PER_READ * reads.length >= lines.length;
}

/** The alphabet of the reads, if the lines have the outline. They are trimmed, and none is blank. */
export function fastqOutline(lines: string[]): Alphabet | undefined {
  if (!opensWithRead(lines)) return isMostlyReads(lines) ? 'nucleotide' : undefined;
  const read = lines.find((line) => !/^[+@]/.test(line)) ?? '';
  return /[EFILPQ]/i.test(read) && !isNucleotides(new TextEncoder().encode(read))
    ? 'protein'
    : 'nucleotide';
}
