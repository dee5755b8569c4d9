/**
 * The candidates whose span is past `NEAR_SPAN`, from seeds.
 *
 * Each seed is extended without gaps into a *segment*. A *diagonal* is the pairs with one sum of
 * places, and the segments of neighboring diagonals add up to a *chain*. Only a chain that makes the
 * least score plausible is aligned in full: inward to find its innermost pair, and outward from there.
 *
 * A *tile* is the seeds of one piece.
 */
import type { Candidate } from '../base/candidate';
import { Aligner } from '../band/aligner';
import { NEAR_SPAN } from '../sweep/near';
import { PAIR_BITS } from '../base/scoring';
import { BATCH, SEED_LENGTH, Seeds, weightFor } from './seeds';

/** A tile has to index a span's worth of places before it, so it is at least this many spans long. */
const TILE_SPANS = 2;
const MIN_TILE = 1 << 17;
/**
 * A seed is tried only with its nearest partners, since only repeats have many. A long alignment has
 * rare seeds too, so their number is this budget over the matches that the least score takes.
 */
const PARTNER_BUDGET = 1 << 16;
const [MIN_PARTNERS, MAX_PARTNERS] = [24, 256];
/** A segment goes at most this far from its seed, and ends on losing this many matches' worth. */
const SEGMENT_REACH = 128;
const SEGMENT_DROP = 6;
/** A segment counts if it is worth this many more matches than a seed has. */
const SEGMENT_SURPLUS = 2;
/** The latest segments are remembered in a table of this many diagonals. */
const DIAGONALS = 1 << 14;
/** Chains are kept for bands of 2^this diagonals. */
const BAND_BITS = 5;
/** What a chain loses for each base between its segments, in matches. */
const CHAIN_DECAY = 1 / 16;
/** A chain is aligned when it has this share of the least score. */
const PLAUSIBLE = 1 / 3;
/**
 * If the least score takes more matches than this, a scout goes first. It crosses only short gaps, so
 * its band is narrow and quick, and it has to reach a greater share.
 */
const SCOUTED = 256;
const SCOUT_GAP = 40;
const PROMISING = 1 / 2;
/**
 * An array such as (AT)n folds at every center, and aligning each fold would take the square of its
 * length. So nothing is aligned inside this many folds: alignments whose arms all but meet.
 */
const MAX_FOLDS = 3;
const FOLD_LOOP = 100;

class Tile {
  readonly #aligner: Aligner;
  readonly #scout: Aligner | undefined;
  readonly #found: Candidate[];
  readonly #bases: Uint8Array;
  readonly #origin: number;
  readonly #weight: number;
  readonly #partners: number;
  readonly #leastSegment: number;
  /** For each slot, a diagonal and the right place up to which it has been tried. */
  readonly #tried = new Int32Array(2 * DIAGONALS);
  /** For each band, in a ring, the score of its chain and the right place where that ends. */
  readonly #chains: Float64Array;
  /** The alignments whose right arm the search has not yet passed. */
  #open: Candidate[] = [];
  /** How many pairs the best part of the last `#slide` had. */
  #pairs = 0;

  constructor(aligner: Aligner, found: Candidate[]) {
    const { window, table, scoring } = aligner;
    this.#aligner = aligner;
    if (table.minScore > SCOUTED * table.match)
      this.#scout = new Aligner(window, scoring, table, SCOUT_GAP);
    this.#found = found;
    this.#bases = window.bases;
    this.#origin = window.origin;
    this.#weight = weightFor(table.maxSpan);
    const share = Math.floor((PARTNER_BUDGET * table.match) / table.minScore);
    this.#partners = Math.max(MIN_PARTNERS, Math.min(MAX_PARTNERS, share));
    this.#leastSegment = Math.min(table.minScore, (this.#weight + SEGMENT_SURPLUS) * scoring.match);
    // The ring is twice as long as the bands in use, so a chain fades before its slot comes round.
    this.#chains = new Float64Array(2 << Math.ceil(Math.log2((2 * table.maxSpan) >> BAND_BITS)));
  }

