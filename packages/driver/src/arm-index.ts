/** Where two arms lie: `[start, leftEnd)` and `[rightStart, end)`. */
export interface ArmPair {
  start: number;
  leftEnd: number;
  rightStart: number;
  end: number;
}

/** The cells of the finest grid are 2^this places wide, and those of each next one 2^`STEP_BITS` times as wide. */
const FINEST_BITS = 8;
const STEP_BITS = 3;
/** Spreads the rows of a grid over the keys. Cells that share a key only share a list. */
const ROW_STRIDE = 40_503;
const KEY_MASK = (1 << 30) - 1;

function keyOf(row: number, column: number): number {
  return (Math.imul(row, ROW_STRIDE) + column) & KEY_MASK;
}

function coversHalf(from: number, to: number, start: number, end: number): boolean {
  return 2 * (Math.min(to, end) - Math.max(from, start)) > end - start;
}

/** Whether one pair covers more than half of each arm of another. */
export function covers(pair: ArmPair, other: ArmPair): boolean {
  return (
    coversHalf(pair.start, pair.leftEnd, other.start, other.leftEnd) &&
    coversHalf(pair.rightStart, pair.end, other.rightStart, other.end)
  );
}

/**
 * Pairs of arms, looked up by a place in each arm. A pair is a rectangle, and is listed in the finest
 * grid in which it meets at most four cells. So long arms cost no more than short ones.
 */
export class ArmIndex<Pair extends ArmPair = ArmPair> {
  readonly #grids = new Map<number, Map<number, Pair[]>>();

  add(pair: Pair): void {
    const { start, leftEnd, rightStart, end } = pair;
    let size = 1 << FINEST_BITS;
    while (size < Math.max(leftEnd - start, end - rightStart)) size *= 1 << STEP_BITS;
    const grid = this.#grids.get(size) ?? new Map<number, Pair[]>();
    this.#grids.set(size, grid);
    for (let row = Math.floor(start / size); row * size < leftEnd; row++) {
      for (let column = Math.floor(rightStart / size); column * size < end; column++) {
        const key = keyOf(row, column);
        if (grid.get(key)?.push(pair) === undefined) grid.set(key, [pair]);
      }
    }
  }

  /** The pairs whose left arm holds `left` and whose right arm holds `right`. */
  at(left: number, right: number): Pair[] {
    const found: Pair[] = [];
    for (const [size, grid] of this.#grids) {
      const listed = grid.get(keyOf(Math.floor(left / size), Math.floor(right / size)));
      if (listed === undefined) continue;
      for (const pair of listed) {
        const holdsLeft = pair.start <= left && left < pair.leftEnd;
        if (holdsLeft && pair.rightStart <= right && right < pair.end) found.push(pair);
      }
    }
    return found;
  }

  /** Whether any one pair `covers` this one. It would hold the middle of each arm. */
  covers(other: ArmPair): boolean {
    const left = Math.floor((other.start + other.leftEnd) / 2);
    const right = Math.floor((other.rightStart + other.end) / 2);
    return this.at(left, right).some((pair) => covers(pair, other));
  }
}
