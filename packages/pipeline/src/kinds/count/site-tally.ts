import { resized } from '@pal/helpers';
import { EVEN_ROOT, ROOTS } from '@pal/tree/internal';
import { BASES, PAIRED, UNKNOWN, unpack } from './counted-tree';
import { Tally } from './tally';

/** The bases in a word. */
export const WORD = 8;
const WORDS = BASES ** WORD;
const WORD_MASK = WORDS - 1;
/** The last 7 bases of a word. */
const TAIL_MASK = WORD_MASK >>> 2;

/** The 7 bases before a position. */
function tailBefore(text: Uint32Array, at: number): number {
  let tail = 0;
  for (let i = at - WORD + 1; i < at; i++) tail = (tail << 2) | text[i];
  return tail;
}

/** Stands for the count of a word that is a site itself. */
const IS_SITE = -1;
/** Bases after which the words go through the tree, long before a count of theirs could overflow. */
const MAX_PENDING = 1 << 28;

function emptyWordCounts(): Int32Array {
  const counts = new Int32Array(WORDS);
  const arm = new Uint32Array(WORD / 2);
  for (let left = 0; left < BASES ** arm.length; left++) {
    counts[unpack(left, arm).reduceRight((word, base) => (word << 2) | (base ^ PAIRED), left)] =
      IS_SITE;
  }
  return counts;
}

/** Counts the word that ends with each base, up to a site or an unknown symbol, and gives its position. */
function countWords(counts: Int32Array, text: Uint32Array, at: number, end: number): number {
  for (let word = tailBefore(text, at); at < end; at++) {
    const base = text[at];
    word = ((word << 2) | base) & WORD_MASK;
    const count = counts[word];
    if (base & UNKNOWN || count === IS_SITE) break;
    counts[word] = count + 1;
  }
  return at;
}

/**
 * A tally of sites: the words of DNA that are their own reverse complement. It also counts the bases
 * that stand before and after each, from which a longer site's expected count follows.
 *
 * About 99 bases in 100 end no site of 8 or more. All that such a base adds depends on the last 8 bases
 * alone, so it only counts for that word, and each word goes through the tree later, with that weight.
 */
export class SiteTally extends Tally {
  /** At `BASES * node + base`, how often the base comes just before the node, and just after it. */
  #before: Float64Array = new Float64Array(0);
  #after: Float64Array = new Float64Array(0);
  /** The base inside each node that comes just before its link. */
  #basesBeforeLinks: Uint8Array = new Uint8Array(0);
  readonly #wordCounts = emptyWordCounts();
  #pending = 0;
  /** The longest site that ends each 7 bases, or 0 until it is needed. */
  readonly #tailSuffixes = new Int32Array(TAIL_MASK + 1);

  constructor() {
    super(PAIRED);
    this.#fit();
  }

  override read(
    text: Uint32Array,
    from: number,
    start: number,
    end: number,
    limit: number,
    weight: number,
  ): number {
    if ((this.#pending += end - start) > MAX_PENDING) this.#readWords();
    const mayCountWords = weight === 1 && limit >= WORD;
    for (let at = start; at < end; at++) {
      if (mayCountWords && at - from >= WORD - 1 && this.tree.lengths[this.suffix] < WORD) {
        at = countWords(this.#wordCounts, text, at, end);
        this.suffix = this.#suffixOfTail(tailBefore(text, at));
        if (at === end) break;
      }
      if (text[at] & UNKNOWN) {
        from = at + 1;
        this.suffix = EVEN_ROOT;
      } else this.#step(text, Math.max(from, at + 1 - limit), at, weight);
    }
    return from;
  }

  override finish(): void {
    this.#readWords();
    super.finish();
    const { links, size } = this.tree;
    const [before, after] = [this.#before, this.#after];
    for (let node = size - 1; node >= ROOTS; node--) {
      const link = links[node];
      before[BASES * link + this.#basesBeforeLinks[node]] += this.counts[node];
      for (let base = 0; base < BASES; base++)
        after[BASES * link + base] += after[BASES * node + base];
    }
  }

  override expected(node: number): number {
    return this.expectedFrom(node, this.#before, this.#after);
  }

  override addSite(arm: Uint32Array): void {
    const site = new Uint32Array(2 * arm.length);
    for (let i = 0; i < arm.length; i++) site[arm.length - 1 - i] = arm[i] ^ PAIRED;
    site.set(arm, arm.length);
    this.#suffixOf(site);
  }

  #step(text: Uint32Array, from: number, at: number, weight: number): void {
    const { tree } = this;
    let previous = this.suffix;
    while (tree.lengths[previous] > at - from) previous = tree.links[previous];
    const suffix = (this.suffix = this.#extend(previous, text, from, at));
    this.#after[BASES * previous + text[at]] += weight;
    this.counts[suffix] += weight;
    const before = at - tree.lengths[suffix];
    if (before >= from) this.#before[BASES * suffix + text[before]] += weight;
  }

  #extend(previous: number, text: Uint32Array, from: number, at: number): number {
    const { tree } = this;
    const fresh = tree.size;
    const suffix = tree.extend(previous, text, from, at);
    // Its links may be new too, if until now they only counted as parts of words.
    for (let node = fresh; node < tree.size; node++) {
      this.#fit();
      this.#basesBeforeLinks[node] = text[at - tree.lengths[tree.links[node]]];
    }
    return suffix;
  }

  #suffixOfTail(tail: number): number {
    return (this.#tailSuffixes[tail] ||= this.#suffixOf(unpack(tail, new Uint32Array(WORD - 1))));
  }

  #suffixOf(bases: Uint32Array): number {
    return bases.reduce((suffix, _, at) => this.#extend(suffix, bases, 0, at), EVEN_ROOT);
  }

  #readWords(): void {
    const { suffix } = this;
    const bases = new Uint32Array(WORD);
    for (let word = 0; word < WORDS; word++) {
      if (this.#wordCounts[word] <= 0) continue;
      this.suffix = this.#suffixOfTail(word >>> 2);
      this.#step(unpack(word, bases), 0, WORD - 1, this.#wordCounts[word]);
      this.#wordCounts[word] = 0;
    }
    this.#pending = 0;
    this.suffix = suffix;
  }

  /** Makes room for as many nodes as the tree has. */
  #fit(): void {
    const { capacity } = this.tree;
    if (this.#basesBeforeLinks.length === capacity) return;
    this.#basesBeforeLinks = resized(this.#basesBeforeLinks, capacity);
    this.counts = resized(this.counts, capacity);
    this.#before = resized(this.#before, BASES * capacity);
    this.#after = resized(this.#after, BASES * capacity);
  }
}
