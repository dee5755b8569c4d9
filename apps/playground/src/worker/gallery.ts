/** The hits of a search as the page draws them. */
import { SHORT, type Mark, type Measures, type Portrait } from '@pal/drawing';
import { isCircular, type LineFormat, type PictureStyle } from '@pal/pipeline';
import { portray, unitOf } from '@pal/pipeline/picture';
import { Atlas, shifted } from './atlas';
import type { Results } from './search';

/** The most lines of an alignment that are shown. */
const MOST_LINES = 8000;

/** A hit in the format `alignment`, less its heading. */
export interface Aligned {
  text: string;
  isCut: boolean;
}

export interface Chosen {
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
export class Gallery {
  readonly atlas: Atlas;
  readonly measures: Measures;
  readonly #results: Results;
  readonly #artist: PictureStyle;

  constructor(results: Results, artist: PictureStyle) {
    this.#results = results;
    this.#artist = artist;
    const { shelf, hits } = results;
    const { strength, shade } = artist;
    this.measures = { strength, shade, unit: unitOf(shelf.record(hits.recordOf(0))) };
    this.atlas = new Atlas(shelf, hits.length, (index) => this.#placed(index));
  }

  chosen(index: number): Chosen | undefined {
    const { shelf, hits, spec } = this.#results;
    if (index >= hits.length) return undefined;
    const [number, hit] = [hits.recordOf(index), hits.get(index)];
    const record = shelf.record(number);
    const sitter = this.#artist.stemOf?.(record, hit);
    const mark = { ...this.#artist.markOf(hit), id: index };
    const isAligned = spec.kind === 'align';
    return {
      ...{ index, record: number, name: record.name, mark, placed: this.#placed(index) },
      ...{ isAligned, isFolded: !isAligned || basesInArms(mark) <= SHORT },
      isOnCircle: isCircular(record, spec as { circular?: boolean }),
      portrait: sitter && portray(record, sitter),
    };
  }

  /** In lines of at most `width` characters. */
  aligned(index: number, width: number): Aligned | undefined {
    const { shelf, hits, kind, spec } = this.#results;
    if (index >= hits.length) return undefined;
    const format = kind.layout(spec).alignment as LineFormat;
    const row = kind.row(shelf.record(hits.recordOf(index)), hits.get(index), format.detail, spec);
    const lines = format.line(row, width).trimEnd().split('\n').slice(1);
    return { text: lines.slice(0, MOST_LINES).join('\n'), isCut: lines.length > MOST_LINES };
  }

  #placed(index: number): Mark {
    const { shelf, hits } = this.#results;
    const mark = this.#artist.markOf(hits.get(index));
    mark.id = index;
    return shifted(mark, shelf.offsets[hits.recordOf(index)]);
  }
}
