/** The hits of a search as the page draws them. */
import { SHORT, type Mark, type Measures, type Portrait } from '@pal/drawing';
import { isCircular, type LineFormat, type PictureStyle } from '@pal/pipeline';
import { portray, unitOf } from '@pal/pipeline/picture';
import { MarkIndex, shifted } from './mark-index';
import type { Results } from './search';

/** The most lines of an alignment that are shown. */
const MOST_LINES = 8000;

/** A hit in the format `alignment`, less its heading. */
export interface Aligned {
  text: string;
  isCut: boolean;
}

export interface HitDetails {
  index: number;
  record: number;
  name: string;
  /** In its record, and with the records laid end to end. */
  mark: Mark;
  placed: Mark;
  isOnCircle: boolean;
  portrait: Portrait | undefined;
  /** Whether it is shown as an alignment, and as a stem. */
  isAligned: boolean;
  isFolded: boolean;
}

function basesInArms({ start, end, arms = [end, end] }: Mark): number {
  return arms[0] - start + (end - arms[1]);
}

/** There must be a hit. */
export class HitGraphics {
  readonly marks: MarkIndex;
  readonly measures: Measures;
  readonly #results: Results;
  readonly #style: PictureStyle;

  constructor(results: Results, style: PictureStyle) {
    this.#results = results;
    this.#style = style;
    const { store, hits } = results;
    const { strength, shade } = style;
    this.measures = { strength, shade, unit: unitOf(store.record(hits.recordOf(0))) };
    this.marks = new MarkIndex(store, hits.length, (index) => this.#placed(index));
  }

  chosen(index: number): HitDetails | undefined {
    const { store, hits, spec } = this.#results;
    if (index >= hits.length) return undefined;
    const [number, hit] = [hits.recordOf(index), hits.get(index)];
    const record = store.record(number);
    const stem = this.#style.stemOf?.(record, hit);
    const mark = { ...this.#style.markOf(hit), id: index };
    const isAligned = spec.kind === 'align';
    return {
      ...{ index, record: number, name: record.name, mark, placed: this.#placed(index) },
      ...{ isAligned, isFolded: !isAligned || basesInArms(mark) <= SHORT },
      isOnCircle: isCircular(record, spec as { circular?: boolean }),
      portrait: stem && portray(record, stem),
    };
  }

  /** In lines of at most `width` characters. */
  aligned(index: number, width: number): Aligned | undefined {
    const { store, hits, kind, spec } = this.#results;
    if (index >= hits.length) return undefined;
    const format = kind.layout(spec).alignment as LineFormat;
    const row = kind.row(store.record(hits.recordOf(index)), hits.get(index), format.detail, spec);
    const lines = format.line(row, width).trimEnd().split('\n').slice(1);
    return { text: lines.slice(0, MOST_LINES).join('\n'), isCut: lines.length > MOST_LINES };
  }

  #placed(index: number): Mark {
    const { store, hits } = this.#results;
    const mark = this.#style.markOf(hits.get(index));
    mark.id = index;
    return shifted(mark, store.offsets[hits.recordOf(index)]);
  }
}