  /** Tries the seeds whose right base is at the positions `[from, to)`. */
  search(from: number, to: number): void {
    const { table, scoring, window } = this.#aligner;
    const { maxSpan, minLoop } = table;
    const origin = this.#origin;
    const first = Math.max(window.first, from - maxSpan) - origin;
    const seeds = new Seeds(this.#bases, first, to - origin, scoring.rule, this.#weight);
    for (let right = from - origin; right < to - origin; right += BATCH) {
      const count = Math.min(BATCH, to - origin - right);
      const lefts = seeds.find(right, count, minLoop);
      for (let i = 0; i < count; i++) this.#tryPartners(lefts[i], right + i, seeds.earlier);
    }
  }

  #tryPartners(left: number, right: number, earlier: Int32Array): void {
    const tried = this.#tried;
    const farthest = Math.max(0, right + 2 * SEED_LENGTH - this.#aligner.table.maxSpan);
    for (let n = 0; left > farthest && n < this.#partners; n++, left = earlier[left]) {
      const diagonal = (left + right) | 0;
      const slot = 2 * (diagonal & (DIAGONALS - 1));
      if (tried[slot] === diagonal && tried[slot + 1] > right) continue;
      tried[slot] = diagonal;
      tried[slot + 1] = this.#trySeed(left, right);
    }
  }

  /** Gives the right place at which the seed's segment ends. */
  #trySeed(left: number, right: number): number {
    const { maxSpan, minLoop } = this.#aligner.table;
    const span = right + 1 - left;
    const inside = this.#slide(left + 1, right - 1, -1, (span - 2 - minLoop) >> 1);
    const from = right - this.#pairs;
    const room = Math.min(left + 1, this.#bases.length - right, ((maxSpan - span) >> 1) + 1);
    const score = inside + this.#slide(left, right, 1, room);
    const [start, end] = [left + 1 - this.#pairs, right + this.#pairs];
    if (score < this.#leastSegment) return end;
    const chain = this.#chain(left + right + 2 * this.#origin, from, end, score);
    if (end - start > NEAR_SPAN && chain >= PLAUSIBLE * this.#aligner.table.minScore)
      this.#align(start + this.#origin, end + this.#origin, right + this.#origin);
    return end;
  }

  /** The best score of the first few pairs from these places, outward for a step of 1 or else inward. */
  #slide(left: number, right: number, step: number, room: number): number {
    const { pairs, match } = this.#aligner.scoring;
    const bases = this.#bases;
    const [most, drop] = [Math.min(room, SEGMENT_REACH), SEGMENT_DROP * match];
    let best = 0;
    let count = 0;
    for (let n = 1, score = 0; n <= most && score > best - drop; n++) {
      score += pairs[(bases[left] << PAIR_BITS) | bases[right]];
      if (score > best) {
        best = score;
        count = n;
      }
      left -= step;
      right += step;
    }
    this.#pairs = count;
    return best;
  }

  /** Adds a segment to the best chain of its band and the two beside it, and gives the new score. */
  #chain(diagonal: number, from: number, to: number, score: number): number {
    const chains = this.#chains;
    const band = Math.floor(diagonal / (1 << BAND_BITS));
    const decay = CHAIN_DECAY * this.#aligner.scoring.match;
    let best = score;
    for (let near = band - 1; near <= band + 1; near++) {
      const slot = (2 * near) & (chains.length - 1);
      const between = from - chains[slot + 1];
      // A segment that overlaps the chain adds only the share that is new.
      const added = between >= 0 ? score - decay * between : score * (1 + between / (to - from));
      best = Math.max(best, chains[slot] + added);
    }
    const slot = (2 * band) & (chains.length - 1);
    chains[slot] = best;
    chains[slot + 1] = to;
    return best;
  }

  /** Aligns through the outermost pair of a segment, unless an earlier alignment accounts for it. */
  #align(start: number, end: number, reached: number): void {
    const aligner = this.#aligner;
    const { minScore, minLoop } = aligner.table;
    let folds = 0;
    for (const other of this.#open) {
      if (start < other.start || end > other.end) continue;
      if (start < other.leftEnd && end > other.rightStart) return;
      if (other.rightStart - other.leftEnd < minLoop + FOLD_LOOP && ++folds === MAX_FOLDS) return;
    }
    const isWanted = (grown: Candidate): boolean =>
      grown.score >= minScore && grown.end - grown.start > NEAR_SPAN;
    let candidate = this.#scout?.through(start, end, () => false);
    if (candidate === undefined || candidate.score >= PROMISING * minScore)
      candidate = aligner.through(start, end, isWanted);
    if (candidate.cigar) this.#found.push(candidate);
    this.#open = this.#open.filter((other) => other.end > reached);
    this.#open.push(candidate);
  }
}

/** The candidates that grow from the seeds whose right base is in `[from, to)`. */
export function findFar(aligner: Aligner, from: number, to: number): Candidate[] {
  const { window, table } = aligner;
  const { maxSpan, minScore, match } = table;
  // A chain that crosses into the tile gets room to gather its score.
  const first = Math.max(window.first, from - Math.min(Math.ceil(minScore / match), maxSpan));
  const found: Candidate[] = [];
  window.cover(first - 2 * maxSpan, to + 2 * maxSpan);
  new Tile(aligner, found).search(first, to);
  return found;
}

export function tileSize(maxSpan: number): number {
  return Math.max(MIN_TILE, TILE_SPANS * maxSpan);
}
