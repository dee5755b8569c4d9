/** Pairs the seeds of a tile, and lists the outermost pair of each segment whose chain is plausible. */
import { addSegment, Chain, estimateOf, forgetChains, planChains } from './chains.as';
import { allocate, setWord, wordAt } from './memory.as';
import { BATCH, highs, isOfArrays, joinBatch, lefts, lows, picked } from './seed-table.as';
import { bases, places, SEED_LENGTH } from './seeds.as';
import { extend, match, matchesAround, pairs, strong } from './segments.as';
import { isInArray } from './tandems.as';

export { freeFrom, top } from './memory.as';
export { BATCH, countLefts, fillLefts, planSample } from './seed-table.as';
export { bases, planTile, readSeeds } from './seeds.as';
export { pairScores, planSegments } from './segments.as';

/** A seed is tried only with this many of its nearest partners. */
const MAX_PARTNERS = 256;
/** A seed with this many is of a common repeat, whose copies fall in line by chance. */
const COMMON = 8;
/** Where seeds are sampled, the common ones are sampled again for their farther partners, down to this share. */
const MIN_COMMON_SHARE: f64 = 1.0 / 6;
const NEAREST = 2;
/**
 * Up to this share of the seeds, hits are long enough to spare their weakest segments. A seed is then
 * extended only if that many of the 48 pairs around it match. Chance gives about 22.
 */
const SCREENED_SHARE: f64 = 1.0 / 6;
const LEAST_AROUND = 28;
/** Multiples of the golden ratio spread evenly, and keep step with no period of the bases. */
const GOLDEN: f64 = 0.6180339887498949;
/** The latest segments are remembered in a table of this many diagonals. */
const DIAGONALS = 1 << 14;
/** An anchor has its start, its end, the number of its chain, and that chain's score in matches. */
const ANCHOR = 16;

/** Those of the last batch. */
export let anchors: usize = 0;
let anchorCount = 0;
let chainCount = 0;
/** For each slot, a diagonal and the right place up to which it has been tried. */
let tried: usize = 0;
/** Takes what is read only to bring it into the cache. */
export let prefetched = 0;

let maxSpan = 0;
let minLoop = 0;
let nearSpan = 0;
let leastSegment = 0;
let share: f64 = 0;
let isScreened = false;
let leastScore: f64 = 0;
let leastEstimate: f64 = 0;

export function planAnchors(span: i32, loop: i32, near: i32, segment: i32, gap: f64): void {
  maxSpan = span;
  minLoop = loop;
  nearSpan = near;
  leastSegment = segment;
  tried = allocate(8 * DIAGONALS);
  anchors = allocate(2 * ANCHOR * BATCH * MAX_PARTNERS);
  planChains(span, gap);
}

/** Starts over, with the numbers of an `Effort`. */
export function setEffort(seedShare: f64, score: f64, estimate: f64): void {
  share = seedShare;
  isScreened = !isOfArrays && share <= SCREENED_SHARE;
  leastScore = score;
  leastEstimate = estimate;
  chainCount = 0;
  memory.fill(tried, 0, 8 * DIAGONALS);
  forgetChains();
}

function addAnchor(diagonal: i32, to: i32, chain: Chain): void {
  const matches = i32(floor(chain.score / match + 0.5));
  v128.store(anchors + ANCHOR * anchorCount++, i32x4(diagonal + 1 - to, to, chain.number, matches));
}

/** Makes an anchor of a plausible chain's last segment, and if it has only now become so, of its first. */
function judge(chain: Chain): void {
  if (chain.recent < leastScore || estimateOf(chain) < leastEstimate) return;
  // What lies near is left to the sweep, unless it may be the inner end of a long fold.
  if (chain.score < strong && 2 * chain.lastTo - chain.lastDiagonal - 1 <= nearSpan) return;
  if (chain.number == 0) {
    chain.number = ++chainCount;
    if (chain.firstDiagonal != chain.lastDiagonal || chain.firstTo != chain.lastTo)
      addAnchor(chain.firstDiagonal, chain.firstTo, chain);
  }
  addAnchor(chain.lastDiagonal, chain.lastTo, chain);
}

