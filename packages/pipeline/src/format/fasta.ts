/** FASTA: the bases of each hit, from the start of its left arm to the end of its right arm. */
import { needsSource } from '../base/input-error';
import type { Note } from '../read/notes';
import { escapeControls } from './escape';
import { recordNames } from './record-names';
import type { Feature, LineFormat, Row } from './rows';

const LINE = /.{1,60}/g;
const LETTERS = 'ACGTUMRWSYKVHDBN';
const COMPLEMENTS = 'TGCAAKYWSRMBDHVN';

function reverseComplement(sequence: string): string {
  const complements = sequence.includes('U') ? COMPLEMENTS.replace('T', 'U') : COMPLEMENTS;
  return [...sequence]
    .reverse()
    .map((letter) => complements[LETTERS.indexOf(letter)] ?? letter)
    .join('');
}

/** A FASTA name ends at the first space. */
function oneWord(name: string): string {
  return escapeControls(name).replace(/\s/g, '_');
}

/**
 * A hit is named as `samtools faidx` names a region, which counts from 1 as `--region` does. One that
 * pairs only on the minus strand is given as that strand reads, so that it folds.
 */
export function fasta(feature: Feature, note: Note): LineFormat {
  const nameOf = recordNames({ escape: oneWord, warning: () => undefined }, note);
  const line = (row: Row): string => {
    const { start, end } = row as Record<string, number>;
    if (start === end) return '';
    if (typeof row.sequence !== 'string') throw needsSource('for --format fasta');
    const isMinus = row.strand === '-';
    const sequence = isMinus ? reverseComplement(row.sequence) : row.sequence;
    const name = `${nameOf(row)}:${start + 1}-${end}${isMinus ? '/rc' : ''}`;
    return `>${name} ${feature.name(row)}\n${sequence.replace(LINE, '$&\n')}`;
  };
  return { detail: 'sequence', header: '', line };
}
