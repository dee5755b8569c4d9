/** Gives a pseudo-random integer in `[0, bound)`. */
export type Random = (bound: number) => number;

/** A seeded generator: a Weyl sequence through a 32-bit mixer. */
export function seeded(seed: number): Random {
  let state = Math.imul(seed, 0x2c1b3c6d);
  return (bound) => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return Math.floor((((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32) * bound);
  };
}

/** Options for fast-check that make a property test repeatable. */
export const REPEATABLE = { seed: 20_241_013, numRuns: 200 };
