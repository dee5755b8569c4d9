/** The kinds of file that pal does not read, known so that none is searched as prose. */
import { kindOfLine } from '@pal/dna/internal';

const UNPACK = 'unpack it first, or use gzip';
const CONVERT = 'convert it to FASTA first';
const NO_SEQUENCE = 'give the sequence itself';

/** Binary formats, by their first bytes read as Latin-1. */
const BINARY: [RegExp, string][] = [
  [/^PK(\cC\cD|\cE\cF)/, `a zip archive: ${UNPACK}`],
  [/^BZh\d1AY&SY/, `bzip2: ${UNPACK}`],
  [/^\xfd7zXZ/, `xz: ${UNPACK}`],
  [/^\(\xb5\/\xfd/, `zstd: ${UNPACK}`],
  [/^[^]{257}ustar[\0 ]/, 'a tar archive: unpack it first'],
  [/^%PDF-\d/, 'a PDF: extract its text first'],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, 'UTF-32: convert it to UTF-8 first'],
  [/^BAM\cA|^CRAM[\cA-\cD]/, `BAM or CRAM: ${CONVERT}`],
  [/^BCF[\cB\cD]/, `BCF: ${NO_SEQUENCE}`],
  [/^(ABIF|\.scf)\0/, `a trace (ABI or SCF): ${CONVERT}`],
  [/^\.sff\0/, `SFF: ${CONVERT}`],
  [/^NCBI\.sra/, `an SRA archive: ${CONVERT}`],
  [/^:=\xe9k|^k\xe9=:/, `nib: ${CONVERT}`],
];

