/** Which bases pair. */
import { BASE_SETS } from '../../bases/alphabet';
import type { Pairing } from '../../options/shared';

/** A with T, and C with G. */
export const WATSON_CRICK = 0;
/** G·T too. On the minus strand that pair reads C·A on the plus strand. */
export const WOBBLE_PLUS = 1;
export const WOBBLE_MINUS = 2;
export const MIRROR = 3;
export type Rule = typeof WATSON_CRICK | typeof WOBBLE_PLUS | typeof WOBBLE_MINUS | typeof MIRROR;

/** The rule of each strand that a search reads. */
export function rulesOf({ wobble, strand, mirror }: Pairing): Rule[] {
  if (!wobble) return [mirror ? MIRROR : WATSON_CRICK];
  if (strand === 'both') return [WOBBLE_PLUS, WOBBLE_MINUS];
  return [strand === 'plus' ? WOBBLE_PLUS : WOBBLE_MINUS];
}

/** Which of 32 pairs match. Each side is four words, with a one where its letter could be that base. */
// prettier-ignore
export function matching(
  rule: Rule,
  leftA: number, leftC: number, leftG: number, leftT: number,
  a: number, c: number, g: number, t: number,
): number {
  if (rule === MIRROR) return (leftA & a) | (leftC & c) | (leftG & g) | (leftT & t);
  const strict = (leftA & t) | (leftC & g) | (leftG & c) | (leftT & a);
  if (rule === WATSON_CRICK) return strict;
  return strict | (rule === WOBBLE_PLUS ? (leftG & t) | (leftT & g) : (leftC & a) | (leftA & c));
}

/** Whether two sets of bases match. */
export function setsMatch(rule: Rule, left: number, right: number): boolean {
  // prettier-ignore
  return (matching(rule, left, left >> 1, left >> 2, left >> 3, right, right >> 1, right >> 2, right >> 3) & 1) === 1;
}

export function isAmbiguous(set: number): boolean {
  return (set & (set - 1)) !== 0;
}

/** The marks `|`, `:` and a space. */
const [MATCH, LOOSE, MISMATCH] = [0x7c, 0x3a, 0x20];

/** How two letters pair. A match by wobble or by a code is loose. */
export function markOf(
  rule: Rule,
  iupac: boolean,
  leftLetter: number,
  rightLetter: number,
): number {
  const [left, right] = [BASE_SETS[leftLetter], BASE_SETS[rightLetter]];
  const byCode = isAmbiguous(left) || isAmbiguous(right);
  if ((byCode && !iupac) || !setsMatch(rule, left, right)) return MISMATCH;
  return byCode || (rule !== MIRROR && !setsMatch(WATSON_CRICK, left, right)) ? LOOSE : MATCH;
}
