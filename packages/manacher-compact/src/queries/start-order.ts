import { withRoom } from '@pal/bits/internal';
import type { Span } from '../layout';

/** Up to this many hits are simply gathered and sorted. */
const GATHERED = 1 << 18;
/** With more, those with arms this long are fetched first, and the rest pass through a window. */
const LONG_ARM = 512;
const FIELDS = 3;

/** Two arms around a loop, which a plain palindrome does not have. */
type Hit = Span & { loop?: number };

function isLong({ start, end, loop = 0 }: Hit): boolean {
  return end - start - loop >= 2 * LONG_ARM;
}

/** A binary heap of hits, least start and then least end first, in 12 bytes each. */
class HitHeap {
  #cells = new Uint32Array(5 * FIELDS);
  #size = 0;

  /** The least start, or infinity if there is none. */
  get start(): number {
    return this.#size > 0 ? this.#cells[0] : Infinity;
  }

  push({ start, end, loop = 0 }: Hit): void {
    this.#cells = withRoom(this.#cells, ++this.#size * FIELDS);
    this.#rise(this.#size - 1, start, end, loop);
  }

  pop<T>(make: (start: number, end: number, loop: number) => T): T {
    const cells = this.#cells;
    const least = make(cells[0] | 0, cells[1] | 0, cells[2] | 0);
    const size = --this.#size;
    // Sink the hole to a leaf, then let the last hit rise from there.
    let hole = 0;
    for (let child = 1; child < size; hole = child, child = 2 * child + 1) {
      const at = (child + 1) * FIELDS;
      if (child + 1 < size && this.#follows(child, cells[at], cells[at + 1])) child++;
      this.#move(child, hole);
    }
    this.#rise(hole, cells[size * FIELDS], cells[size * FIELDS + 1], cells[size * FIELDS + 2]);
    return least;
  }

  #rise(hole: number, start: number, end: number, loop: number): void {
    for (
      let parent;
      hole > 0 && this.#follows((parent = (hole - 1) >>> 1), start, end);
      hole = parent
    ) {
      this.#move(parent, hole);
    }
    this.#cells[hole * FIELDS] = start;
    this.#cells[hole * FIELDS + 1] = end;
    this.#cells[hole * FIELDS + 2] = loop;
  }

  #follows(node: number, start: number, end: number): boolean {
    const cells = this.#cells;
    return (
      cells[node * FIELDS] > start ||
      (cells[node * FIELDS] === start && cells[node * FIELDS + 1] > end)
    );
  }

  #move(from: number, to: number): void {
    const cells = this.#cells;
    cells[to * FIELDS] = cells[from * FIELDS];
    cells[to * FIELDS + 1] = cells[from * FIELDS + 1];
    cells[to * FIELDS + 2] = cells[from * FIELDS + 2];
  }
}

/**
 * Yields hits by start and then end, holding only the long ones and a window of the others.
 * `search` gives those with arms of at least `minArm`, by where their right arm starts.
 */
export function* inStartOrder<T>(
  search: (minArm: number) => Iterable<Hit>,
  maxLoop: number,
  make: (start: number, end: number, loop: number) => T,
): Generator<T> {
  const heap = new HitHeap();
  let count = 0;
  let longGathered = 0;
  for (const hit of search(0)) {
    if (++count <= GATHERED) {
      heap.push(hit);
      if (isLong(hit)) longGathered++;
      if (count < GATHERED) continue;
      for (const long of search(LONG_ARM)) if (longGathered-- <= 0) heap.push(long);
    } else if (!isLong(hit)) heap.push(hit);
    // No short hit that is still to come starts before this.
    const settled = ((hit.start + hit.end) >>> 1) - maxLoop - LONG_ARM - 1;
    while (heap.start < settled) yield heap.pop(make);
  }
  while (heap.start < Infinity) yield heap.pop(make);
}
