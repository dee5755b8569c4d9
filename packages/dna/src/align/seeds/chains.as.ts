/** Segments that follow each other on nearby diagonals add up to a *chain*. */
import { allocate } from './memory.as';
import { match, strong } from './segments.as';

/** The latest chain is kept for each band of 2^this diagonals, and a segment may join one so many bands away. */
const BAND_BITS = 8;
const NEAR_BANDS = 2;
/** What a chain loses for each base between its segments, in matches, and for each diagonal, in gaps. */
const DECAY: f64 = 1.0 / 8;
const SHIFT: f64 = 1.0 / 3;

@unmanaged
export class Chain {
  /** It is 0 in a band that has no chain. */
  score: f64;
  /** The same, but held under a ceiling, so that chance segments do not live off a strong past. */
  recent: f64;
  /** The diagonals and the right places of its first and last segments. */
  firstDiagonal: i32;
  firstFrom: i32;
  firstTo: i32;
  lastDiagonal: i32;
  lastTo: i32;
  /** Its caller's number for it, which it passes on as it grows. A new chain has 0. */
  number: i32;
}

/** A ring. It is twice as long as the bands in use, so a chain fades before its slot comes round. */
let bands: usize = 0;
let bandCount = 0;
let shiftCost: f64 = 0;

export function planChains(maxSpan: i32, gap: f64): void {
  bandCount = 1 << (32 - clz(maxSpan - 1) + 2 - BAND_BITS);
  bands = allocate(bandCount * offsetof<Chain>());
  shiftCost = SHIFT * gap;
}

export function forgetChains(): void {
  memory.fill(bands, 0, bandCount * offsetof<Chain>());
}

/** @inline */
function chainOf(band: i32): Chain {
  return changetype<Chain>(bands + (band & (bandCount - 1)) * offsetof<Chain>());
}

/** What a segment adds to a chain. @inline */
function gainOf(chain: Chain, diagonal: i32, from: i32, to: i32, score: f64, share: f64): f64 {
  const between = from - chain.lastTo;
  // A segment that overlaps the chain adds only the share that is new.
  const added = between < 0 ? score * (1 + f64(between) / (to - from)) : score;
  const decay = share * (DECAY * match) * max(0, between);
  return floor(added - decay - shiftCost * abs(diagonal - chain.lastDiagonal) + 0.5);
}

/** Adds a segment to the best chain, which pays for `share` of the bases on the way to it. */
export function addSegment(diagonal: i32, from: i32, to: i32, score: f64, share: f64): Chain {
  const band = diagonal >>> BAND_BITS;
  const chain = chainOf(band);
  let best = chain;
  let total = score;
  for (let near = band - NEAR_BANDS; near <= band + NEAR_BANDS; near++) {
    const before = chainOf(near);
    const sum = before.score + gainOf(before, diagonal, from, to, score, share);
    if (sum <= total || before.score == 0) continue;
    best = before;
    total = sum;
  }
  const isNew = total == score;
  chain.recent = isNew ? score : max(score, min(f64(strong), best.recent + total - best.score));
  chain.score = total;
  chain.firstDiagonal = isNew ? diagonal : best.firstDiagonal;
  chain.firstFrom = isNew ? from : best.firstFrom;
  chain.firstTo = isNew ? to : best.firstTo;
  chain.lastDiagonal = diagonal;
  chain.lastTo = to;
  chain.number = isNew ? 0 : best.number;
  return chain;
}

/**
 * Roughly what an alignment along a chain scores. The more its arms differ, the less of it lies in
 * segments, but the longer it has to be. With these weights, that evens out from 75% identity up.
 */
export function estimateOf(chain: Chain): f64 {
  return 0.6 * chain.score + 0.4 * match * (chain.lastTo - chain.firstFrom);
}
