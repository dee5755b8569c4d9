/** Where the hits of a search lie, with the records laid end to end. */
import { TrackBuilder, type Mark, type Track } from '@pal/drawing';
import { countWhile } from '@pal/helpers';
import type { Span } from '@pal/manacher-compact';
import { Order } from './order';
import type { RecordStore } from './record-store';

/** With more records in view than this, their borders are not drawn. */
const MOST_BORDERS = 100;

/** The hits of a stretch of the records. */
export interface MapWindow {
  track: Track;
  /** Where records meet, unless they are too many to draw. */
  borders: number[];
  /** Where its record starts, if it lies in one. */
  origin: number | undefined;
  /** The record of each end, and the place in it. */
  ends: { name: string; place: number }[];
}

export function shifted(mark: Mark, by: number): Mark {
  const { start, end, arms } = mark;
  return { ...mark, start: start + by, end: end + by, arms: arms && [arms[0] + by, arms[1] + by] };
}

export class MarkIndex {
  /** The index of the first of the strongest hits. */
  readonly strongest: number = 0;
  readonly #store: Pick<RecordStore, 'names' | 'offsets' | 'numberAt'>;
  readonly #markAt: (index: number) => Mark;
  readonly #starts: Float64Array;
  /** Unless the hits came by start. */
  readonly #byStart: Order | undefined;
  readonly #longest: number = 0;

  /** `markAt` gives a hit with the records laid end to end, and with its index for an id. */
  constructor(
    store: Pick<RecordStore, 'names' | 'offsets' | 'numberAt'>,
    count: number,
    markAt: (index: number) => Mark,
  ) {
    this.#store = store;
    this.#markAt = markAt;
    const starts = (this.#starts = new Float64Array(count));
    for (let index = 0, peak = 0; index < count; index++) {
      const { start, end, strength } = markAt(index);
      starts[index] = start;
      this.#longest = Math.max(this.#longest, end - start);
      if (strength > peak) [peak, this.strongest] = [strength, index];
    }
    const isSorted = starts.every((start, index) => index === 0 || starts[index - 1] <= start);
    this.#byStart = isSorted ? undefined : new Order(starts, false);
  }

  /** The first hit that starts at a place or after it, or else the last. */
  indexFrom(place: number): number {
    return this.#indexAt(Math.min(this.#countBefore(place), this.#starts.length - 1));
  }

  /** The hits that reach into a view. */
  window(view: Span): MapWindow {
    const { names, offsets } = this.#store;
    const [first, last] = [view.start, view.end - 1].map((place) => this.#store.numberAt(place));
    const builder = new TrackBuilder(view);
    const from = Math.max(offsets[first], view.start - this.#longest);
    for (const mark of this.#startingIn(from, view.end))
      if (mark.end > view.start) builder.add(mark);
    return {
      track: builder.track(),
      borders: last - first <= MOST_BORDERS ? offsets.slice(first + 1, last + 1) : [],
      origin: first === last ? offsets[first] : undefined,
      ends: [
        { name: names[first], place: view.start - offsets[first] },
        { name: names[last], place: view.end - offsets[last] },
      ],
    };
  }

  /** The hits of one record, in its own places. */
  record(number: number): Track {
    const [start, end] = this.#store.offsets.slice(number, number + 2);
    const builder = new TrackBuilder({ start: 0, end: end - start });
    for (const mark of this.inRecord(number)) builder.add(mark);
    return builder.track();
  }

  /** The same, one by one. */
  *inRecord(number: number): Generator<Mark> {
    const [start, end] = this.#store.offsets.slice(number, number + 2);
    for (const mark of this.#startingIn(start, end)) yield shifted(mark, -start);
  }

  *#startingIn(start: number, end: number): Generator<Mark> {
    for (let rank = this.#countBefore(start), last = this.#countBefore(end); rank < last; rank++)
      yield this.#markAt(this.#indexAt(rank));
  }

  #indexAt(rank: number): number {
    return this.#byStart?.indexAt(rank) ?? rank;
  }

  #countBefore(place: number): number {
    return countWhile(this.#starts.length, (rank) => this.#starts[this.#indexAt(rank)] < place);
  }
}
