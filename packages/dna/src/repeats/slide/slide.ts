/**
 * Finds candidates by sliding the planes against each other, many centers at once. Each step compares
 * one more pair of each center, and a counter for each center holds the mismatches among its last
 * few pairs. The cost is one step for each loop and 128 bases, whatever the sequence holds, or for
 * each loop and 32 bases where WebAssembly is off.
 *
 * The counters are bit-sliced: word k has bit k of them all. They start so high that the top bit is
 * set exactly when the mismatches are too many.
 */
import { MAX_LOOPS, type Sweep } from './band';
import type { Planes } from '../stems/planes';
import { slideKernel, slideVectors } from './slide-vectors';
import { slideWords } from './slide-words';
import type { Candidate, StemShape } from '../stems/stems';

/** A counter sees twice the mismatches allowed and this many pairs more, which chance seldom passes. */
const SPARE_PAIRS = 12;
/** Nanoseconds for each place, roughly: to lay it out, and for each step. */
const VECTOR_COST = { place: 0.5, step: 0.025 };
const WORD_COST = { place: 5, step: 0.2 };

function widthOf({ maxMismatches }: StemShape, minArm: number): number {
  return Math.min(minArm, 2 * maxMismatches + SPARE_PAIRS);
}

/** Nanoseconds for each place, roughly. */
export function slideCost(shape: StemShape, minArm: number): number {
  const { place, step } = slideKernel() ? VECTOR_COST : WORD_COST;
  return place + step * (shape.maxLoop - shape.firstLoop + 2 * widthOf(shape, minArm));
}

export class Slide {
  readonly #sweep: Sweep;

  constructor(planes: Planes, shape: StemShape, minArm: number, found: Candidate) {
    this.#sweep = { planes, shape, width: widthOf(shape, minArm), found };
  }

  /** Reports each pair that may be the innermost of a hit and has its right base in `[from, to)`. */
  scan(from: number, to: number): void {
    const sweep = this.#sweep;
    const maxLoop = Math.min(sweep.shape.maxLoop, to);
    const wasm = slideKernel();
    for (let least = sweep.shape.firstLoop; least <= maxLoop; least += MAX_LOOPS) {
      const band = { from, to, least, most: Math.min(maxLoop, least + MAX_LOOPS - 1) };
      if (wasm) slideVectors(wasm, sweep, band);
      else slideWords(sweep, band);
    }
  }
}
