/**
 * The spaced seeds of a tile. A seed is read outward from a pair over 16 bases, as `1110110111101111`:
 * a 1 has to match. A search uses the first few 1s, as many as make a chance match within its span
 * unlikely. A left place and a right place pair at those bases if they have the same seed.
 */
import { UNPAIRED } from '../../bases/alphabet';
import { partnerOf, type PairRule } from '../base/scoring';
import { NO_SEED, thinTandems, type Arrays } from './tandems';

export const SEED_LENGTH = 16;
const MIN_WEIGHT = 7;
const MAX_WEIGHT = 12;
/** The longest unit of an array, unless so near a copy of a seed would come by chance more often than that. */
const MAX_PERIOD = 2000;
const CHANCE_COPY = 1 / 64;
/** An array that is longer than the span keeps this many copies of a seed in each span. */
const COPIES_IN_SPAN = 4;

export interface Tile {
  bases: Uint8Array;
  /** How many seeds are possible. */
  count: number;
  /** The left seed of each place, and the right seed of each from the place `from` on. */
  lefts: Int32Array;
  rights: Int32Array;
  from: number;
  arrays: Arrays;
}

/** How many bases of a seed have to match. */
export function weightFor(span: number): number {
  return Math.max(MIN_WEIGHT, Math.min(MAX_WEIGHT, Math.ceil(Math.log2(span) / 2) + 1));
}

/** Squeezes the 0s of the pattern out of 16 bases of two bits each. */
function seedOf(word: number): number {
  const [first, second] = [word & 0x3f, (word >>> 2) & 0x3c0];
  return first | second | ((word >>> 4) & 0x3fc00) | ((word >>> 6) & 0x3fc0000);
}

/** The seed that is read backward from each place. */
function leftSeeds(bases: Uint8Array, mask: number): Int32Array {
  const seeds = new Int32Array(bases.length);
  for (let at = 0, word = 0, known = 0; at < bases.length; at++) {
    known = bases[at] === UNPAIRED ? 0 : known + 1;
    word = (word << 2) | (bases[at] & 3);
    seeds[at] = known < SEED_LENGTH ? NO_SEED : seedOf(word) & mask;
  }
  return seeds;
}

/** The seed of the partners of the bases that are read forward from each place. */
function rightSeeds(bases: Uint8Array, mask: number, partner: number): Int32Array {
  const seeds = new Int32Array(bases.length);
  for (let at = bases.length - 1, word = 0, known = 0; at >= 0; at--) {
    known = bases[at] === UNPAIRED ? 0 : known + 1;
    word = (word << 2) | ((bases[at] ^ partner) & 3);
    seeds[at] = known < SEED_LENGTH ? NO_SEED : seedOf(word) & mask;
  }
  return seeds;
}

export function tileOf(bases: Uint8Array, from: number, rule: PairRule, maxSpan: number): Tile {
  const count = 4 ** weightFor(maxSpan);
  const lefts = leftSeeds(bases, count - 1);
  const rights = rightSeeds(bases.subarray(from), count - 1, partnerOf(rule, 0));
  const period = Math.min(MAX_PERIOD, CHANCE_COPY * count);
  const spacing = Math.floor(maxSpan / COPIES_IN_SPAN);
  thinTandems(rights, period, spacing);
  return { bases, count, lefts, rights, from, arrays: thinTandems(lefts, period, spacing) };
}
