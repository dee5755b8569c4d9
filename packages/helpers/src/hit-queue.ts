import { withRoom } from './bit-stream';

const FIELDS = 3;

/** Two arms around a loop, which a plain palindrome does not have. */
export interface Hit {
  start: number;
  end: number;
  loop?: number;
}

export type Make<T> = (start: number, end: number, loop: number) => T;

/** A binary heap of hits, least start and then least end first, in 12 bytes each. */
class HitHeap {
  #cells = new Uint32Array(5 * FIELDS);
  #size = 0;

  /** The least start, or infinity if there is none. */
  get start(): number {
    return this.#size > 0 ? this.#cells[0] : Infinity;
  }

  /** Whether its least hit comes before one. */
  precedes(start: number, end: number): boolean {
    return this.#size > 0 && !this.#follows(0, start, end);
  }

  push({ start, end, loop = 0 }: Hit): void {
    this.#cells = withRoom(this.#cells, ++this.#size * FIELDS);
    this.#rise(this.#size - 1, start, end, loop);
  }

  pop<T>(make: Make<T>): T {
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
 * A priority queue of hits. Most arrive in order, all those of a tandem repeat among them, and wait in
 * a plain line. Only the others pay for the heap.
 */
export class HitQueue {
  readonly #heap = new HitHeap();
  #line = new Uint32Array(5 * FIELDS);
  #head = 0;
  #tail = 0;

  /** The least start, or infinity if there is none. */
  get start(): number {
    return Math.min(this.#heap.start, this.#head < this.#tail ? this.#line[this.#head] : Infinity);
  }

  push(hit: Hit): void {
    const { start, end, loop = 0 } = hit;
    const last = this.#tail - FIELDS;
    if (last >= this.#head && (start - this.#line[last] || end - this.#line[last + 1]) < 0) {
      return this.#heap.push(hit);
    }
    if (this.#tail + FIELDS > this.#line.length && 2 * this.#head >= this.#tail) {
      this.#line.copyWithin(0, this.#head, this.#tail);
      [this.#head, this.#tail] = [0, this.#tail - this.#head];
    }
    const line = (this.#line = withRoom(this.#line, this.#tail + FIELDS));
    line[this.#tail++] = start;
    line[this.#tail++] = end;
    line[this.#tail++] = loop;
  }

  pop<T>(make: Make<T>): T {
    const line = this.#line;
    const at = this.#head;
    if (at === this.#tail || this.#heap.precedes(line[at], line[at + 1]))
      return this.#heap.pop(make);
    this.#head += FIELDS;
    return make(line[at] | 0, line[at + 1] | 0, line[at + 2] | 0);
  }
}
