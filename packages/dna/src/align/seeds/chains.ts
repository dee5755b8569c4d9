/**
 * A *segment* is a seed extended without gaps, and a *diagonal* is the pairs with one sum of places.
 * Segments that follow each other on nearby diagonals add up to a *chain*.
 */
import type { Table } from '../base/candidate';

/** The latest chain is kept for each band of 2^this diagonals, and a segment may join one so many bands away. */
const BAND_BITS = 8;
const NEAR_BANDS = 2;
/** What a chain loses for each base between its segments, in matches, and for each diagonal, in gaps. */
const DECAY = 1 / 8;
const SHIFT = 1 / 3;

export interface Segment {
  diagonal: number;
  /** Its right places. */
  from: number;
  to: number;
  score: number;
}

export interface Chain {
  score: number;
  /** The same, but held under a ceiling, so that chance segments do not live off a strong past. */
  recent: number;
  first: Segment;
  last: Segment;
  /** Its caller's number for it, which it passes on as it grows. A new chain has 0. */
  number: number;
}

export class Chains {
  /** A ring. It is twice as long as the bands in use, so a chain fades before its slot comes round. */
  readonly #bands: (Chain | undefined)[];
  readonly #decay: number;
  readonly #shift: number;
  readonly #ceiling: number;

  constructor({ match, gap, maxSpan }: Table, ceiling: number) {
    this.#ceiling = ceiling;
    const size = 2 ** Math.ceil(Math.log2((4 * maxSpan) / (1 << BAND_BITS)));
    this.#bands = new Array<Chain | undefined>(size).fill(undefined);
    this.#decay = DECAY * match;
    this.#shift = SHIFT * gap;
  }

  /** Adds a segment to the best chain, which pays for `share` of the bases on the way to it. */
  add(segment: Segment, share: number): Chain {
    const bands = this.#bands;
    const band = segment.diagonal >>> BAND_BITS;
    const chain = {
      score: segment.score,
      recent: segment.score,
      first: segment,
      last: segment,
      number: 0,
    };
    for (let near = band - NEAR_BANDS; near <= band + NEAR_BANDS; near++) {
      const before = bands[near & (bands.length - 1)];
      if (before === undefined) continue;
      const gain = this.#gain(before.last, segment, share);
      if (before.score + gain <= chain.score) continue;
      chain.score = before.score + gain;
      chain.recent = Math.max(segment.score, Math.min(this.#ceiling, before.recent + gain));
      chain.first = before.first;
      chain.number = before.number;
    }
    return (bands[band & (bands.length - 1)] = chain);
  }

  #gain(last: Segment, { diagonal, from, to, score }: Segment, share: number): number {
    const between = from - last.to;
    // A segment that overlaps the chain adds only the share that is new.
    const added = between < 0 ? score * (1 + between / (to - from)) : score;
    const shift = Math.abs(diagonal - last.diagonal);
    return Math.round(added - share * this.#decay * Math.max(0, between) - this.#shift * shift);
  }
}
