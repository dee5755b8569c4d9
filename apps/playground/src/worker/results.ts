/** The hits of a search, kept so that they can be listed, drawn and written without another search. */
import { MOST_RECORDS } from '@pal/drawing';
import type { Span } from '@pal/manacher-compact';
import type { Detail, HitSource, RecordView, Row, Search } from '@pal/pipeline';
import { HitList } from './hit-list';
import type { RecordStore } from './record-store';

/** The most hits that are kept. */
const MAX_HITS = 5_000_000;
/** Hits in a batch of a replay. */
const BATCH = 1 << 8;
/** The number for a record that is not in the store, as that of a row which sums up many. */
const OTHER = 2 ** 32 - 1;

export class Results {
  readonly store: RecordStore;
  readonly search: Search;
  readonly hits: HitList = new HitList();
  /** False if the search stopped at the most hits that are kept. */
  complete = true;
  /** The numbers of the first records that were searched. */
  readonly #visited: number[] = [];
  /** The range that the search was kept to, if it was given one. */
  #region: Span | undefined;
  #other: RecordView | undefined;

  constructor(store: RecordStore, search: Search) {
    this.store = store;
    this.search = search;
  }

  /** The region that was searched, with the records laid end to end. */
  get region(): Span | undefined {
    const [region, offset] = [this.#region, this.store.offsets[this.#visited[0]]];
    return region && { start: offset + region.start, end: offset + region.end };
  }

  /** Runs the search. After each batch of hits, it yields the number of the last one's record. */
  async *collect(): AsyncGenerator<number> {
    const batches = this.search.hits((record, hit) => [this.#numberOf(record), hit] as const, {
      onRecord: (record, _, region) => {
        const number = this.store.numberOf(record);
        if (number !== undefined && this.#visited.length <= MOST_RECORDS)
          this.#visited.push(number);
        this.#region = region;
      },
    });
    for await (const batch of batches) {
      for (const [number, hit] of batch) {
        this.complete = this.hits.length < MAX_HITS;
        if (!this.complete) return;
        this.hits.push(number, hit);
      }
      if (this.hits.length > 0) yield this.hits.recordOf(this.hits.length - 1);
    }
  }

  recordOf(index: number): RecordView {
    const number = this.hits.recordOf(index);
    return number === OTHER ? (this.#other as RecordView) : this.store.record(number);
  }

  row(index: number, detail: Detail): Row {
    const { kind, spec } = this.search;
    return kind.row(this.recordOf(index), this.hits.get(index), detail, spec);
  }

  /** Gives the hits again, as their search gave them. It awaits `checkpoint` between batches. */
  replay(checkpoint: (fraction: number) => Promise<void>): HitSource {
    const { store, hits } = this;
    const [visited, region, recordOf] = [this.#visited, this.#region, this.recordOf.bind(this)];
    return async function* (present, more) {
      for (const number of visited) more?.onRecord?.(store.record(number), undefined, region);
      for (let first = 0; first < hits.length; first += BATCH) {
        await checkpoint(first / hits.length);
        yield Array.from({ length: Math.min(BATCH, hits.length - first) }, (_, i) =>
          present(recordOf(first + i), hits.get(first + i), undefined, region),
        );
      }
    };
  }

  #numberOf(record: RecordView): number {
    const number = this.store.numberOf(record);
    if (number === undefined) this.#other ??= record;
    return number ?? OTHER;
  }
}
