/** Gathers a stream of hits for one figure, in memory that does not grow with their number. */
import { TrackBuilder, type Mark, type Span } from '../map/track';
import type { MapFeature } from '../map/features';
import type { Measures } from '../map/scales';
import type { StemDiagram } from '../stem/diagram';
import { drawPage } from './page';

/** The most records, and the most hits of them all, that are drawn. These keep a file under 2 MB. */
export const MOST_RECORDS = 30;
const MOST_MARKS_IN_ALL = 2400;
/** A hit of at most this many places is short enough to be drawn base by base. */
export const SHORT = 200;

/** The features of a record, and the hits that have touched them so far. */
export interface FeatureSource {
  touch(mark: Mark): void;
  inView(view: Span): MapFeature[];
}

export interface MapRecord {
  /** What tells it from the others. */
  key: string;
  name: string;
  /** The name of its file, if there are several. */
  file?: string | undefined;
  /** The places that were searched. */
  view: Span;
  /** Whether the view is a whole circle. */
  isRing: boolean;
  /** It is called once, and only if the record has a hit or a map. */
  features?: (() => FeatureSource) | undefined;
}

interface Entry {
  record: MapRecord;
  builder: TrackBuilder;
  features: FeatureSource | undefined;
}

function entryOf(record: MapRecord): Entry {
  return { record, builder: new TrackBuilder(record.view), features: record.features?.() };
}

export class Figure {
  /** In the order in which they came. */
  readonly #entries = new Map<string, Entry>();
  /** The first records that were searched, with or without hits. */
  readonly #visited = new Map<string, MapRecord>();
  #latest: Entry | undefined;
  #count = 0;
  #strongest: { key: string; mark: Mark; diagram: StemDiagram } | undefined;

  /** Notes a record that is searched. If those are few, each gets a map, even one with no hits. */
  visit(record: MapRecord): void {
    if (this.#visited.size <= MOST_RECORDS) this.#visited.set(record.key, record);
  }

  /**
   * Hits come record by record, or else the strongest first. `diagramOf` is called only if this is the
   * strongest short hit so far.
   */
  add(record: MapRecord, mark: Mark, diagramOf?: () => StemDiagram): void {
    if (this.#latest?.record.key !== record.key) this.#latest = this.#entryOf(record);
    this.#latest.builder.add(mark);
    this.#latest.features?.touch(mark);
    this.#count++;
    const isShort = mark.end - mark.start <= SHORT;
    if (diagramOf && isShort && mark.strength > (this.#strongest?.mark.strength ?? 0))
      this.#strongest = { key: record.key, mark, diagram: diagramOf() };
  }

  /** The text of the file, and what it says of records that are left out. */
  finish(title: string, measures: Measures): { svg: string; omission: string | undefined } {
    this.#trim();
    const most = Math.floor(MOST_MARKS_IN_ALL / Math.max(1, this.#entries.size));
    const strongest = this.#strongest;
    const maps = this.#shown().map(({ record, builder, features }) => {
      const track = builder.track(most);
      return {
        ...record,
        track,
        features: features?.inView(record.view),
        pointed: record.key === strongest?.key ? strongest.mark : undefined,
      };
    });
    return drawPage({ title, measures, count: this.#count, maps, diagram: strongest?.diagram });
  }

  #shown(): Entry[] {
    const visited = this.#visited.size > MOST_RECORDS ? [] : [...this.#visited.values()];
    const all = visited
      .filter(({ view }) => view.end > view.start)
      .map((record) => [record.key, this.#entries.get(record.key) ?? entryOf(record)] as const);
    return [...new Map([...all, ...this.#entries]).values()];
  }

  #entryOf(record: MapRecord): Entry {
    const known = this.#entries.get(record.key);
    if (known) return known;
    this.#trim();
    const entry = entryOf(record);
    this.#entries.set(record.key, entry);
    return entry;
  }

  /** Of one record too many, drops that whose best hit is weakest, or the last of those. */
  #trim(): void {
    if (this.#entries.size <= MOST_RECORDS) return;
    let weakest: Entry | undefined;
    for (const entry of this.#entries.values())
      if (entry.builder.peak <= (weakest?.builder.peak ?? Infinity)) weakest = entry;
    this.#entries.delete((weakest as Entry).record.key);
  }
}
