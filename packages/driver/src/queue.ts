import { compareRows, hitAt, ROW, type Batch } from './batch';
import type { Found } from './kernel';

/** A batch, and where its next row is. */
interface Cursor {
  batch: Batch;
  at: number;
}

function precedes(a: Cursor, b: Cursor): boolean {
  return compareRows(a.batch.rows, a.at, b.batch.rows, b.at) < 0;
}

/** Merges batches by start, end and strand: a binary heap of them, ordered by their next rows. */
export class Queue {
  /** The hits that it holds. */
  size = 0;
  readonly #heap: Cursor[] = [];

  /** The least start, or infinity if there is none. */
  get start(): number {
    return this.size > 0 ? this.#heap[0].batch.rows[this.#heap[0].at] : Infinity;
  }

  add(batch: Batch): void {
    if (batch.rows.length === 0) return;
    const heap = this.#heap;
    const cursor = { batch, at: 0 };
    let hole = heap.length;
    for (let parent; hole > 0 && precedes(cursor, heap[(parent = (hole - 1) >> 1)]); hole = parent)
      heap[hole] = heap[parent];
    heap[hole] = cursor;
    this.size += batch.rows.length / ROW;
  }

  pop(): Found {
    const heap = this.#heap;
    const [first] = heap;
    const hit = hitAt(first.batch, first.at);
    this.size--;
    first.at += ROW;
    const next = first.at < first.batch.rows.length ? first : (heap.pop() as Cursor);
    if (heap.length > 0) this.#sink(next);
    return hit;
  }

  /** Puts a cursor in the place of the first. */
  #sink(cursor: Cursor): void {
    const heap = this.#heap;
    let hole = 0;
    for (let child = 1; child < heap.length; hole = child, child = 2 * child + 1) {
      if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
      if (!precedes(heap[child], cursor)) break;
      heap[hole] = heap[child];
    }
    heap[hole] = cursor;
  }
}
