/**
 * Finds the bases of an oligo that is written as for an order form or a paper, such as
 * `5'-/5Phos/G*C*rGrA TCC-3'`. Every reader of primers goes by these rules.
 */
import { show } from '@pal/helpers';
import { BACKWARDS, FIVE_PRIME, PRIMED, withoutEnds } from './ends';
import { baseOfModification } from './modifications';

export interface Oligo {
  /** Its bases, or its text as it was if it has no marks. */
  bases: string;
  isMarked: boolean;
  /** Says how a sign was read that has two meanings. */
  doubt?: string;
}

export interface OligoFault {
  fault: string;
  /** The lines of the text that come before the faulty one. */
  linesBefore: number;
}

/** A longer sequence with stars is a padded contig. */
const MAX_BONDED = 300;
/** The least share of A, C, G, T, U and N in what is meant for bases. English has a third. */
const PLAIN_SHARE = 0.6;

/** Most text has none of what a mark needs, and is passed at once. */
const MAY_BE_MARKED =
  /[^A-Za-z\s.-]|[rmdfp][ACGTU]|^\s*(?:(?:[rR][\w ]){8}|\w{1,12} ?[ -]\s*\w)|\w ?[ -] ?\w{1,12}\s*$/;
const BASES_NEARBY = /(?:[ACGTUN][\s*+-]{0,2}[rm]?){6}/i;
const BRACKETED = /-?(?:\/([^/\n]{1,40})\/|\[([^\]\n]{1,40})\]|\((?![53]\W)([^)\n]{1,40})\))-?/g;
/** Ribose, 2'-O-methyl, deoxyribose and 2'-fluoro. The first three are also ambiguity codes. */
const SUGAR = /[rmdf](?=\s*[ACGTU])/g;
const SURE_SUGARS = /(?:[rmdf]\+?[ACGTU][\s*]*){2}|[rm]U|f[ACGU]/;
const RNA_IN_ONE_CASE = /^(?=[^]*c)(?=[^]*g)\s*(?:r[acgu][\s*]*){8,}$/i;
const LOCKED = /\+(?=[ACGTU])/gi;
const BONDED = /^\s*[A-Z][A-Z\s]*(?:\*\s*[A-Z][A-Z\s]*)+$/i;
const SURE_BONDS = /^\s*\w\*|\*\w\*|\*\w\s*$/;
/** A word beside a dash at either end, which is not bases alone. */
const UNKNOWN_LABEL =
  /(?=\w)(?<=^\s*)(?![ACGTUN]+-)\w{1,12}(?=-[ACGTUN]{6})|(?<=[ACGTUN]{6}-)(?![ACGTUN]+\s*$)\w{1,12}(?=\s*$)/i;
/** Inosine, a capital I, is a base. So are the ambiguity codes. */
const NOT_A_BASE = /[^ACGTUNRYSWKMBDHVXIacgtunryswkmbdhvx\s\d-]|[A-Za-z]\d|\d[A-Za-z]/;

/** Puts plain spaces and dashes for those of a word processor. */
function plainSigns(text: string): string {
  return text
    .replace(/[\xad\u200b-\u200d\u2060\ufeff]/g, '')
    .replace(/[^\S\n]/g, ' ')
    .replace(/[\u2010-\u2015\u2212]/g, '-');
}

function withoutModifications(text: string): string {
  return text.replace(BRACKETED, (whole, slashed, square, round) => {
    return baseOfModification(slashed ?? square ?? round) ?? whole;
  });
}

/** Whether a text is meant for bases, though it may have faults. */
export function resemblesBases(text: string): boolean {
  if (!BASES_NEARBY.test(text)) return false;
  const letters = text
    .replace(BRACKETED, '')
    .replace(/r(?=[acgu])|m(?=[ACGU])/gi, '')
    .replace(/[^a-z]/gi, '');
  return letters.replace(/[^ACGTUN]/gi, '').length >= Math.max(1, PLAIN_SHARE * letters.length);
}

/** Whether a line with a fault is an oligo, and neither a remark about one nor a row of a table. */
export function isOneOligo(line: string): boolean {
  return resemblesBases(line) && !/[\t,;|:={}]|\S{4} +\S{4}/.test(line);
}

/** A line without its marks, to tell a file's format by. If it has a fault, its bases will do. */
export function roughBases(line: string): string {
  if (!BASES_NEARBY.test(line)) return line;
  const oligo = readOligo(line);
  if ('bases' in oligo) return oligo.bases;
  return isOneOligo(line) ? line.toUpperCase().replace(/[^ACGTU]/g, '') : line;
}

