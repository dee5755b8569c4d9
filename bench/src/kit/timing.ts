import { seeded } from '@pal/testkit';

/**
 * The best time of each task in nanoseconds. The tasks take turns, so that whatever else the
 * machine is doing falls on all alike, and none pays for the garbage of another.
 */
export function race(rounds: number, tasks: (() => unknown)[]): number[] {
  const best = tasks.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    tasks.forEach((task, i) => {
      globalThis.gc?.();
      const start = performance.now();
      task();
      best[i] = Math.min(best[i], (performance.now() - start) * 1e6);
    });
  }
  return best;
}

let copies = 0;

/** A copy of a loop that closes over nothing, so that V8 compiles it for one contender alone. */
export function ownCopy<F extends (...args: never[]) => unknown>(loop: F): F {
  return new Function(`return ${loop.toString()} // ${copies++}`)() as F;
}

export function randomBelow(bound: number, count: number, seed: number = 1): Uint32Array {
  const random = seeded(seed);
  return new Uint32Array(count).map(() => random(bound));
}
