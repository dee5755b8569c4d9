/**
 * The best alignment that grows from a given pair, within a band that follows it.
 *
 * One arm is read backward, a *row* for each base, and the other forward, a *column* for each. A cell
 * dies once it falls to the floor, or `drop` below the best so far. Rows are kept in one slab. When that
 * is full only its last row is kept, and the others are worked out again if the path is asked for. So
 * memory grows with the width of the band, and hardly with the length of the arms.
 */
import { countWhile, reserve, type WasmKernel } from '@pal/helpers';
import { UNPAIRED } from '../../bases/alphabet';
import code from './band.as.ts?wasm';
import { CigarWriter } from '../base/cigar';
import { lazyKernel, type Globals } from '../base/load';
import { PAIR_BITS, type Scoring } from '../base/scoring';

/** Where an extension starts in an array of bases, and how far it may go. */
export interface Reach {
  /** The first pair is `bases[backward - 1]` with `bases[forward]`. */
  backward: number;
  forward: number;
  rows: number;
  columns: number;
  /** The most rows and columns together. */
  total: number;
  floor: number;
  drop: number;
}

/** What is left of a reach after so many bases of each arm. Its band may fall as far as its `drop`. */
export function shifted(reach: Reach, rows: number, columns: number): Reach {
  return {
    backward: reach.backward - rows,
    forward: reach.forward + columns,
    rows: reach.rows - rows,
    columns: reach.columns - columns,
    total: reach.total - rows - columns,
    floor: -reach.drop,
    drop: reach.drop,
  };
}

/** The live cells of a slab's first row, from `column` on. Their scores count from `base`. */
interface Checkpoint {
  row: number;
  column: number;
  cells: ArrayLike<number>;
  base: number;
}

type Address = 'PROFILES' | 'FORWARD' | 'ROWS' | 'CELLS' | 'END';
type Value = 'SLAB_ROWS' | 'SLAB_COLUMNS' | 'DEAD' | 'best' | 'bestRow';

interface Band extends WasmKernel, Globals<Address | Value> {
  setPenalties(mismatch: number, gap: number): void;
  closeRow(row: number, offset: number, low: number, high: number): void;
  fillSlab(rows: number, columns: number, total: number, floor: number, drop: number): number;
}

export const NO_DROP = 2 ** 28;
const ROW_WORDS = 4;
/** More than a slab takes. */
const MAX_BYTES = 1 << 21;

const loadBand = /* @__PURE__ */ lazyKernel<Band>(code, MAX_BYTES);

/** The memory of `band.as.ts`. */
class Slab {
  readonly band = loadBand();
  readonly #buffer = reserve(this.band, this.band.END.value);
  readonly #bytes = new Uint8Array(this.#buffer);
  readonly #rows = new Int32Array(this.#buffer, this.band.ROWS.value);
  readonly #cells = new Int32Array(this.#buffer, this.band.CELLS.value);
  readonly #dead = this.band.DEAD.value;
  #scoring: Scoring | undefined;
  /** The checkpoint whose rows it holds. */
  start: Checkpoint | undefined;

  /** Works out the rows after a checkpoint. Gives the last, or -1 if the band has died. */
  fill(scoring: Scoring, bases: Uint8Array, reach: Reach, start: Checkpoint): number {
    const { band } = this;
    const rows = Math.min(reach.rows - start.row, band.SLAB_ROWS.value);
    const columns = Math.min(reach.columns - start.column, band.SLAB_COLUMNS.value);
    const total = Math.min(reach.total - start.row - start.column, rows + columns);
    const [backward, forward] = [reach.backward - start.row, reach.forward + start.column];
    this.start = start;
    this.#useScoring(scoring);
    this.#bytes.set(bases.subarray(backward - rows, backward), band.FORWARD.value - rows);
    this.#bytes.set(bases.subarray(forward, forward + columns), band.FORWARD.value);
    this.#cells.set(start.cells, 1);
    band.closeRow(0, 1, 0, start.cells.length - 1);
    const floor = Math.max(reach.floor - start.base, -reach.drop);
    return band.fillSlab(rows, columns, total, floor, reach.drop);
  }

  at(row: number, column: number): number {
    const entry = ROW_WORDS * row;
    const isLive = column >= this.#rows[entry + 1] && column <= this.#rows[entry + 2];
    return isLive ? this.#cells[this.#rows[entry] + column] : this.#dead;
  }

