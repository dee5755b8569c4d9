/**
 * The best cut of a prefix is a last palindrome, after the best cut of what is left. To add a palindrome
 * to a text changes its fewest pieces by at most 1, up or down. So the prefixes that compete at one place
 * differ by at most 2, and the low bits of their numbers tell which is best.
 *
 * The short palindromes that end at a place are all tried at once, as the bits of a word.
 *
 * The long ones fall into O(log n) series, in each of which the lengths fall by one step, as those of
 * `ababa` and `aba` do by 2. One step earlier, the same series ended with the same starts but for the
 * last. So its best start is kept from then, and only one more is tried.
 */
import { Eertree, resized, ROOTS, symbolsOf, type SymbolSequence } from '@pal/helpers';
import type { Span } from './span';
import { isZero, walk } from './walk';

/** A palindrome of up to this many symbols is short. */
const SHORT = 32;

/** What is kept for each node. The short palindromes that it ends with, where bit i is the length i + 1: */
const SHORT_SUFFIXES = 0;
/** The first node along its links that is short, or longer than its own link by another step: */
const EXIT = 1;
/** The length of the last node before that one, or 0 if the node is short itself: */
const SHORTEST = 2;
/** Of the starts of the series that it last headed, the one with the fewest pieces before it: */
const BEST_START = 3;
const FIELDS = 4;

/** What is known of the prefixes that are solved. The first three are indexed by a prefix's end. */
type Prefixes = [
  /** The low byte of its fewest pieces. */
  fewest: Uint8Array,
  /** The length of its last piece, or 0 if a long palindrome ends there. */
  lasts: Uint8Array,
  /** The length at those other ends. Most texts have few, so most of this memory is never touched. */
  longLasts: Int32Array,
  /**
   * The fewest pieces of the last prefix, and how many more each of the last 32 has, modulo 8. Those
   * differences are spread over three words, the ones, the twos and the fours, with the last in bit 0.
   */
  latest: Int32Array,
];

/** The difference of two numbers that are close, from their low bytes. */
function gap(a: number, b: number): number {
  return ((a - b) << 24) >> 24;
}

/** Of two starts the one with fewer pieces before it, or else the first. */
function better(fewest: Uint8Array, first: number, second: number): number {
  return gap(fewest[second], fewest[first]) < 0 ? second : first;
}

/** The best of a start and those of the long palindromes that end with `node` at `end`. */
function bestOfLong(
  nodes: Int32Array,
  links: Int32Array,
  fewest: Uint8Array,
  node: number,
  end: number,
  best: number,
): number {
  for (; nodes[node * FIELDS + SHORTEST] > 0; node = nodes[node * FIELDS + EXIT]) {
    let start = end - nodes[node * FIELDS + SHORTEST];
    if (links[node] !== nodes[node * FIELDS + EXIT]) {
      start = better(fewest, nodes[links[node] * FIELDS + BEST_START], start);
    }
    nodes[node * FIELDS + BEST_START] = start;
    best = better(fewest, best, start);
  }
  return best;
}

/** Solves the next prefixes, from the longest palindromic suffix of each. A branch would be a coin toss. */
function solve(
  nodes: Int32Array,
  links: Int32Array,
  [fewest, lasts, longLasts, latest]: Prefixes,
  suffixes: Int32Array,
  solved: number,
): void {
  let pieces = latest[0];
  let ones = latest[1];
  let twos = latest[2];
  let fours = latest[3];
  for (let i = 0, end = solved + 1; i < suffixes.length; i++, end++) {
    // Modulo 8, one piece fewer is 111 and two fewer are 110. If no start has fewer, take one symbol.
    const fewer = nodes[suffixes[i] * FIELDS + SHORT_SUFFIXES] & fours & twos;
    const twoFewer = fewer & ~ones;
    let change = isZero(fewer) + isZero(twoFewer) - 1;
    lasts[end] = SHORT - Math.clz32(twoFewer | (fewer & -isZero(twoFewer)) | 1);
    if (nodes[suffixes[i] * FIELDS + SHORTEST] > 0) {
      const start = bestOfLong(nodes, links, fewest, suffixes[i], end, end - lasts[end]);
      change = gap(fewest[start] + 1, pieces);
      longLasts[end] = end - start;
      lasts[end] = 0;
    }
    fewest[end] = pieces = (pieces + change) | 0;
    // Subtracts the change from all 32 differences, and makes room for the new prefix's, which is 0.
    const flips = -(change & 1);
    const rises = change >> 1;
    const carry = flips & ~(ones ^ rises);
    fours = (fours ^ (carry & ~(twos ^ rises))) << 1;
    twos = (twos ^ carry) << 1;
    ones = (ones ^ flips) << 1;
  }
  latest.set([pieces, ones, twos, fours]);
}

/** Fills in what is kept for the nodes from `first` on. */
function describe(nodes: Int32Array, { lengths, links, size }: Eertree, first: number): void {
  for (let node = first; node < size; node++) {
    const link = links[node];
    const own = lengths[node] <= SHORT ? 1 << (lengths[node] - 1) : 0;
    nodes[node * FIELDS + SHORT_SUFFIXES] = nodes[link * FIELDS + SHORT_SUFFIXES] | own;
    if (own !== 0) continue;
    const step = lengths[node] - lengths[link];
    const goesOn = lengths[link] > SHORT && step === lengths[link] - lengths[links[link]];
    const exit = goesOn ? nodes[link * FIELDS + EXIT] : link;
    nodes[node * FIELDS + EXIT] = exit;
    nodes[node * FIELDS + SHORTEST] = lengths[exit] + step;
  }
}

function spansOf([, lasts, longLasts, latest]: Prefixes): Span[] {
  const spans = new Array<Span>(latest[0]);
  for (let i = spans.length - 1, end = lasts.length - 1; i >= 0; i--) {
    const start = end - (lasts[end] || longLasts[end]);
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
  const tree = new Eertree();
  const ends = symbols.length + 1;
  const prefixes: Prefixes = [
    new Uint8Array(ends),
    new Uint8Array(ends),
    new Int32Array(ends),
    new Int32Array(4),
  ];
  let nodes = new Int32Array(0);
  let described = ROOTS;
  walk(tree, symbols, (suffixes, start) => {
    if (nodes.length < tree.size * FIELDS) nodes = resized(nodes, tree.capacity * FIELDS);
    describe(nodes, tree, described);
    described = tree.size;
    solve(nodes, tree.links, prefixes, suffixes, start);
  });
  return spansOf(prefixes);
}