/** Formats that say what they are in their first lines. */
const SIGNED: [RegExp, string, string][] = [
  [/^@(?:HD|SQ|RG|PG)\t[A-Z]{2}:|^@CO\t.*\n@/, 'SAM', CONVERT],
  [/^##fileformat=VCF|^(?:##.*\n){0,999}#CHROM\s+POS\s/, 'VCF', NO_SEQUENCE],
  [
    /^CLUSTAL(?: ?[WXO2]\b|.*alignment)|^(?:MUSCLE|PROBCONS|MSAPROBS|Kalign) .*multiple sequence alignment/,
    'a Clustal alignment',
    CONVERT,
  ],
  [/^# STOCKHOLM \d/, 'a Stockholm alignment', CONVERT],
  [/^#FormatVersion Mauve/, 'an XMFA alignment', CONVERT],
  [/^#NEXUS\b/i, 'NEXUS', CONVERT],
  [/^#mega\s*\n/i, 'a MEGA alignment', CONVERT],
  [/^##maf\b|^a(?: \w+=\S+)*\ns \S+ +\d+ +\d+ [+-] /m, 'a MAF alignment', CONVERT],
  [
    /^\d+[ \t]+\d+[ \tA-Z]*\n+(?!>).{1,40}?(?:[A-Z?-]{4}[A-Z?.* -]*|[acgtun-]{4}[acgtun? -]*)\n/,
    'a PHYLIP alignment',
    CONVERT,
  ],
  [/^!![AN]A_|^(?!>).{0,200}\bCheck: +\d+ +\.\.\s*$/m, 'GCG or MSF', CONVERT],
  [/^>(?:[PF]1|[DR][LC1]|N[13]|XX);.*\n(?=.*[a-z]).*[a-z][ ,:]/, 'PIR', CONVERT],
  [/^AS +\d+ +\d+\s+CO /, 'an ACE assembly', CONVERT],
  [/^ENTRY {6}.*\n(?:.*\n){0,999}SEQUENCE\s+5 +10 /, 'CODATA', CONVERT],
  [/^CO\t\S+\nNR\t\d/, 'a MIRA assembly', CONVERT],
  [/^(?:Seq-entry|Seq-submit|Bioseq(?:-set)?) ::=/, "NCBI's ASN.1", CONVERT],
  [
    /^HEADER {4}.{40}\d\d-[A-Z]{3}-\d\d|^(?:ATOM {2}|HETATM)[ \d]{5} .{18}(?: *-?\d+\.\d{3}){3}/m,
    'a PDB structure',
    NO_SEQUENCE,
  ],
  [/^data_\S+\s+(?:#\s+)?(?:_\w+\.|loop_)/, 'an mmCIF structure', NO_SEQUENCE],
  [/^(?:T?BLAST[NPX]|RPS-?BLAST|PSIBLAST) \d+\.\d/, 'a BLAST report', NO_SEQUENCE],
  [/^HMMER\d[./]/, 'an HMMER profile', NO_SEQUENCE],
  [/^psLayout version/, 'PSL', NO_SEQUENCE],
  [/^>Feature \S.*\n[<>]?\d+\t[<>]?\d+\t/, "NCBI's feature table", NO_SEQUENCE],
];

/** Formats that are known by their first lines after any comments. */
const ROWS: [RegExp, string, string][] = [
  [/^[^\t\n]+\t\d+\t\S+\t\d+\t\d+\t(?:\*|\d[\dMIDNSHP=X]+)\t/, 'SAM', CONVERT],
  [/^BEGIN_SEQUENCE /, 'PHD', CONVERT],
  [/^H\tVN:Z:|^S\t\S+\t(?:\d+\t)?(?:\*|[ACGTN]+)\s/i, 'a GFA graph', CONVERT],
  [/^\S+(?:\t\d+){3}\t[+-]\t\S+(?:\t\d+){3}/, 'PAF', NO_SEQUENCE],
  [/^(?:\d+\t){8}[+-]{1,2}\t/, 'PSL', NO_SEQUENCE],
  [/^\S+(?:\t\d+){3}\t[ADFGOPWNU]\t/, 'AGP', NO_SEQUENCE],
  [/^(?:fixed|variable)Step\s+chrom=|^track\s.*type=wiggle/, 'a wiggle track', NO_SEQUENCE],
  [
    /^track\s+\w+=|^browser position |^(?:chr|scaffold|contig|[A-Z]{2}_?\d{5})\S*\t\d+\t\d+\s|^\S+\t\d+\t\d+\t.*\t[\d.]+\t[+.-]\s/i,
    'BED',
    'give the sequence itself, and this file as --regions',
  ],
  [
    /^>.*\n(?:\d+[ \t]+){3}[\d \t]*\n(?![A-Za-z \t]*[A-Za-z])/,
    'a file of qualities or counts',
    NO_SEQUENCE,
  ],
  [/^[>@].*\n[ACGT][0-3.]{9,}\n/, 'in color space', 'convert it to bases first'],
  [/^\(+[\w'.|/-]+:\d[\d.e-]*,/, 'a Newick tree', NO_SEQUENCE],
];

/** A run of bases, one of codons, and one of residues. Capitals with B, J, O, U or Z are more likely words. */
const BASE_RUN = /(?<![a-z])[acgtun][acgtun-]{8,}[acgtun](?![a-z])/gi;
const CODON_RUN = /(?:[ACGTU.-]{3} ){6,}/g;
const RESIDUE_RUN =
  /(?<![A-Za-z])(?:[AC-IK-NP-TV-Y*.-]{25,}|(?:[AC-IK-NP-TV-Y.-]{10} ){3,9})(?![A-Za-z]{11})/g;
/** The fewest different letters in each, so that "aaaa…" and "ABAB…" stay text. */
const MIN_BASE_KINDS = 3;
const MIN_RESIDUE_KINDS = 9;
/** A text is about sequences if they fill this much of it, and at least so many letters. */
const MIN_SHARE = 1 / 3;
const MIN_LETTERS = 30;

const NUMBERED_NAME = /[a-z][_.-]?\d/i;

export function refusal(what: string, advice: string): string {
  return `it is ${what}, which pal does not read: ${advice}, or search it as prose with --mode text`;
}

export const GFF_WITHOUT_SEQUENCE =
  'it is GFF or GTF with no ##FASTA part, so it holds no sequence: give the sequence itself and this file as --annotation, or search it as prose with --mode text';

/** Why a binary file is refused, if it is of a known kind. */
export function refuseBinary(start: string): string | undefined {
  const what = BINARY.find(([magic]) => magic.test(start))?.[1];
  return what && `it is ${what}`;
}

/** Why a text is refused, if it is of a known kind. `rows` is the same with no comments. */
export function refuseNamed(text: string, rows: string): string | undefined {
  const [, what, advice] =
    SIGNED.find(([sign]) => sign.test(text)) ?? ROWS.find(([row]) => row.test(rows)) ?? [];
  return what && refusal(what, advice as string);
}

function lettersInRuns(line: string): number {
  const sum = (run: RegExp, kinds: number): number =>
    (line.match(run) ?? []).filter((found) => new Set(found).size >= kinds).join('').length;
  return Math.max(
    sum(BASE_RUN, MIN_BASE_KINDS),
    sum(CODON_RUN, MIN_BASE_KINDS),
    sum(RESIDUE_RUN, MIN_RESIDUE_KINDS),
  );
}

/** Whether a line has a name or another field beside its sequence. */
function isLabeled(line: string): boolean {
  const [first, ...rest] = line.split(/[\s,;"]+/).filter((field) => /[a-z]/i.test(field));
  if (rest.length === 0) return false;
  const isShortName = first.length < rest[0].length && !/^[acgtun-]+$/i.test(first);
  return (
    isShortName ||
    [first, ...rest].some((field) => NUMBERED_NAME.test(field) || kindOfLine(field) === 'words')
  );
}

/** Whether a line with no sequence is words, or a name that lacks its ">". */
function isRemark(line: string, place: number): boolean {
  const kind = kindOfLine(line);
  const isName = /[^acgtun\W\d]/i.test(line) && (place === 0 || NUMBERED_NAME.test(line));
  return kind === 'words' || (kind === 'unsure' && isName);
}

/**
 * Why a text of no known kind is refused, if much of it is sequences and they do not stand alone.
 * With `isTakenForFasta`, lines of words are left for that parser to name.
 */
export function refuseUnnamed(lines: string[], isTakenForFasta: boolean): string | undefined {
  const inRuns = lines.map(lettersInRuns);
  const letters = inRuns.reduce((sum, count) => sum + count, 0);
  if (lines.length < 2 || letters < MIN_LETTERS) return undefined;
  if (letters < MIN_SHARE * lines.join('').replace(/\s/g, '').length) return undefined;
  const isMixed = (line: string, i: number): boolean =>
    inRuns[i] > 0 ? isLabeled(line) : !isTakenForFasta && isRemark(line, i);
  return lines.some(isMixed) ? refusal('a list or an alignment of sequences', CONVERT) : undefined;
}
