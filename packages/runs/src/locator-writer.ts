import { BitVector, type BitVectorData, type BitVectorDirectory } from '@pal/bits';
import { BitWriter } from '@pal/bits/internal';
import type { BoundaryLocatorData } from './boundary-locator';
import { firstInternalCenter, lastInternalCenter, layerOf } from './descriptor';
import type { PalindromicRun } from './descriptor';

/** What the locator's queries need of its bit vectors. */
export const DIRECTORIES: readonly BitVectorDirectory[] = ['rank', 'select1'];

export function cellCount(length: number, layer: number): number {
  return ((2 * length) >>> layer) + 1;
}

/** The marked cells of each layer that has any. */
class Marks {
  readonly #length: number;
  readonly #layers: Uint32Array[] = [];

  constructor(length: number) {
    this.#length = length;
  }

  mark(layer: number, center: number): void {
    const cell = center >>> layer;
    this.#layers[layer] ??= new Uint32Array(Math.ceil(cellCount(this.#length, layer) / 32));
    this.#layers[layer][cell >>> 5] |= 1 << cell;
  }

  /** The layers, one after the other. */
  toData(): BitVectorData {
    const writer = new BitWriter();
    this.#layers.forEach((words, layer) => {
      const cells = cellCount(this.#length, layer);
      for (let w = 0; w < words.length; w++) writer.write(words[w], Math.min(32, cells - 32 * w));
    });
    return BitVector.fromWords(writer.toWords(), writer.length).toData(DIRECTORIES);
  }
}

/** Makes a locator's data from the runs that own a periodic center, in any order. */
export class LocatorWriter {
  readonly #length: number;
  readonly #firsts: Marks;
  readonly #lasts: Marks;
  #layers = 0;

  constructor(length: number) {
    this.#length = length;
    this.#firsts = new Marks(length);
    this.#lasts = new Marks(length);
  }

  add(run: PalindromicRun): void {
    const layer = layerOf(run.period);
    this.#layers |= 1 << layer;
    this.#firsts.mark(layer, firstInternalCenter(run));
    this.#lasts.mark(layer, lastInternalCenter(run));
  }

  finish(): BoundaryLocatorData {
    return {
      type: 'BoundaryLocator',
      length: this.#length,
      layers: this.#layers,
      firsts: this.#firsts.toData(),
      lasts: this.#lasts.toData(),
    };
  }
}
