/**
 * Finds where to align. An *anchor* is the outermost pair of a segment whose chain makes the least
 * score plausible.
 */
import { withRoom } from '@pal/helpers';
import { NEAR_SPAN, type Table } from '../base/candidate';
import type { Scoring } from '../base/scoring';
import { Ungapped } from '../band/ungapped';
import { Chains, type Chain, type Segment } from './chains';
import { estimateOf, IN_ARRAYS, STRONG_MATCHES, type Effort } from './effort';
import { SeedTable } from './seed-table';
import { SEED_LENGTH, weightFor, type Tile } from './seeds';

/** A seed is tried only with this many of its nearest partners. */
const MAX_PARTNERS = 256;
/** A seed with this many is of a common repeat, whose copies fall in line by chance. */
const COMMON = 8;
/** Where seeds are sampled, the common ones are sampled again for their farther partners, down to this share. */
const MIN_COMMON_SHARE = 1 / 6;
const NEAREST = 2;
/** Multiples of the golden ratio spread evenly, and keep step with no period of the bases. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** A segment counts if it is worth this many more matches than a seed has. */
const SEGMENT_SURPLUS = 2;
/** The latest segments are remembered in a table of this many diagonals. */
const DIAGONALS = 1 << 14;
/** An anchor has its start, its end and the number of its chain. */
const END = 1;
const CHAIN = 2;
const ANCHOR = 3;

/** The first index in `[low, high)` whose place is at least this one, or `high`. */
function indexOf(place: number, places: Uint32Array, low: number, high: number): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (places[middle] < place) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many of its nearest partners the common seed of a right place is tried with. */
function partnersOf(right: number, { share }: Effort): number {
  const draw = right * GOLDEN - Math.floor(right * GOLDEN);
  return draw < Math.max(MIN_COMMON_SHARE, share) ? MAX_PARTNERS : NEAREST;
}

export class Anchors {
  readonly #tile: Tile;
  readonly #table: Table;
  readonly #effort: Effort;
  readonly #chains: Chains;
  readonly #ungapped: Ungapped;
  readonly #leastSegment: number;
  readonly #strong: number;
  /** For each slot, a diagonal and the right place up to which it has been tried. */
  readonly #tried = new Int32Array(2 * DIAGONALS);
  /** The best score of each plausible chain, by its number. */
  readonly #scores = [0];
  #anchors = new Uint32Array(0);
  #size = 0;

  /** With the effort `IN_ARRAYS` it pairs arrays with each other, and with any other effort all the rest. */
  constructor(tile: Tile, scoring: Scoring, table: Table, effort: Effort) {
    const { minScore, match, maxSpan } = table;
    this.#tile = tile;
    this.#table = table;
    this.#effort = effort;
    this.#strong = STRONG_MATCHES * match;
    this.#leastSegment = Math.min(minScore, (weightFor(maxSpan) + SEGMENT_SURPLUS) * match);
    this.#chains = new Chains(table, this.#strong);
    this.#ungapped = new Ungapped(scoring, tile.bases, this.#strong);
    const hasEnds = effort === IN_ARRAYS;
    const ranges = hasEnds ? tile.arrays.ranges() : [{ start: 0, end: tile.bases.length }];
    if (ranges.length === 0) return;
    const seeds = new SeedTable(tile, { ranges, share: effort.share, hasEnds });
    seeds.forEach((right, low, high) => this.#tryPartners(right, seeds.lefts, low, high));
  }

  /** Visits the anchors of the strongest chain first, and those of one chain from the inside out. */
  forEach(visit: (start: number, end: number) => void): void {
    const [anchors, scores] = [this.#anchors, this.#scores];
    const count = this.#size / ANCHOR;
    const weakness = (at: number): number =>
      -Math.round(scores[anchors[at + CHAIN]] / this.#table.match);
    const keys = Float64Array.from({ length: count }, (_, i) => weakness(ANCHOR * i) * count + i);
    for (const key of keys.sort()) {
      const at = ANCHOR * (key - Math.floor(key / count) * count);
      visit(anchors[at], anchors[at + END]);
    }
  }

  /** Tries a right place with the nearest of `lefts[low]` to `lefts[high - 1]` that the span allows. */
  #tryPartners(right: number, lefts: Uint32Array, low: number, high: number): void {
    const { maxSpan, minLoop } = this.#table;
    const { arrays } = this.#tile;
    high = indexOf(right - minLoop, lefts, low, high);
    low = indexOf(right + 2 * SEED_LENGTH - 1 - maxSpan, lefts, low, high);
    // Sampled segments lie farther apart, so a chain pays less between them, unless they are common.
    const share = high - low < COMMON ? this.#effort.share : 1;
    const skipsArrays = this.#effort !== IN_ARRAYS && arrays.has(right);
    if (high - low >= COMMON) low = Math.max(low, high - partnersOf(right, this.#effort));
    for (let i = high - 1; i >= low; i--)
      if (!skipsArrays || !arrays.has(lefts[i])) this.#trySeed(lefts[i], right, share);
  }

  #trySeed(left: number, right: number, share: number): void {
    const tried = this.#tried;
    const slot = 2 * ((left + right) & (DIAGONALS - 1));
    if (tried[slot] === ((left + right) | 0) && tried[slot + 1] > right) return;
    const segment = this.#segmentOf(left, right);
    tried[slot] = segment.diagonal;
    tried[slot + 1] = segment.to;
    if (segment.score >= this.#leastSegment) this.#judge(this.#chains.add(segment, share));
  }

  #segmentOf(left: number, right: number): Segment {
    const { maxSpan, minLoop } = this.#table;
    const ungapped = this.#ungapped;
    const span = right + 1 - left;
    const inside = ungapped.extend(right - 1, left + 1, (span - 2 - minLoop) >> 1);
    const from = right - ungapped.pairs;
    const room = Math.min(left + 1, this.#tile.bases.length - right, ((maxSpan - span) >> 1) + 1);
    const score = inside + ungapped.extend(left, right, room);
    return { diagonal: left + right, from, to: right + ungapped.pairs, score };
  }

  /** Makes an anchor of a plausible chain's last segment, and if it has only now become so, of its first. */
  #judge(chain: Chain): void {
    const { leastScore, leastEstimate } = this.#effort;
    const segment = chain.last;
    const isEnough =
      chain.recent >= leastScore && estimateOf(chain, this.#table.match) >= leastEstimate;
    if (!isEnough) return;
    // What lies near is left to the sweep, unless it may be the inner end of a long fold.
    if (chain.score < this.#strong && 2 * segment.to - segment.diagonal - 1 <= NEAR_SPAN) return;
    if (chain.number === 0) {
      chain.number = this.#scores.push(0) - 1;
      if (chain.first !== segment) this.#add(chain.first, chain.number);
    }
    this.#scores[chain.number] = Math.max(this.#scores[chain.number], chain.score);
    this.#add(segment, chain.number);
  }

  #add({ diagonal, to }: Segment, chain: number): void {
    const at = this.#size;
    const anchors = (this.#anchors = withRoom(this.#anchors, (this.#size += ANCHOR)));
    anchors[at] = diagonal + 1 - to;
    anchors[at + END] = to;
    anchors[at + CHAIN] = chain;
  }
}
