/** The format `svg`, which takes every hit and then writes one file. */
import { Figure, SHORT } from '@pal/drawing';
import type { FeatureSource, MapRecord, Mark, StemDiagram, Unit } from '@pal/drawing';
import type { Span } from '@pal/manacher-compact';
import type { FeatureIndex } from '../features/feature-index';
import { escapeControls } from '../format/escape';
import { isCircular, type RecordView } from '../index/indexed-record';
import type { Spec } from '../base/spec';
import type { Note } from '../read/notes';
import type { Annotator } from '../run/annotator';
import type { HitSource } from '../run/host';
import { MapFeatures } from './map-features';
import { diagramOf, unitOf } from './diagram';
import type { PictureStyle } from './style';

type Drawable = Spec & {
  circular?: boolean | undefined;
  top?: number | undefined;
  listsAll?: boolean;
  title?: string | undefined;
  annotator?: Annotator | undefined;
};

/** What a picture needs of a hit. */
interface MapItem {
  record: MapRecord;
  mark: Mark;
  diagramOf?: () => StemDiagram;
}

class Picture {
  readonly #spec: Drawable;
  readonly #style: PictureStyle;
  readonly #figure = new Figure();
  #unit: Unit | undefined;
  #latest: [RecordView, MapRecord] | undefined;

  constructor(style: PictureStyle, spec: Drawable) {
    this.#spec = spec;
    this.#style = style;
  }

  /** The map shows `region` of the record, or else all of it. This changes nothing in the picture. */
  readonly itemOf = (source: RecordView, hit: unknown, file?: string, region?: Span): MapItem => {
    if (this.#latest?.[0] !== source) this.#latest = [source, this.#recordOf(source, file, region)];
    const [record, mark] = [this.#latest[1], this.#style.markOf(hit)];
    const { stemOf } = this.#style;
    if (stemOf === undefined || mark.end - mark.start > SHORT) return { record, mark };
    const lazy = (): StemDiagram => diagramOf(source, stemOf(source, hit));
    const { top, listsAll = top === undefined } = this.#spec;
    // Hits that are ranked wait for the end of the search, and must not keep their records until then.
    return { record, mark, diagramOf: listsAll ? lazy : constant(lazy()) };
  };

  /** Takes each record that is searched, before its hits. */
  readonly visit = (source: RecordView, file?: string, region?: Span): void => {
    this.#unit ??= unitOf(source);
    this.#figure.visit(this.#recordOf(source, file, region));
  };

  add({ record, mark, diagramOf }: MapItem): void {
    this.#figure.add(record, mark, diagramOf);
  }

  /** `note` is told of records that are left out. */
  finish(note: Note): string {
    const { strength, shade } = this.#style;
    const title = escapeControls(this.#spec.title ?? this.#style.title);
    const measures = { strength, shade, unit: this.#unit ?? 'bp' };
    const { svg, omission } = this.#figure.finish(title, measures);
    if (omission !== undefined) note(`${omission}; --region NAME draws any one record`);
    return svg;
  }

  #recordOf(record: RecordView, file?: string, region?: Span): MapRecord {
    const { name, length } = record;
    const { start, end } = region ?? { start: 0, end: length };
    return {
      key: JSON.stringify([file, name, length]),
      name: escapeControls(name),
      file: file && escapeControls(file),
      view: { start, end },
      isRing: end - start === length && isCircular(record, this.#spec),
      features: featuresOf(this.#spec.annotator?.indexOf(record)),
    };
  }
}

export async function drawHits(
  style: PictureStyle,
  spec: Drawable,
  hits: HitSource,
  note: Note,
): Promise<string> {
  const picture = new Picture(style, spec);
  for await (const batch of hits(picture.itemOf, { onRecord: picture.visit }))
    for (const item of batch) picture.add(item);
  return picture.finish(note);
}

/** It is made apart so that it does not keep the record. */
function featuresOf(index: FeatureIndex | undefined): (() => FeatureSource) | undefined {
  return index && (() => new MapFeatures(index));
}

function constant<T>(value: T): () => T {
  return () => value;
}
