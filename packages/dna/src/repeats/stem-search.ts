/** Turns the candidates of a scan into hits. */
import type { Piece, Report } from '@pal/driver';
import type { Settings } from './options';
import type { Planes } from './stems/planes';
import { Scan, type Taker } from './scan';
import { Stems, type StemShape } from './stems/stems';
import type { Windows } from './windows';

/** A hit that waits for the end of its step is its start, end, arm and mismatches. */
const FIELDS = 4;

/** The limits that the driver does not check. */
type Wanted = Pick<Settings, 'minLength' | 'nested'>;

/** Searches the pieces that share a shape, a least arm and planes, from left to right. */
export class StemSearch implements Taker {
  readonly #windows: Windows;
  readonly #planes: Planes;
  readonly #shape: StemShape;
  readonly #wanted: Wanted;
  readonly #stems: Stems;
  readonly #scan: Scan;
  readonly #hits: number[] = [];
  #piece: Piece;
  #report: Report | undefined;
  /** For the stems that reach the edge of the planes. */
  #long: Stems | undefined;

  constructor(windows: Windows, planes: Planes, shape: StemShape, piece: Piece, wanted: Wanted) {
    this.#windows = windows;
    this.#planes = planes;
    this.#shape = shape;
    this.#piece = piece;
    this.#wanted = wanted;
    this.#stems = new Stems(planes, shape);
    this.#scan = new Scan(planes, shape, piece.minScore, this);
  }

  /** Whether it can go on with a piece. */
  suits(planes: Planes, { firstLoop, maxLoop }: StemShape, piece: Piece): boolean {
    const isAlike = firstLoop === this.#shape.firstLoop && maxLoop === this.#shape.maxLoop;
    const follows = piece.from >= this.#piece.to && piece.minScore === this.#piece.minScore;
    return planes === this.#planes && isAlike && follows;
  }

  run(piece: Piece, report: Report): void {
    const { origin } = this.#planes;
    const from = Math.max(piece.from, piece.start + piece.minScore + this.#shape.firstLoop);
    const to = Math.min(piece.to, piece.end - piece.minScore + 1);
    this.#piece = piece;
    this.#report = report;
    this.#scan.run(from - origin, to - origin);
  }

  readonly take = (leftPlace: number, rightPlace: number): void => {
    const left = leftPlace + this.#planes.origin;
    const right = rightPlace + this.#planes.origin;
    let stems = this.#stems;
    const longest = this.#wanted.nested ? this.#roomAt(left, right) : this.#shape.maxSpan;
    let arm = stems.measure(leftPlace, rightPlace, longest);
    if (!this.#windows.settle(this.#planes, this.#piece, left + 1 - arm, right + arm)) {
      stems = this.#longStems();
      arm = stems.measure(left - stems.planes.origin, right - stems.planes.origin, longest);
    }
    const { minScore, depth = Infinity } = this.#piece;
    const { origin } = stems.planes;
    let kept = 0;
    // A shorter stem has more mismatches to spare, so once one can grow into its loop, the rest can.
    while (arm >= minScore && stems.isInnermost(left - origin, right - origin)) {
      if (this.#keep(stems, left + 1 - arm, right + arm, arm)) kept++;
      if (kept === depth || !this.#wanted.nested) break;
      arm = stems.shorten(left - origin, right - origin, arm);
    }
  };

  /** Keeps the stem last measured if it is wanted, and tells whether it is. */
  #keep(stems: Stems, start: number, end: number, arm: number): boolean {
    if (end - start < this.#wanted.minLength) return false;
    if (this.#wanted.nested && this.#piece.counts?.(start, end, arm) === false) return false;
    this.#hits.push(start, end, arm, stems.mismatches);
    return true;
  }

  /** The longest arm that the limits of the piece leave to a stem with this innermost pair. */
  #roomAt(left: number, right: number): number {
    const { start, end, maxScore, maxLength } = this.#piece;
    return Math.min(maxScore, (maxLength - (right - left - 1)) >> 1, left + 1 - start, end - right);
  }

  commit(): void {
    const hits = this.#hits;
    for (let at = 0; at < hits.length; at += FIELDS)
      this.#report?.(hits[at], hits[at + 1], hits[at + 2], hits[at + 3]);
    this.discard();
  }

  discard(): void {
    this.#hits.length = 0;
  }

  #longStems(): Stems {
    const planes = this.#windows.whole(this.#piece);
    if (this.#long?.planes !== planes) this.#long = new Stems(planes, this.#shape);
    return this.#long;
  }
}
