/**
 * The `paper` layout: the structure of Itzhaki's theorem (arXiv 2410.09984), in O(n) bits.
 *
 * A center whose palindrome is not periodic has its radius in the sparse Manacher array. Any other
 * has its period in the center-period array. Both arrays are smooth, so SDC stores them in O(n)
 * bits. From the period, the boundary locator finds the run's first and last internal center; they
 * and the run's `q0` and `excess` give its descriptor; and the palindrome stops at its nearer end.
 */
import { checkInteger } from '@pal/helpers';
import {
  BoundaryLocator,
  describeRun,
  type BoundaryLocatorData,
  type PalindromicRun,
} from '@pal/runs';
import { SdcArray, type SdcArrayData } from '@pal/sdc';
import type { PaperInspection, QueryStep } from '../base/inspection';
import { roomAt, type Cursor, type Layout } from '../base/layout';
import { DecodingCursor } from '../base/decoding-cursor';

/** A `paper` index as plain data. */
export interface PaperIndexData {
  type: 'CompactManacher';
  layout: 'paper';
  length: number;
  /** The radius at each center that is not periodic, and 0 at the others. */
  sparse: SdcArrayData;
  /** The period at each periodic center, and 0 at the others. */
  periods: SdcArrayData;
  /** The `q0` and then the `excess` of each run that the locator marks. */
  runs: SdcArrayData;
  locator: BoundaryLocatorData;
}

function locatorStep(
  boundary: 'first' | 'last',
  center: number,
  period: number,
  found: number,
): QueryStep {
  const layer = BoundaryLocator.layerOf(period);
  const cells = { cellWidth: 2 ** layer, fromCell: center >>> layer, cell: found >>> layer };
  return { kind: 'locator', boundary, ...cells, found };
}

export class PaperLayout implements Layout {
  readonly name = 'paper';
  readonly length: number;
  readonly #sparse: SdcArray;
  readonly #periods: SdcArray;
  readonly #runs: SdcArray;
  readonly #locator: BoundaryLocator;

  constructor(sparse: SdcArray, periods: SdcArray, runs: SdcArray, locator: BoundaryLocator) {
    this.length = locator.length;
    this.#sparse = sparse;
    this.#periods = periods;
    this.#runs = runs;
    this.#locator = locator;
  }

  static fromData({ length, sparse, periods, runs, locator }: PaperIndexData): PaperLayout {
    const layout = new PaperLayout(
      SdcArray.fromData(sparse),
      SdcArray.fromData(periods),
      SdcArray.fromData(runs),
      BoundaryLocator.fromData(locator),
    );
    checkInteger('locator.length', locator.length, length, length);
    checkInteger('sparse.length', sparse.length, 2 * length + 1, 2 * length + 1);
    checkInteger('periods.length', periods.length, sparse.length, sparse.length);
    return layout;
  }

  toData(): PaperIndexData {
    return {
      type: 'CompactManacher',
      layout: 'paper',
      length: this.length,
      sparse: this.#sparse.toData(),
      periods: this.#periods.toData(),
      runs: this.#runs.toData(),
      locator: this.#locator.toData(),
    };
  }

  sizes(): Record<string, number> {
    return {
      sparse: this.#sparse.byteLength,
      periods: this.#periods.byteLength,
      runs: this.#runs.byteLength,
      locator: this.#locator.byteLength,
    };
  }

  radius(center: number, trace?: QueryStep[]): number {
    this.#sparse.prefetch(center);
    this.#periods.prefetch(center);
    const radius = this.#sparse.get(center);
    trace?.push({ kind: 'sparse', center, value: radius });
    if (radius > 0) return this.#inText(center, radius);
    const period = this.#periods.get(center);
    trace?.push({ kind: 'period', center, value: period });
    return period === 0 ? 0 : this.#radiusIn(this.#runAt(center, period, trace), center);
  }

  radii(centers: Int32Array, count: number, out: Uint32Array, at: number): void {
    for (let i = 0; i < count; i++) out[at + i] = this.radius(centers[i]);
  }

  decode(from: number, to: number, out: Uint32Array): void {
    this.#sparse.toArray(from, to, out);
    const periods = this.#periods.toArray(from, to);
    /** The run last rebuilt in each layer. */
    const recent: (PalindromicRun | undefined)[] = [];
    for (let center = from; center < to; center++) {
      const period = periods[center - from];
      if (period === 0) {
        out[center - from] = this.#inText(center, out[center - from]);
        continue;
      }
      let run = recent[BoundaryLocator.layerOf(period)];
      if (run?.period !== period || center > 2 * (run.end - period)) {
        run = recent[BoundaryLocator.layerOf(period)] = this.#runAt(center, period);
      }
      out[center - from] = this.#radiusIn(run, center);
    }
  }

  cursor(parities: number): Cursor {
    return new DecodingCursor(this, parities);
  }

  inspect(start: number, end: number): PaperInspection {
    return {
      layout: 'paper',
      sparse: this.#sparse.toArray(2 * start, 2 * end + 1),
      periods: this.#periods.toArray(2 * start, 2 * end + 1),
      layers: this.#locator.inspect(start, end),
    };
  }

  /** Rebuilds the descriptor of the run that owns a periodic center. */
  #runAt(center: number, period: number, trace?: QueryStep[]): PalindromicRun {
    const first = this.#locator.first(center, period);
    const last = this.#locator.last(center, period);
    // Period 1 leaves no choice for either, which spares most queries three cache misses.
    const index = period > 1 ? this.#locator.runIndex(center, period) : -1;
    const q0 = index < 0 ? 0 : this.#runs.get(2 * index);
    const excess = index < 0 ? 0 : this.#runs.get(2 * index + 1);
    // The first internal center is the middle of the second q0: the paper's formula for i.
    const start = (first - 2 * period - q0) >> 1;
    // The run ends less than half a period after the last repeat center: its formula for k.
    const repeats = 1 + Math.ceil((last - 2 * (start + excess)) / (2 * period));
    const run = describeRun(start, start + repeats * period + excess, period, q0);
    trace?.push(
      locatorStep('first', center, period, first),
      locatorStep('last', center, period, last),
      { kind: 'run', ...run },
    );
    return run;
  }

  #radiusIn({ start, end }: PalindromicRun, center: number): number {
    return this.#inText(center, Math.min(center - 2 * start, 2 * end - center) >>> 1);
  }

  /** Only forged data can reach past the text. */
  #inText(center: number, radius: number): number {
    return Math.min(radius, roomAt(center, this.length));
  }
}