function trySeed(left: i32, right: i32, paidShare: f64): void {
  const diagonal = left + right;
  const slot = tried + 8 * (diagonal & (DIAGONALS - 1));
  if (load<i32>(slot) == diagonal && load<i32>(slot, 4) > right) return;
  if (isScreened && matchesAround(left, right) < LEAST_AROUND) return;
  const span = right + 1 - left;
  const inside = extend(right - 1, left + 1, (span - 2 - minLoop) >> 1);
  const from = right - pairs;
  const room = min(min(left + 1, places - right), ((maxSpan - span) >> 1) + 1);
  const score = inside + extend(left, right, room);
  const to = right + pairs;
  store<i32>(slot, diagonal);
  store<i32>(slot, to, 4);
  if (score >= leastSegment) judge(addSegment(diagonal, from, to, score, paidShare));
}

/** The first of `size` indexes of `lefts` whose place is at least this one, or the one after them. @inline */
function indexOf(place: i32, first: i32, size: i32): i32 {
  for (; size > 1; size -= size >>> 1)
    first += (size >>> 1) & -i32(wordAt(lefts, first + (size >>> 1)) < place);
  return first + i32(wordAt(lefts, first) < place);
}

/** Brings the bases around an entry of `lefts` into the cache. @inline */
function prefetchBases(index: i32): void {
  const address = bases + wordAt(lefts, index);
  prefetched ^= load<u8>(address - 2 * SEED_LENGTH) ^ load<u8>(address + SEED_LENGTH);
}

/** How many of its nearest partners the common seed of a right place is tried with. */
function partnersOf(right: i32): i32 {
  const draw = GOLDEN * right - floor(GOLDEN * right);
  return draw < max(MIN_COMMON_SHARE, share) ? MAX_PARTNERS : NEAREST;
}

/** Keeps the partners of a batch that the span allows, and gives the number of right places that have any. */
function keepInSpan(count: i32): i32 {
  let kept = 0;
  for (let i = 0; i < count; i++) prefetched ^= wordAt(lefts, wordAt(lows, i));
  for (let i = 0; i < count; i++) {
    const right = wordAt(picked, i);
    const first = wordAt(lows, i);
    const size = wordAt(highs, i) - first;
    const low = indexOf(right + 2 * SEED_LENGTH - 1 - maxSpan, first, size);
    const high = indexOf(right - minLoop, first, size);
    setWord(picked, kept, right);
    setWord(lows, kept, low);
    setWord(highs, kept, high);
    kept += i32(low < high);
  }
  return kept;
}

/** Tries a right place with the nearest of `lefts[low]` to `lefts[high - 1]`. */
function tryPartners(right: i32, low: i32, high: i32): void {
  // Sampled segments lie farther apart, so a chain pays less between them, unless they are common.
  const paidShare = high - low < COMMON ? share : 1;
  const skipsArrays = !isOfArrays && isInArray(right);
  if (high - low >= COMMON) low = max(low, high - partnersOf(right));
  for (let i = low; i < high - 1; i++) prefetchBases(i);
  for (let i = high - 1; i >= low; i--) {
    const left = wordAt(lefts, i);
    if (!skipsArrays || !isInArray(left)) trySeed(left, right, paidShare);
  }
}

/** Tries the right places of the batch that starts here, and gives the number of their anchors. */
export function findAnchors(from: i32): i32 {
  const count = keepInSpan(joinBatch(from));
  anchorCount = 0;
  for (let i = 0; i < count; i++) prefetchBases(wordAt(highs, i) - 1);
  for (let i = 0; i < count; i++) tryPartners(wordAt(picked, i), wordAt(lows, i), wordAt(highs, i));
  return anchorCount;
}
