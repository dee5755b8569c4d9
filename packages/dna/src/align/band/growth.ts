/**
 * A long alignment that grows from a given pair, in *legs*: blocks, and the bridges between them.
 *
 *     block        bridge          block
 *     ==========··············==============
 *
 * A block needs only a narrow band. Where that dies, at a long gap or an unrelated stretch, a wide band
 * is worked out only if a block lies ahead that may repay it. So the ends of an alignment cost little.
 */
import { CigarWriter } from '../base/cigar';
import type { Scoring } from '../base/scoring';
import { BlockFinder, type Block } from './blocks';
import { Extension, shifted, type Cell, type Reach } from './extension';

/** A block crosses at most this many unpaired bases at a time, and a bridge that many. */
const BLOCK_GAP = 14;
export const BRIDGE_GAP = 500;
/** A first block of up to this many rows crosses that many. */
const SHORT_ARM = 600;
const SHORT_ARM_GAP = 36;
/** If gaps cost more matches than this, they get no more room than if they cost this many. */
const DEAR_GAP = 4;
/** After so many bridges from one place that do not pay, the alignment ends. */
const MAX_TRIES = 6;
/** An alignment is long and weak if it scores this many matches' worth, but less than that many for each row. */
const LONG_MATCHES = 3000;
const WEAK_GAIN = 0.42;
/** Its second band crosses this many unpaired bases, which is more than the unit of most satellites. */
const REGISTER_GAP = 250;

/** How far below its best score a band may fall, to cross so many unpaired bases. */
export function dropFor({ gap, match }: Scoring, unpaired: number): number {
  return unpaired * Math.min(gap, DEAR_GAP * match);
}

/** The part of an extension from its first pair to one of its cells. */
interface Leg {
  extension: Extension;
  end: Cell;
}

/** A narrow band may cross a gap by a worse path than the best. That matters to a short alignment, which can afford more. */
function firstBlock(scoring: Scoring, bases: Uint8Array, reach: Reach): Extension {
  const narrow = new Extension(scoring, bases, reach);
  if (narrow.rows > SHORT_ARM || narrow.score - reach.floor <= reach.drop) return narrow;
  return new Extension(scoring, bases, { ...reach, drop: dropFor(scoring, SHORT_ARM_GAP) });
}

class Growth {
  /** The best score, and how many bases of each arm it takes. */
  score = 0;
  rows = 0;
  columns = 0;
  readonly #legs: Leg[] = [];
  readonly #scoring: Scoring;
  readonly #bases: Uint8Array;
  readonly #floor: number;

  constructor(scoring: Scoring, bases: Uint8Array, limits: Omit<Reach, 'drop'>, blockGap: number) {
    const { backward, forward, rows, columns, total, floor } = limits;
    const drop = dropFor(scoring, blockGap);
    this.#scoring = scoring;
    this.#bases = bases;
    this.#floor = floor;
    const reach = { backward, forward, rows, columns, total, floor, drop };
    let block: Extension | undefined = firstBlock(scoring, bases, reach);
    while (block) block = this.#addAndPass(block);
  }

  /** The CIGAR from the end back to the first pair. The backward arm is the left one. */
  path(): string {
    const cigar = new CigarWriter();
    for (const { extension, end } of [...this.#legs].reverse())
      extension.trace(cigar, end.rows, end.columns);
    return cigar.finish();
  }

  #add(extension: Extension, end: Cell): void {
    this.#legs.push({ extension, end });
    this.score += end.score;
    this.rows += end.rows;
    this.columns += end.columns;
  }

  /** Adds a block and any bridge that pays after it, and gives the block that the bridge leads to. */
  #addAndPass(block: Extension): Extension | undefined {
    const held = this.score + block.score - this.#floor;
    const budget = Math.min(held, dropFor(this.#scoring, BRIDGE_GAP));
    let tries = 0;
    for (const next of this.#blocksAfter(block, budget)) {
      const start = block.bestOfRow(Math.max(0, block.rows - next.overlap));
      const bridge = this.#bridge(block, start, next, Math.min(budget, next.worth));
      const end = bridge?.corner();
      next.gain = end ? start.score + end.score + next.rest.score - block.score : -Infinity;
      if (bridge && end && next.gain > 0) {
        this.#add(block, start);
        this.#add(bridge, end);
        return next.rest;
      }
      if (++tries === MAX_TRIES) break;
    }
    this.#add(block, block);
    return undefined;
  }

  #blocksAfter({ reach, rows, columns }: Extension, budget: number): Iterable<Block> {
    if (budget <= reach.drop) return [];
    const ahead = shifted({ ...reach, drop: dropFor(this.#scoring, BLOCK_GAP) }, rows, columns);
    return new BlockFinder(this.#scoring, this.#bases, ahead, budget).promising();
  }

  /** A wide band from a cell of one block to the rest of the next. */
  #bridge(block: Extension, start: Cell, next: Block, drop: number): Extension | undefined {
    const [from, to] = [shifted(block.reach, start.rows, start.columns), next.rest.reach];
    const [rows, columns] = [from.backward - to.backward, to.forward - from.forward];
    if (columns < 0) return undefined;
    return new Extension(this.#scoring, this.#bases, {
      ...from,
      rows,
      columns,
      floor: -drop,
      drop,
    });
  }
}

/**
 * A narrow band never dies along two arrays of diverged units, so it stays in one register. A long and
 * weak alignment is therefore grown again in a band that is wide enough to change to a better one.
 */
export function grow(scoring: Scoring, bases: Uint8Array, limits: Omit<Reach, 'drop'>): Growth {
  const narrow = new Growth(scoring, bases, limits, BLOCK_GAP);
  const matches = narrow.score / scoring.match;
  if (matches < LONG_MATCHES || matches >= WEAK_GAIN * narrow.rows) return narrow;
  const wide = new Growth(scoring, bases, limits, REGISTER_GAP);
  return wide.score > narrow.score ? wide : narrow;
}
