/**
 * Finds the words of a read whose reverse complement stands before them, in one pass. A table keeps the
 * last place of each word that ends at an even one, which misses only half of the shortest matches and
 * saves much time. An unknown base passes for A here, since the alignment will tell.
 */
import { FIRST_ADDRESS, sharedKernel } from '@pal/helpers';
import { COMPLEMENT } from '../bases/alphabet';
import code from './matches.as.ts?wasm';

/** Two arms with 12% of errors each share a word of this length about every 50 bases. */
export const WORD = 9;
const WORD_MASK = (1 << (2 * WORD)) - 1;

/**
 * A word's low bits choose its slot, which holds `end << TAG_BITS | tag`. The tag is its high bits,
 * and `IS_USED`. So the table fits a fast cache, and a word stays in it for some 30,000 bases.
 */
const SLOT_BITS = 14;
const SLOTS = 1 << SLOT_BITS;
const IS_USED = 1 << (2 * WORD - SLOT_BITS);
const TAG_BITS = 2 * WORD - SLOT_BITS + 1;
const TAG_MASK = (1 << TAG_BITS) - 1;

/** The bases that are taken at a time. */
const BLOCK = 1 << 12;

/** Addresses, in the kernel's memory or in its twin's. */
const TABLE = FIRST_ADDRESS;
const LIST = TABLE + 4 * SLOTS;
const BASES = LIST + 8 * BLOCK;
const END = BASES + BLOCK;

interface Matcher {
  bytes: Uint8Array;
  words: Int32Array;
  listMatches(bases: number, from: number, to: number, table: number, list: number): number;
}

function plainMatcher(): Matcher {
  const bytes = new Uint8Array(END);
  const words = new Int32Array(bytes.buffer);
  const [table, list] = [words.subarray(TABLE / 4), words.subarray(LIST / 4)];
  function listMatches(bases: number, from: number, to: number): number {
    let word = 0;
    let partner = 0;
    let length = 0;
    for (let right = from + 1; right <= to; right++) {
      const base = bytes[bases++] & 3;
      word = ((word << 2) | base) & WORD_MASK;
      partner = (partner >> 2) | ((base ^ COMPLEMENT) << (2 * WORD - 2));
      if (right < from + WORD) continue;
      const entry = table[partner & (SLOTS - 1)];
      if ((right & 1) === 0)
        table[word & (SLOTS - 1)] = (right << TAG_BITS) | IS_USED | (word >> SLOT_BITS);
      if ((entry & TAG_MASK) !== (IS_USED | (partner >> SLOT_BITS))) continue;
      // A place may have lost its top bits in the table, but a distance has not.
      const distance = ((right << TAG_BITS) - (entry & ~TAG_MASK)) >>> TAG_BITS;
      if (distance < WORD) continue;
      list[length++] = right - distance - WORD;
      list[length++] = right;
    }
    return length;
  }
  return { bytes, words, listMatches };
}

const kernel = /* @__PURE__ */ sharedKernel<Pick<Matcher, 'listMatches'>>(code, END);
const twin: { matcher?: Matcher } = {};

/**
 * Yields the matches of one block after another, each valid until the next. A match is two numbers:
 * `left`, the start of the earlier word, and `right`, the end of the later. They come in order of `right`.
 */
export function* matchesOf(bases: Uint8Array): Generator<Int32Array> {
  const { bytes, words, listMatches } = kernel() ?? (twin.matcher ??= plainMatcher());
  bytes.fill(0, TABLE, LIST);
  // Blocks overlap, so that each word lies wholly in one.
  for (let from = 0; from + WORD <= bases.length; from += BLOCK - WORD + 1) {
    const block = bases.subarray(from, from + BLOCK);
    bytes.set(block, BASES);
    const length = listMatches(BASES, from, from + block.length, TABLE, LIST);
    yield words.subarray(LIST / 4, LIST / 4 + length);
  }
}
