/** The sequence of a GenBank or EMBL record, copied without the rest of the record. */
import { isNucleotides, kindOfLine, type Alphabet } from '@pal/dna/internal';

/** `ORIGIN` may have a remark after it, or the sequence itself if a paste has lost its line ends. */
const FIRST_LINE =
  /^(\s*)(?:ORIGIN(?=[^\S\n]+1\s+[a-z]{6,}\b)|ORIGIN\b.*|SQ[^\S\n]+Sequence\b.*;|SQ[^\S\n]*(?=\n))/i;
const NUMBERED = /^(?:(\d+)\s+)?([a-z][a-z\s]*?)(?:\s+(\d+))?$/i;

/** A text without the lines that open and close a block. The other lines keep their numbers. */
export function withoutFrame(text: string): string {
  const inner = text.replace(FIRST_LINE, '$1').trimEnd();
  return inner.endsWith('//') ? inner.slice(0, -2) : inner;
}

/** Whether lines are numbered by their bases, as GenBank does before each line and EMBL after it. */
function areNumbered(lines: string[]): boolean {
  const parts = lines.map((line) => NUMBERED.exec(line)?.slice(1) ?? []);
  const sizes = parts.map(([, letters = '']) => letters.replace(/\s/g, '').length);
  if (parts.length === 1) {
    const [[first, , last]] = parts;
    return first === '1' || Number(last) === sizes[0];
  }
  const follows = ([first, , last]: string[], i: number): boolean =>
    Number(first) === Number(parts[i][0]) + sizes[i] ||
    Number(last) === Number(parts[i][2]) + sizes[i + 1];
  const isCounted = parts.slice(1).map(follows);
  // A row of a sheet is numbered too, but by ones. A copy may start or end inside a line.
  return sizes[0] > 1 && 2 * isCounted.filter(Boolean).length >= isCounted.length;
}

/** The alphabet of a block, if a text is one. */
export function blockOutline(text: string): Alphabet | undefined {
  const inner = withoutFrame(text);
  const lines = inner
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  const isSequence = (line: string): boolean => /^[a-z\d\s]+$/i.test(line);
  // After an opening line, a fault further down is for the parser to name.
  const mayHaveFaults = FIRST_LINE.test(text) && !/^(?:LOCUS|ID)\s/m.test(text);
  if (lines.length === 0 || !(mayHaveFaults || lines.every(isSequence))) return undefined;
  const [isFramed, kind] = [inner !== text.trimEnd(), kindOfLine(lines[0].toUpperCase())];
  // Words can pass for protein, so that takes more proof.
  const isInTens = /^(?:\d+\s+)?(?:[a-z]{10}(?:\s+|$)){2}/i.test(lines[0]);
  const isBlock =
    kind === 'bases'
      ? isFramed || areNumbered(lines)
      : (isInTens || (isFramed && kind !== 'words')) && areNumbered(lines);
  if (!isBlock) return undefined;
  return isNucleotides(new TextEncoder().encode(lines.join(''))) ? 'nucleotide' : 'protein';
}
