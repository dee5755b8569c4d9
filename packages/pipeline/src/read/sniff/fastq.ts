/** The outline of FASTQ: a line that starts with "@", a sequence, and a line that starts with "+". */
import { isNucleotides, kindOfLine, type Alphabet } from '@pal/dna/internal';

const LINES_PER_READ = 4;
/** Lines that are enough to tell a wrapped read by. */
const FIRST_LINES = 20;

/** Whether the first lines under a header are a read, though the file ends or goes wrong before any "+". */
function isSureRead(lines: string[], header: string): boolean {
  if (!/^\s*@\S/.test(header)) return false;
  const [first = ''] = lines;
  if (/^(?:[ACGTUN]{2,}|[A-Z]{25,})$/.test(first) || kindOfLine(first) === 'bases') return true;
  const isWrapped =
    lines.length >= FIRST_LINES && lines.every(({ length }) => length === first.length);
  return isWrapped && kindOfLine(lines.join('')) !== 'words';
}

function opensWithRead([header, ...lines]: string[]): boolean {
  if (!header?.startsWith('@')) return false;
  if (isSureRead(lines.slice(0, FIRST_LINES), header)) return true;
  const end = lines.findIndex((line) => /^[+@]/.test(line));
  if (!lines[end]?.startsWith('+')) return false;
  const [read, next] = [lines.slice(0, end), lines[end + 1]];
  const isAsLong = next?.length === read.join('').length;
  // The "+" stands alone or repeats the name. Any other is as likely "+1".
  if (!header.startsWith(`@${lines[end].slice(1).split(/\s/)[0]}`) || /^\+\s/.test(lines[end]))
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

/** Whether a text is a header and then only letters, so that its "+" line may be still to come. */
export function isInFirstRead(head: string): boolean {
  const header = /^\s*@.*/.exec(head)?.[0];
  if (header === undefined) return false;
  const rest = head.slice(header.length);
  return (
    !/[^A-Za-z*.~?_\r\n-]/.test(rest) &&
    !isSureRead(rest.trim().split(/[\r\n]+/, FIRST_LINES), header)
  );
}

/** The alphabet of the reads, if the lines have the outline. They are trimmed, and none is blank. */
export function fastqOutline(lines: string[]): Alphabet | undefined {
  if (!opensWithRead(lines)) return isMostlyReads(lines) ? 'nucleotide' : undefined;
  const read = lines.find((line) => !/^[+@]/.test(line)) ?? '';
  return /[EFILPQ]/i.test(read) && !isNucleotides(new TextEncoder().encode(read))
    ? 'protein'
    : 'nucleotide';
}
