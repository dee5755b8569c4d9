/** What the driver asks of a kind of search. */

export interface Span {
  start: number;
  end: number;
}

/** `.` is for a hit that both strands have. */
export type Strand = '+' | '-' | '.';

/** A hit, as the driver sees one of any kind. */
export interface Found extends Span {
  /** A whole number, higher for a better hit: an arm, a length or the score of an alignment. */
  score: number;
  /** The rest, which only its kind reads: a whole number below 2^30, or plain data. */
  detail: number | object;
  strand: Strand | undefined;
}

/** The lengths of a hit's two arms, which begin the detail of any hit that competes. */
export interface Arms {
  left: number;
  right: number;
}

/** The hits that are wanted. They lie inside `[start, end)`, and on a circle may end past its length. */
export interface Limits extends Span {
  startsBefore: number;
  maxLength: number;
  minScore: number;
  maxScore: number;
  /** Of the hits that nest on one center, only this many of the longest are needed. The default is all. */
  depth?: number | undefined;
}

/** A piece owns the hits whose right arm starts in `[from, to)`. */
export interface Piece extends Limits {
  from: number;
  to: number;
  /** If present, only the nested hits that pass it count toward `depth`. */
  counts?: ((start: number, end: number, arm: number) => boolean) | undefined;
}

export type Report = (start: number, end: number, score: number, detail: number | object) => void;

/** Searches one record, a piece at a time. */
export interface Kernel {
  /** The strands to search, if they differ. */
  readonly strands?: readonly ('+' | '-')[] | undefined;
  /** The width of its pieces, if `cost` is not to decide it. */
  readonly width?: number;
  /** Whether it reports the shorter hits inside each, so that one place may have a hit of every score. */
  readonly nests?: boolean | undefined;

  /**
   * Reports the hits that a piece owns, in any order. It may read any place of the record, and need
   * not drop the hits that break the limits.
   */
  search(piece: Piece, report: Report, strand: '+' | '-' | undefined): void;
  /** How far before its right arm a hit within the limits can start. */
  reach(limits: Limits): number;
  /** The nanoseconds that a place takes, roughly. It decides the size of a piece. */
  cost(limits: Limits): number;
  /** Gives, for a count, the least score at which chance alone gives no more hits than that. */
  chance?(limits: Limits): (count: number) => number;
}
