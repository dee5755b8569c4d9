/**
 * The best cut of a prefix is a last palindrome, after the best cut of what is left. To add a palindrome
 * to a text changes its fewest pieces by at most 1, up or down. So the prefixes that compete at one place
 * differ by at most 2, and the low bits of their numbers tell which is best.
 *
 * The short palindromes that end at a place are the bits of a word, and are all tried at once, with no
 * branch. Most texts have few long ones, which are left to `Series`.
 */
import { symbolsOf, type SymbolSequence } from '@pal/helpers';
import { matchMaskReader } from './match-masks';
import { gap, Series, SHORT } from './series';
import type { Span } from './span';
import { isZero } from './zero';

/** Symbols solved at a time. */
const BATCH = 1 << 10;

/** What is known of the prefixes that are solved. The first three are indexed by a prefix's end. */
type Prefixes = [
  /** The low byte of its fewest pieces. */
  fewest: Uint8Array,
  /** The length of its last piece, or 0 where `Series` chose that. */
  lasts: Uint8Array,
  /** The length at those other ends. Most of this memory is never touched. */
  otherLasts: Int32Array,
  /** The variables of `solve`, from one batch to the next. */
  carried: Int32Array,
];

/** Solves the next prefixes, from the match masks of their last symbols. */
function solve(
  [fewest, lasts, otherLasts, carried]: Prefixes,
  series: Series,
  masks: Int32Array,
  solved: number,
): void {
  // Of the last prefix: its fewest pieces, and bit i if a palindrome of i + 1 symbols ends it.
  let pieces = carried[0];
  let lengths = carried[1];
  // How many more pieces each of the last 32 prefixes has, modulo 8. The last is in bit 0 of each word.
  let ones = carried[2];
  let twos = carried[3];
  let fours = carried[4];
  let isLong = series.isLong;
  for (let i = 0, end = solved + 1; i < masks.length; i++, end++) {
    const mayBeLong = isLong || lengths >>> (SHORT - 2) !== 0;
    lengths = ((lengths << 2) | 0b11) & masks[i];
    // One piece fewer is 111, and two fewer are 110. If no start has fewer, the last piece is one symbol.
    const fewer = lengths & fours & twos;
    const twoFewer = fewer & ~ones;
    let change = isZero(fewer) + isZero(twoFewer) - 1;
    lasts[end] = SHORT - Math.clz32(twoFewer | (fewer & -isZero(twoFewer)) | 1);
    if (mayBeLong) {
      const start = series.best(end, end - lasts[end]);
      change = gap(fewest[start] + 1, pieces);
      otherLasts[end] = end - start;
      lasts[end] = 0;
      isLong = series.isLong;
    }
    fewest[end] = pieces = (pieces + change) | 0;
    // Subtracts the change from all 32 differences, and makes room for the new prefix's, which is 0.
    const flips = -(change & 1);
    const adds = change >> 1;
    const carry = flips & ~(ones ^ adds);
    fours = (fours ^ (carry & ~(twos ^ adds))) << 1;
    twos = (twos ^ carry) << 1;
    ones = (ones ^ flips) << 1;
  }
  carried.set([pieces, lengths, ones, twos, fours]);
}

function spansOf([, lasts, otherLasts, [pieces]]: Prefixes): Span[] {
  const spans = new Array<Span>(pieces);
  for (let i = pieces - 1, end = lasts.length - 1; i >= 0; i--) {
    const start = end - (lasts[end] || otherLasts[end]);
    spans[i] = { start, end };
    end = start;
  }
  return spans;
}

/**
 * The fewest palindromes that make up a text, from left to right, in O(n log n) time (Rubinchik and
 * Shur, 2015). A string counts in code points.
 *
 * @example
 * factorize('abaab'); // [{ start: 0, end: 1 }, { start: 1, end: 5 }]
 */
export function factorize(text: SymbolSequence): Span[] {
  const symbols = symbolsOf(text);
  const { length } = symbols;
  const [fewest, lasts] = [new Uint8Array(length + 1), new Uint8Array(length + 1)];
  const prefixes: Prefixes = [fewest, lasts, new Int32Array(length + 1), new Int32Array(5)];
  const series = new Series(symbols, fewest);
  const readMasks = matchMaskReader(symbols);
  const batch = new Int32Array(Math.min(BATCH, length));
  for (let start = 0; start < length; start += BATCH) {
    const masks = batch.subarray(0, length - start);
    readMasks(start, masks);
    solve(prefixes, series, masks, start);
  }
  return spansOf(prefixes);
}