/** `isOligo` says that there is other cause to take the text for an oligo. */
function readSugars(text: string, isOligo: boolean): Oligo {
  if (RNA_IN_ONE_CASE.test(text)) return { bases: text.replace(/r/gi, ''), isMarked: true };
  const bases = text.replace(SUGAR, '');
  if (SURE_SUGARS.test(text)) return { bases, isMarked: true };
  const sign = /[rmd][ACGT]/.exec(text)?.[0];
  // Other small letters show that these are codes too.
  if (sign === undefined || (isOligo ? /[ryswkmbdhv]/ : /[a-z]/).test(bases))
    return { bases: text, isMarked: false };
  const [letter, code] = [sign[0], sign[0].toUpperCase()];
  const doubt = isOligo
    ? `the "${letter}" of "${sign}" was read as a sugar and left out: write "${code}" for the ambiguity code`
    : `the "${letter}" of "${sign}" was read as the ambiguity code ${code}: remove it if it stands for a sugar`;
  return { bases: isOligo ? bases : text, isMarked: isOligo, doubt };
}

/** A star is a phosphorothioate bond in an oligo, and a gap in an alignment. */
function readBonds(oligo: Oligo): Oligo {
  const { bases, isMarked } = oligo;
  const mayBeBonded = bases.length <= 2 * MAX_BONDED && BONDED.test(bases);
  if (isMarked || (mayBeBonded && SURE_BONDS.test(bases)))
    return { ...oligo, bases: bases.replaceAll('*', ''), isMarked: true };
  const doubt = `"*" was read as a gap, which takes a position: remove it if it is a phosphorothioate bond`;
  return mayBeBonded ? { ...oligo, doubt } : oligo;
}

function faultAt(text: string, at: number, fault: string): OligoFault {
  return { fault, linesBefore: text.slice(0, at).split('\n').length - 1 };
}

/** The first thing that is not a base, in a text whose marks are off. */
function faultIn(text: string): OligoFault | undefined {
  if (BACKWARDS.test(text))
    return faultAt(text, text.search(BACKWARDS), "it is written from 3' to 5': turn it around");
  if (FIVE_PRIME.test(text) && /[ACGTU]{3}[^]*\n\s*5/i.test(text.slice(0, 2 * MAX_BONDED))) {
    const advice = 'give each a header of its own, or use --each-line';
    return faultAt(text, text.search(FIVE_PRIME), `another sequence starts here: ${advice}`);
  }
  const label = new RegExp(BRACKETED.source).exec(text) ?? UNKNOWN_LABEL.exec(text);
  if (label) {
    const advice = 'remove it, or write the bases that it stands for';
    const fault = `${show(label[0])} is not a modification that pal knows: ${advice}`;
    return faultAt(text, label.index, fault);
  }
  const stray = NOT_A_BASE.exec(text);
  return stray ? faultAt(text, stray.index, `${show(stray[0])} is not a base`) : undefined;
}

/**
 * Reads a text whose lines end in `\n`. One with no marks is left to the rules of FASTA, unless it
 * `isCell` of a sheet, which holds an oligo and never a row of an alignment.
 */
export function readOligo(text: string, isCell: boolean = false): Oligo | OligoFault {
  const unmarked = { bases: text, isMarked: false };
  if (!isCell && !MAY_BE_MARKED.test(text)) return unmarked;
  const plain = plainSigns(text).trimEnd();
  const inner = withoutEnds(withoutModifications(plain)).replace(LOCKED, '');
  const hasMarks = inner.trim() !== plain.trim();
  const sugars = readSugars(inner, isCell || hasMarks);
  const oligo = readBonds({ ...sugars, isMarked: sugars.isMarked || isCell || hasMarks });
  const fault = faultIn(oligo.bases);
  // These signs are never part of a sequence. Letters and dashes may be protein or an alignment.
  const isSure = isCell || PRIMED.test(plain) || /\/\w|\[/.test(plain);
  if (fault && (isSure || isLabeled(oligo))) return fault;
  if (fault || !oligo.isMarked) return { ...unmarked, doubt: oligo.doubt };
  if (!isSure && inner.includes('--')) return unmarked;
  const bases = oligo.bases.replace(/[\s\d-]/g, '').replaceAll('I', 'N');
  return { ...oligo, bases, isMarked: bases !== text };
}

/** Whether a text with a fault is an oligo all the same, by its marks or a label that is no bases. */
function isLabeled({ bases, isMarked }: Oligo): boolean {
  const label = UNKNOWN_LABEL.exec(bases)?.[0] ?? '';
  return (isMarked || NOT_A_BASE.test(label)) && resemblesBases(bases);
}
