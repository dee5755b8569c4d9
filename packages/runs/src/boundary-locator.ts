import { BitVector, type BitVectorData } from '@pal/bits';
import {
  checkData,
  checkIndex,
  checkInteger,
  checkRange,
  highestOne,
  MAX_SYMBOLS,
  type SymbolSequence,
} from '@pal/helpers';
import { layerOf } from './descriptor';
import {
  cellCount,
  DIRECTORIES,
  writeLocator,
  type BoundaryLocatorData,
  type RadiusSource,
} from './locator-writer';
import { manacher } from './manacher';

/** The marks in one layer of a {@link BoundaryLocator}. */
export interface LocatorLayer {
  /** The centers in a cell. The layer holds the periods from this up to twice this, exclusive. */
  cellWidth: number;
  /** The cells with a first internal center. Cell i starts at center `i * cellWidth`. */
  firsts: number[];
  /** The cells with a last internal center. */
  lasts: number[];
}

/** Unlike `prepare`, this leaves out the table of a sparse vector, which only `select1` reads. */
function withDirectories(data: BitVectorData): BitVector {
  return BitVector.fromData(BitVector.fromData(data).toData(DIRECTORIES));
}

/** Where each layer starts in the bit vectors, or -1 if it is not stored. Then their length. */
function layerOffsets(length: number, layers: number): { offsets: number[]; bits: number } {
  const offsets = [];
  let bits = 0;
  for (let layer = 0; layer <= highestOne(layers); layer++) {
    const stored = (layers >>> layer) & 1;
    offsets.push(stored ? bits : -1);
    bits += stored * cellCount(length, layer);
  }
  return { offsets, bits };
}

/**
 * Finds the first and last internal center of a periodic center's run in constant time, with at
 * most 8 bits a symbol and their directories (Itzhaki, arXiv 2410.09984).
 *
 * Layer j serves the periods from 2^j up to 2^(j+1), and has a bit for each cell of 2^j centers. A
 * cell is no wider than the period, so it holds one repeat center at most. Only runs that own a
 * periodic center are marked: any other could hide the mark that a query is looking for.
 *
 * Each query takes a periodic center and its period, as `centerPeriods` gives them. The answer for
 * any other pair has no meaning.
 */
export class BoundaryLocator {
  /** The symbols in the text. */
  readonly length: number;
  readonly #layers: number;
  readonly #offsets: number[];
  readonly #firsts: BitVector;
  readonly #lasts: BitVector;

  private constructor({ length, layers, firsts, lasts }: BoundaryLocatorData) {
    checkIndex('length', length, MAX_SYMBOLS);
    checkIndex('layers', layers, MAX_SYMBOLS);
    const { offsets, bits } = layerOffsets(length, layers);
    this.length = length;
    this.#layers = layers;
    this.#offsets = offsets;
    this.#firsts = withDirectories(firsts);
    this.#lasts = withDirectories(lasts);
    checkInteger('firsts.length', firsts.length, bits, bits);
    checkInteger('lasts.length', lasts.length, bits, bits);
  }

  /** Builds the locator of a text, in linear time. */
  static from(text: SymbolSequence): BoundaryLocator {
    const radii = manacher(text);
    return BoundaryLocator.fromRadii({
      length: radii.length >>> 1,
      radius: (center) => radii[center],
      scan: (take) => take(radii, radii.length),
    });
  }

  /** Builds it in one pass over a Manacher array, without the text and in a few bits a symbol. */
  static fromRadii(source: RadiusSource): BoundaryLocator {
    checkIndex('length', source?.length, MAX_SYMBOLS);
    return new BoundaryLocator(writeLocator(source));
  }

  /** The layer that serves a period, counted from 0. */
  static layerOf(period: number): number {
    return layerOf(period);
  }

  /** Rebuilds a locator around the arrays of `toData`, without copying them. */
  static fromData(data: BoundaryLocatorData): BoundaryLocator {
    checkData(data, 'BoundaryLocator');
    return new BoundaryLocator(data);
  }

  /**
   * The locator's own arrays. They are shared and not copied, so post them without a transfer list.
   * A locator whose buffers were transferred throws.
   */
  toData(): BoundaryLocatorData {
    return {
      type: 'BoundaryLocator',
      length: this.length,
      layers: this.#layers,
      firsts: this.#firsts.toData(DIRECTORIES),
      lasts: this.#lasts.toData(DIRECTORIES),
    };
  }

  /** The bytes kept, directories included. */
  get byteLength(): number {
    return this.#firsts.byteLength + this.#lasts.byteLength;
  }

  /** The first internal center of the run. */
  first(center: number, period: number): number {
    const bit = this.#bit(center, period);
    return centerInCell(center, period, this.#firsts.previous1(bit) - bit);
  }

  /** The last internal center of the run. */
  last(center: number, period: number): number {
    const bit = this.#bit(center, period);
    return centerInCell(center, period, this.#lasts.next1(bit) - bit);
  }

  /** The run's place among the marked runs, ordered by layer and then by start. */
  runIndex(center: number, period: number): number {
    return this.#firsts.rank1(this.#bit(center, period) + 1) - 1;
  }

  /** The marks of each layer that has a run, in the cells that touch the symbols `[start, end)`. */
  inspect(start: number = 0, end: number = this.length): LocatorLayer[] {
    checkRange(start, end, this.length);
    return this.#offsets.flatMap((offset, layer) => {
      if (offset < 0) return [];
      const marks: LocatorLayer = { cellWidth: 2 ** layer, firsts: [], lasts: [] };
      for (let cell = (2 * start) >>> layer; cell <= (2 * end) >>> layer; cell++) {
        if (this.#firsts.get(offset + cell)) marks.firsts.push(cell);
        if (this.#lasts.get(offset + cell)) marks.lasts.push(cell);
      }
      return marks;
    });
  }

  /** The bit of a center's cell in the layer of a period. */
  #bit(center: number, period: number): number {
    checkIndex('center', center, 2 * this.length);
    checkInteger('period', period, 1, this.length >>> 1);
    const layer = layerOf(period);
    const offset = this.#offsets[layer] ?? -1;
    if (offset < 0) throw new RangeError(`no periodic center has the period ${period}`);
    return offset + (center >>> layer);
  }
}

/** The one center that is whole periods from `center` and lies `cells` cells from it. */
function centerInCell(center: number, period: number, cells: number): number {
  const layer = layerOf(period);
  const cellStart = ((center >>> layer) + cells) << layer;
  return center + Math.imul(Math.ceil((cellStart - center) / period), period);
}
