/** The hits of a search as the page draws them. */
import type { Mark, Measures, Portrait } from '@pal/drawing';
import { isCircular } from '@pal/pipeline';
import { portray, unitOf, type Artist } from '@pal/pipeline/picture';
import { Atlas, shifted } from './atlas';
import type { Results } from './search';

/** The most pairs and loop symbols that are drawn. A mirror repeat lies flat, so it has room for fewer. */
const FOLDED = { pairs: 25, loop: 25 };
const FLAT = { pairs: 16, loop: 9 };

export interface Chosen {
  index: number;
  record: number;
  name: string;
  /** In its record, and with the records laid end to end. */
  mark: Mark;
  placed: Mark;
  isOnCircle: boolean;
  portrait: Portrait | undefined;
}

/** There must be a hit. */
export class Gallery {
  readonly atlas: Atlas;
  readonly measures: Measures;
  readonly #results: Results;
  readonly #artist: Artist;

  constructor(results: Results, artist: Artist) {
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
    const sitter = this.#artist.sitterOf?.(record, hit);
    return {
      ...{ index, record: number, name: record.name },
      ...{ mark: { ...this.#artist.markOf(hit), id: index }, placed: this.#placed(index) },
      isOnCircle: isCircular(record, spec as { circular?: boolean }),
      portrait: sitter && portray(record, sitter, record.mode === 'mirror' ? FLAT : FOLDED),
    };
  }

  #placed(index: number): Mark {
    const { shelf, hits } = this.#results;
    const mark = this.#artist.markOf(hits.get(index));
    mark.id = index;
    return shifted(mark, shelf.offsets[hits.recordOf(index)]);
  }
}
