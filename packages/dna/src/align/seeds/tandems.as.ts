/**
 * In a tandem array each seed has a copy in every unit, and every two copies pair. The longest folds
 * run from an end of an array, so the copies in its middle are dropped. A *run* is the copies of one
 * seed that follow each other closely.
 */
import { allocate, setWord, wordAt } from './memory.as';

/** Stands for a place that has no seed. */
export const NO_SEED = -1;
/** Marks a seed at an end of an array with a short unit. These are too few to be sampled. */
export const ARRAY_END = 1 << 30;
const BLOCK_BITS = 8;
export const BLOCK = 1 << BLOCK_BITS;

/** A longer unit than this may be a hit's arm by itself, so its first copies all stay. */
const SHORT_PERIOD = 64;
const FIRST_COPIES = 32;
/** A run of a short unit is an array if it is this long. */
const MIN_ARRAY = 128;
/** The longest unit of an array, unless so near a copy of a seed would come by chance once in that many. */
const MAX_PERIOD = 2000;
const CHANCE_COPY = 64;
/** An array that is longer than the span keeps this many copies of a seed in each span. */
const COPIES_IN_SPAN = 4;
const SLOT_BITS = 14;
const HASH: u32 = 0x9e3779b1;
/** A run of two copies or more has its latest copy, the latest that is sure to stay, and their number. */
const KEPT = 4;
const COPIES = 8;
const RUN = 12;

/** For each slot, the low 16 bits of the latest place whose seed has it, and the latest run. */
let latests: usize = 0;
let runs: usize = 0;
/** For each block, how many of its seeds are copies. */
let copies: usize = 0;
let blocks = 0;
let maxPeriod = 0;
let spacing = 0;
let firstPlace = 0;

export function planTandems(places: i32, possibleSeeds: i32, maxSpan: i32): void {
  maxPeriod = min(MAX_PERIOD, possibleSeeds / CHANCE_COPY);
  spacing = maxSpan / COPIES_IN_SPAN;
  blocks = (places >>> BLOCK_BITS) + 3;
  latests = allocate(2 << SLOT_BITS);
  runs = allocate(RUN << SLOT_BITS);
  copies = allocate(4 * blocks);
}

/** Whether most seeds are copies in a place's block, or in one of its neighbors. @inline */
export function isInArray(place: i32): bool {
  const block = copies + 4 * (place >>> BLOCK_BITS);
  return 2 * max(wordAt(block, 0), max(wordAt(block, 1), wordAt(block, 2))) > BLOCK;
}

/** Adds a copy to a run, and drops the one before it unless that has to stay. */
function addCopy(seeds: usize, run: usize, latest: i32, at: i32): void {
  const block = (at >>> BLOCK_BITS) + 1;
  setWord(copies, block, wordAt(copies, block) + 1);
  const isNew = load<i32>(run) != latest;
  const kept = isNew ? latest : load<i32>(run, KEPT);
  const isShort = at - latest <= SHORT_PERIOD;
  const count = (isNew ? 1 : load<i32>(run, COPIES)) + i32(!isShort);
  const stays = (!isShort && count <= FIRST_COPIES) || at - kept > spacing;
  store<i32>(run, at);
  store<i32>(run, stays ? latest : kept, KEPT);
  store<i32>(run, count, COPIES);
  if (!stays && latest != kept) setWord(seeds, latest, NO_SEED);
  if (isShort && (at - kept >= MIN_ARRAY || (wordAt(seeds, kept) & ARRAY_END) != 0)) {
    setWord(seeds, kept, wordAt(seeds, kept) | ARRAY_END);
    setWord(seeds, at, wordAt(seeds, at) | ARRAY_END);
  }
}

/** Starts over, for seeds from this place on. */
export function forgetRuns(from: i32): void {
  firstPlace = from;
  memory.fill(latests, 0xff, 2 << SLOT_BITS);
  memory.fill(runs, 0xff, RUN << SLOT_BITS);
  memory.fill(copies, 0, 4 * blocks);
}

/** Drops the inner copies of each run, but for a few in each span, and notes where the arrays are. */
export function thinTandems(seeds: usize, from: i32, to: i32): void {
  const table = latests;
  const period = maxPeriod;
  for (let at = from; at < to; at++) {
    const seed = wordAt(seeds, at);
    if (seed == NO_SEED) continue;
    const slot = (u32(seed) * HASH) >>> (32 - SLOT_BITS);
    const distance = i32(u16(at - 1 - load<u16>(table + 2 * slot))) + 1;
    store<u16>(table + 2 * slot, at);
    // It stays within the cache, and the test that nearly always fails comes first.
    const latest = at - min(distance, period + 1);
    if ((wordAt(seeds, latest) & ~ARRAY_END) == seed && distance <= period && latest >= firstPlace)
      addCopy(seeds, runs + RUN * slot, latest, at);
  }
}
