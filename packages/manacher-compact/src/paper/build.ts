/**
 * Builds the `paper` layout in linear time and a few bits a symbol, from a `packed` index of the
 * same text. One pass over its radii finds the runs that own a periodic center, and a second writes
 * the two arrays with those centers set apart.
 */
import { BoundaryLocator, type PalindromicRun } from '@pal/runs';
import {
  firstInternalCenter,
  layerOf,
  markRuns,
  PeriodFinder,
  RunCollector,
} from '@pal/runs/internal';
import { SdcBuilder, type SdcArray } from '@pal/sdc';
import { PROGRESS_STEP, stage, type Layout, type Progress } from '../layout';
import { forEachBatch } from '../queries/batches';
import { PaperLayout } from './paper-layout';
import { RunList } from './run-list';

/** The owning runs of each layer that has any, by layer. */
function findOwners(source: Layout, progress: Progress): Map<number, RunList> {
  const lists: (RunList | undefined)[] = [];
  const collector = new RunCollector(
    (center) => source.radius(center),
    (run) => {
      const layer = layerOf(run.period);
      (lists[layer] ??= new RunList(layer)).push(run);
    },
  );
  const finder = new PeriodFinder((center, end, period) => collector.add(center, end, period));
  forEachBatch(source, (radii, count, first) => {
    if (first > 0 && first % PROGRESS_STEP === 0) progress(first / (2 * source.length + 1));
    finder.add(first, radii, count);
  });
  collector.finish();
  return new Map(lists.flatMap((list, layer) => (list ? [[layer, list]] : [])));
}

/** Walks the internal centers of one layer's runs, from left to right. */
class InternalCenters {
  readonly #read: () => PalindromicRun | undefined;
  #run: PalindromicRun | undefined;
  #center: number;

  constructor(list: RunList) {
    this.#read = list.reader();
    this.#run = this.#read();
    this.#center = this.#run ? firstInternalCenter(this.#run) : 0;
  }

  /** In a batch of centers from `first` on, moves each periodic one from `radii` to `periods`. */
  setApart(first: number, count: number, radii: Uint32Array, periods: Uint32Array): void {
    let run = this.#run;
    let center = this.#center;
    while (run !== undefined && center < first + count) {
      const { start, end, period } = run;
      // The middle center is the run's own only if its palindrome stops with the run.
      if (center !== start + end || radii[center - first] === (end - start) >>> 1) {
        radii[center - first] = 0;
        periods[center - first] = period;
      }
      center += period;
      if (center > 2 * (end - period)) {
        run = this.#read();
        if (run !== undefined) center = firstInternalCenter(run);
      }
    }
    this.#run = run;
    this.#center = center;
  }
}

function writeArrays(source: Layout, lists: RunList[], progress: Progress): [SdcArray, SdcArray] {
  const layers = lists.map((list) => new InternalCenters(list));
  const sparse = new SdcBuilder();
  const periods = new SdcBuilder();
  let batch: Uint32Array | undefined;
  forEachBatch(source, (radii, count, first) => {
    if (first > 0 && first % PROGRESS_STEP === 0) progress(first / (2 * source.length + 1));
    batch = (batch ?? new Uint32Array(radii.length)).fill(0);
    for (const layer of layers) layer.setApart(first, count, radii, batch);
    sparse.pushAll(radii.subarray(0, count));
    periods.pushAll(batch.subarray(0, count));
  });
  return [sparse.build(), periods.build()];
}

export function buildPaper(source: Layout, progress: Progress): PaperLayout {
  const owners = findOwners(source, stage(progress, 0, 0.4));
  const lists = [...owners.values()];
  const [sparse, periods] = writeArrays(source, lists, stage(progress, 0.4, 0.9));

  const descriptors = new SdcBuilder();
  /** Yields the runs in the locator's order, and stores what the locator cannot tell of each. */
  function* describeEach(): Generator<PalindromicRun> {
    for (const list of lists) {
      for (let read = list.reader(), run = read(); run !== undefined; run = read()) {
        descriptors.push(run.q0).push(run.excess);
        yield run;
      }
    }
  }
  const layers = [...owners.keys()].reduce((all, layer) => all | (1 << layer), 0);
  const locator = BoundaryLocator.fromData(markRuns(source.length, layers, describeEach()));
  return new PaperLayout(sparse, periods, descriptors.build(), locator);
}
