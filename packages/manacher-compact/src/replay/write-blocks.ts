/**
 * Writes the pivots just found as the next block: as tokens through tables, or else in unary.
 *
 * In unary, a block's tokens spell out every step of the pivot's center and of its end, from the
 * start of the window. The center moves by at most 576 and the end by at most 320, so a block takes
 * at most 896 bits. A build uses Huffman tables only if they and the tokens together stay within 896
 * bits a block.
 *
 * The directory adds 20 bits a block, and the ends of the arrays add 112 bits once. There are at
 * most n/256 + 1 blocks, which makes 3.58n + 1,028 bits. Adding the tents, without the slopes, gives
 * **5.39n + 1,124** for `replay`.
 *
 * This bound is loose, because the known words with many tents have few tokens. Counting the two
 * together does not improve the proof, though: in unary a block costs the same however few tokens it
 * has.
 */
import { paddedWords, resized } from '@pal/helpers';
import { GROUP_SHIFT, MAX_BLOCK_BITS, type TokensData } from './blocks';
import { AT_START, contextAfter, extraBitsOf, leastGapOf, LENGTH_BITS, MEANINGS } from './codes';
import { FOUND_CENTERS, FOUND_ENDS } from './find-pivots';
import type { Tables } from './fit-tables';
import { TOKEN_CODES, TOKEN_GAPS, tokenize } from './tokenize';

/** Writes the tokens from the bit `offset` on. Gives the bits that they took. */
function writeTokens(
  tokens: number,
  spellings: Uint32Array[],
  words: Uint32Array,
  offset: number,
): number {
  const word = offset >>> 5;
  let at = offset & 31;
  for (let i = 0, context = AT_START; i < tokens; i++) {
    const code = TOKEN_CODES[i];
    const meaning = MEANINGS[code];
    const spelling = spellings[context][code];
    const length = spelling & ((1 << LENGTH_BITS) - 1);
    const extra = (TOKEN_GAPS[i] - leastGapOf(meaning)) >> 1;
    const bits = (spelling >>> LENGTH_BITS) | (extra << length);
    words[word + (at >>> 5)] |= bits << at;
    words[word + (at >>> 5) + 1] = (bits >>> 1) >>> ~at;
    at += length + extraBitsOf(meaning);
    context = contextAfter(meaning);
  }
  return at - (offset & 31);
}

/** In unary, a pivot takes a bit for each center and each symbol by which it passes the last. */
export function unaryBits(pivots: number): number {
  return FOUND_CENTERS[pivots] + FOUND_ENDS[pivots];
}

function writeUnary(pivots: number, words: Uint32Array, offset: number): number {
  for (let i = 1; i <= pivots; i++) {
    const afterGap = offset + FOUND_CENTERS[i] + FOUND_ENDS[i - 1] - 1;
    const afterGrowth = offset + unaryBits(i) - 1;
    words[afterGap >>> 5] |= 1 << afterGap;
    words[afterGrowth >>> 5] |= 1 << afterGrowth;
  }
  return unaryBits(pivots);
}

export class BlockWriter {
  readonly #tables: Tables | undefined;
  readonly #limit: number;
  readonly #words: Uint32Array;
  readonly #supers: Uint32Array;
  readonly #blocks: Uint16Array;
  #count = 0;
  #bits = 0;

  /** A writer of `count` blocks, in at most `limit` bits. */
  constructor(count: number, tables: Tables | undefined, limit: number) {
    this.#tables = tables;
    this.#limit = limit;
    this.#words = new Uint32Array(paddedWords(limit + (tables ? MAX_BLOCK_BITS : 0)));
    this.#supers = new Uint32Array((count >>> GROUP_SHIFT) + 1);
    this.#blocks = new Uint16Array(count + 1);
  }

  /** Gives false once the limit is passed, after which the writer is of no use. */
  add(pivots: number): boolean {
    this.#bits += this.#tables
      ? writeTokens(tokenize(pivots), this.#tables.spellings, this.#words, this.#bits)
      : writeUnary(pivots, this.#words, this.#bits);
    const next = ++this.#count;
    if (next % (1 << GROUP_SHIFT) === 0) this.#supers[next >>> GROUP_SHIFT] = this.#bits;
    this.#blocks[next] = this.#bits - this.#supers[next >>> GROUP_SHIFT];
    return this.#bits <= this.#limit;
  }

  finish(): TokensData {
    return {
      words: resized(this.#words, paddedWords(this.#bits)),
      supers: this.#supers,
      blocks: this.#blocks,
      contexts: this.#tables?.contexts ?? new Uint32Array(0),
      tables: this.#tables?.tables ?? new Uint16Array(0),
    };
  }
}
