/** Turns the candidates of a scan into hits. */
import type { Piece, Report } from '@pal/driver';
import type { Settings } from './filter';
import type { Planes } from './planes';
import { Purity } from './purity';
import { Scan, type Taker } from './scan';
import { Stems, type StemShape } from './stems';
import type { Windows } from './windows';

/** A hit that waits for the end of its step is its start, end, arm and mismatches. */
const FIELDS = 4;

/** The limits that the driver does not check. */
type Wanted = Pick<Settings, 'minLength' | 'minPurity'>;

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
  readonly #purities = new Map<Planes, Purity>();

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
    let arm = stems.measure(leftPlace, rightPlace);
    if (!this.#windows.settle(this.#planes, this.#piece, left + 1 - arm, right + arm)) {
      stems = this.#longStems();
      arm = stems.measure(left - stems.planes.origin, right - stems.planes.origin);
    }
    const [start, end] = [left + 1 - arm, right + arm];
    if (arm < this.#piece.minScore || end - start < this.#wanted.minLength) return;
    if (this.#wanted.minPurity > 0 && !this.#isPure(stems.planes, start, arm)) return;
    if (stems.isInnermost(left - stems.planes.origin, right - stems.planes.origin))
      this.#hits.push(start, end, arm, stems.mismatches);
  };

  commit(): void {
    const hits = this.#hits;
    for (let at = 0; at < hits.length; at += FIELDS)
      this.#report?.(hits[at], hits[at + 1], hits[at + 2], hits[at + 3]);
    this.discard();
  }

  discard(): void {
    this.#hits.length = 0;
  }

  #isPure(planes: Planes, start: number, arm: number): boolean {
    let purity = this.#purities.get(planes);
    if (purity === undefined) this.#purities.set(planes, (purity = new Purity(planes)));
    return 100 * purity.most(start, start + arm) >= this.#wanted.minPurity * arm;
  }

  #longStems(): Stems {
    const planes = this.#windows.whole(this.#piece);
    if (this.#long?.planes !== planes) this.#long = new Stems(planes, this.#shape);
    return this.#long;
  }
}
