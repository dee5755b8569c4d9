import { BitVector, type BitVectorData, type BitVectorDirectory } from '@pal/bits';
import { BitWriter, checkArray, checkIndex, checkInteger } from '@pal/helpers';
import { firstInternalCenter, lastInternalCenter, layerOf } from './descriptor';
import type { PalindromicRun } from './descriptor';
import { PeriodFinder } from './period-finder';
import { RunCollector } from './run-collector';

/** A boundary locator as plain data. */
export interface BoundaryLocatorData {
  type: 'BoundaryLocator';
  /** The symbols in the text. */
  length: number;
  /** Bit j is set if layer j holds a run. Only those layers are stored, one after the other. */
  layers: number;
  /** The cells that hold a run's first internal center. */
  firsts: BitVectorData;
  /** The cells that hold a run's last internal center. */
  lasts: BitVectorData;
}

/** A Manacher array that need not be in memory as a whole, and who wants to hear what it holds. */
export interface RadiusSource {
  /** The symbols in the text. */
  length: number;
  /** The radius at any center. */
  radius(center: number): number;
  /** Hands all `2 * length + 1` radii to `take` in order, as the first `count` of each batch. */
  scan(take: (radii: Uint32Array, count: number) => void): void;
  /** Gets each periodic center, some time after its radius was taken. */
  onPeriodicCenter?(center: number, period: number): void;
  /** Gets each run that is marked. Those of one layer come in order. */
  onRun?(run: PalindromicRun): void;
}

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
class LocatorWriter {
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

export function writeLocator(source: RadiusSource): BoundaryLocatorData {
  const writer = new LocatorWriter(source.length);
  const collector = new RunCollector(
    (center) => source.radius(center),
    (run) => {
      writer.add(run);
      source.onRun?.(run);
    },
  );
  const finder = new PeriodFinder((center, end, period) => {
    source.onPeriodicCenter?.(center, period);
    collector.add(center, end, period);
  });
  let taken = 0;
  source.scan((radii, count) => {
    checkArray('radii', radii, Uint32Array);
    checkIndex('count', count, radii.length);
    finder.add(taken, radii, count);
    taken += count;
  });
  checkInteger('the number of radii', taken, 2 * source.length + 1, 2 * source.length + 1);
  collector.finish();
  return writer.finish();
}
