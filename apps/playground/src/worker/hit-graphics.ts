/** The hits of a search as the page draws them. */
import { SHORT, type MapFeature, type Mark, type Measures, type StemDiagram } from '@pal/drawing';
import type { Span } from '@pal/manacher-compact';
import { isCircular, type Annotated, type LineFormat, type PictureStyle } from '@pal/pipeline';
import { MapFeatures, diagramOf, unitOf } from '@pal/pipeline/picture';
import { MarkIndex, shifted, type MapWindow } from './mark-index';
import type { Results } from './results';

/** The most lines of an alignment that are shown. */
const MOST_LINES = 8000;
/** With more features in view than this, a map has none. */
const MOST_FEATURES = 5000;

/** A hit in the format `alignment`, less its heading. */
export interface Aligned {
  text: string;
  isCut: boolean;
}

export interface HitDetails {
  index: number;
  record: number;
  name: string;
  recordLength: number;
  /** In its record, and with the records laid end to end. */
  mark: Mark;
  placed: Mark;
  isOnCircle: boolean;
  diagram: StemDiagram | undefined;
  /** Whether it is shown as an alignment, and as a stem. */
  isAligned: boolean;
  isFolded: boolean;
}

/** `features` is absent if the view holds too many to draw. */
export type WithFeatures<T> = T & { features: MapFeature[] | undefined };

function basesInArms({ start, end, arms = [end, end] }: Mark): number {
  return arms[0] - start + (end - arms[1]);
}

function shiftedFeature(feature: MapFeature, by: number): MapFeature {
  const parts = feature.parts.map(({ start, end }) => ({ start: start + by, end: end + by }));
  return { ...feature, parts };
}

/** There must be a hit. */
export class HitGraphics {
  readonly marks: MarkIndex;
  readonly measures: Measures;
  readonly #results: Results;
  readonly #style: PictureStyle;
  /** For each record that has been drawn. */
  readonly #features = new Map<number, MapFeatures>();

  constructor(results: Results, style: PictureStyle) {
    this.#results = results;
    this.#style = style;
    const { strength, shade } = style;
    this.measures = { strength, shade, unit: unitOf(results.recordOf(0)) };
    this.marks = new MarkIndex(results.store, results.hits.length, (index) => this.#placed(index));
  }

  /** A part of the records, laid end to end. */
  window(view: Span): WithFeatures<MapWindow> {
    const { store, search } = this.#results;
    const window = this.marks.window(view);
    const [first, last] = [view.start, view.end - 1].map((place) => store.numberAt(place));
    if ((search.spec as Annotated).annotator === undefined) return { ...window, features: [] };
    // A view of too many records has no borders either.
    if (window.borders.length < last - first) return { ...window, features: undefined };
    const features = store.offsets
      .slice(first, last + 1)
      .flatMap((offset, i) =>
        this.#featuresIn(
          first + i,
          { start: view.start - offset, end: view.end - offset },
          false,
        ).map((feature) => shiftedFeature(feature, offset)),
      );
    return { ...window, features: features.length > MOST_FEATURES ? undefined : features };
  }

  circle(record: number): WithFeatures<Pick<MapWindow, 'track'>> {
    const track = this.marks.record(record);
    const features = this.#featuresIn(record, track.view, true);
    return { track, features: features.length > MOST_FEATURES ? undefined : features };
  }

  details(index: number): HitDetails | undefined {
    const { hits, search } = this.#results;
    if (index >= hits.length) return undefined;
    const [record, hit] = [this.#results.recordOf(index), hits.get(index)];
    const stem = this.#style.stemOf?.(record, hit);
    const mark = { ...this.#style.markOf(hit), id: index };
    // Arms that may have gaps come with their CIGAR.
    const isAligned = search.layout.columns.includes('cigar');
    return {
      ...{
        index,
        record: hits.recordOf(index),
        name: record.name,
        mark,
        placed: this.#placed(index),
      },
      ...{ isAligned, isFolded: !isAligned || basesInArms(mark) <= SHORT },
      recordLength: record.length,
      isOnCircle: isCircular(record, search.spec as { circular?: boolean }),
      diagram: stem && diagramOf(record, stem),
    };
  }

  /** In lines of at most `width` characters. */
  aligned(index: number, width: number): Aligned | undefined {
    const { hits, search } = this.#results;
    if (index >= hits.length) return undefined;
    const format = search.layout.alignment as LineFormat;
    const row = this.#results.row(index, format.detail);
    const lines = format.line(row, width).trimEnd().split('\n').slice(1);
    return { text: lines.slice(0, MOST_LINES).join('\n'), isCut: lines.length > MOST_LINES };
  }

  #featuresIn(record: number, view: Span, isRing: boolean): MapFeature[] {
    const { store, search } = this.#results;
    const { annotator } = search.spec as Annotated;
    if (annotator === undefined) return [];
    let features = this.#features.get(record);
    if (features === undefined) {
      this.#features.set(
        record,
        (features = new MapFeatures(annotator.indexOf(store.record(record)))),
      );
      for (const mark of this.marks.inRecord(record)) features.touch(mark);
    }
    // A view of exactly one circle would join the parts of a feature across its origin.
    return features.inView(isRing ? view : { ...view, end: view.end - 0.5 });
  }

  #placed(index: number): Mark {
    const { store, hits } = this.#results;
    const mark = this.#style.markOf(hits.get(index));
    mark.id = index;
    return shifted(mark, store.offsets[hits.recordOf(index)]);
  }
}