  /** The first live column of a row, and a view of its live cells. */
  row(row: number): [number, Int32Array] {
    const [offset, low, high] = this.#rows.subarray(ROW_WORDS * row, ROW_WORDS * (row + 1));
    return [low, this.#cells.subarray(offset + low, offset + high + 1)];
  }

  #useScoring(scoring: Scoring): void {
    if (scoring === this.#scoring) return;
    this.#scoring = scoring;
    this.band.setPenalties(scoring.mismatch, scoring.gap);
    const profiles = new Int32Array(this.#buffer, this.band.PROFILES.value);
    for (let base = 0, at = 0; base <= UNPAIRED; base++) {
      for (let other = 0; other < UNPAIRED; other++)
        profiles[at++] = scoring.pairs[(base << PAIR_BITS) | other] + scoring.mismatch;
    }
  }
}

const shared: { slab?: Slab } = {};

/** Row 0 has the empty alignment, and as many gaps after it as the floor allows. */
function firstRow({ gap }: Scoring, { floor, drop, columns, total }: Reach): Checkpoint {
  const gaps = Math.min(Math.floor(Math.min(-floor, drop) / gap), columns, total);
  const cells = [0];
  for (let column = 1; column <= gaps; column++) cells.push(-column * gap);
  return { row: 0, column: 0, cells, base: 0 };
}

/** A live cell: how many bases of each arm an alignment takes, and its score. */
export interface Cell {
  rows: number;
  columns: number;
  score: number;
}

export class Extension implements Cell {
  /** The best score, and how many bases of each arm it takes. */
  score = 0;
  rows = 0;
  columns = 0;
  readonly reach: Reach;
  readonly #slab = (shared.slab ??= new Slab());
  readonly #scoring: Scoring;
  readonly #bases: Uint8Array;
  readonly #checkpoints: Checkpoint[] = [];
  #hasLastRow = false;

  constructor(scoring: Scoring, bases: Uint8Array, reach: Reach) {
    this.#scoring = scoring;
    this.#bases = bases;
    this.reach = reach;
    let start: Checkpoint | undefined = firstRow(scoring, reach);
    for (; start; start = this.#advance(start)) this.#checkpoints.push(start);
  }

  /** The cell that takes all the rows and columns, unless it is dead. */
  corner(): Cell | undefined {
    if (!this.#hasLastRow) return undefined;
    const { rows, columns } = this.reach;
    const start = this.#load(rows);
    const cell = this.#slab.at(rows - start.row, columns - start.column);
    return cell < -NO_DROP ? undefined : { rows, columns, score: start.base + cell };
  }

  /** The best cell of a row that is not past the best of all. */
  bestOfRow(rows: number): Cell {
    const start = this.#load(rows);
    const [low, cells] = this.#slab.row(rows - start.row);
    const best = Math.max(...cells);
    return { rows, columns: start.column + low + cells.indexOf(best), score: start.base + best };
  }

  /** The CIGAR from a live cell back to the first pair. The backward arm is the left one. */
  path(row: number = this.rows, column: number = this.columns): string {
    const cigar = new CigarWriter();
    this.trace(cigar, row, column);
    return cigar.finish();
  }

  /** Adds that path to a CIGAR. */
  trace(cigar: CigarWriter, row: number, column: number): void {
    const { pairs, operations, gap } = this.#scoring;
    const { backward, forward } = this.reach;
    const [bases, slab] = [this.#bases, this.#slab];
    while (row > 0) {
      const start = this.#load(row);
      while (row > start.row) {
        const [r, c] = [row - start.row, column - start.column];
        const pair = (bases[backward - row] << PAIR_BITS) | bases[forward + column - 1];
        const isPair = slab.at(r - 1, c - 1) + pairs[pair] === slab.at(r, c);
        const isInsertion = !isPair && slab.at(r - 1, c) - gap === slab.at(r, c);
        cigar.add(isPair ? operations[pair] : isInsertion ? 'I' : 'D');
        if (isPair || isInsertion) row--;
        if (!isInsertion) column--;
      }
    }
    for (; column > 0; column--) cigar.add('D');
  }

  /** Makes the slab hold a row, and gives its checkpoint. All extensions share the slab. */
  #load(row: number): Checkpoint {
    const checkpoints = this.#checkpoints;
    const before = countWhile(checkpoints.length, (i) => checkpoints[i].row < row);
    const start = checkpoints[Math.max(0, before - 1)];
    if (this.#slab.start !== start) this.#slab.fill(this.#scoring, this.#bases, this.reach, start);
    return start;
  }

  /** Fills a slab, and gives the start of the next if the band goes on. */
  #advance(start: Checkpoint): Checkpoint | undefined {
    const slab = this.#slab;
    const last = slab.fill(this.#scoring, this.#bases, this.reach, start);
    const best = slab.band.best.value;
    if (best > 0) {
      const [low, cells] = slab.row(slab.band.bestRow.value);
      this.score = start.base + best;
      this.rows = start.row + slab.band.bestRow.value;
      this.columns = start.column + low + cells.indexOf(best);
    }
    this.#hasLastRow = last >= 0 && start.row + last === this.reach.rows;
    if (last < 0 || this.#hasLastRow) return undefined;
    const [low, cells] = slab.row(last);
    return {
      row: start.row + last,
      column: start.column + low,
      cells: cells.map((cell) => cell - best),
      base: this.score,
    };
  }
}
