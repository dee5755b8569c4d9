/**
 * Builds the `paper` layout in linear time and a few bits a symbol, in one pass over the radii of a
 * `packed` index of the same text.
 */
import type { Progress } from '@pal/helpers';
import { BoundaryLocator, type PalindromicRun } from '@pal/runs';
import { SdcBuilder, type SdcArray } from '@pal/sdc';
import { PROGRESS_STEP, type Layout } from '../base/layout';
import { forEachBatch } from '../queries/batches';
import { PaperLayout } from './paper-layout';
import { batchesOf, RevisableArray } from './revisable-array';

/** The `q0` and `excess` of each run, which the locator cannot tell, in the locator's order. */
class Descriptors {
  readonly #layers: (SdcBuilder | undefined)[] = [];

  add({ period, q0, excess }: PalindromicRun): void {
    (this.#layers[BoundaryLocator.layerOf(period)] ??= new SdcBuilder()).push(q0).push(excess);
  }

  build(): SdcArray {
    const [all = new SdcBuilder(), ...others] = this.#layers.filter((layer) => layer !== undefined);
    for (const layer of others) for (const batch of batchesOf(layer.build())) all.pushAll(batch);
    return all.build();
  }
}

export function buildPaper(source: Layout, progress: Progress): PaperLayout {
  const centers = 2 * source.length + 1;
  const sparse = new RevisableArray(centers);
  const periods = new RevisableArray(centers);
  const descriptors = new Descriptors();
  const locator = BoundaryLocator.fromRadii({
    length: source.length,
    radius: (center) => source.radius(center),
    scan: (take) =>
      forEachBatch(source, (radii, count, first) => {
        if (first > 0 && first % PROGRESS_STEP === 0) progress(first / centers);
        sparse.append(count, radii);
        periods.append(count);
        take(radii, count);
      }),
    // A center is known to be periodic one period later, so it is written first and then revised.
    onPeriodicCenter: (center, period) => {
      sparse.revise(center, 0);
      periods.revise(center, period);
    },
    onRun: (run) => descriptors.add(run),
  });
  return new PaperLayout(sparse.build(), periods.build(), descriptors.build(), locator);
}
