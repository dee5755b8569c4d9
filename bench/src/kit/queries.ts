/** The time to read a radius, in each layout and in the two baselines. */
import assert from 'node:assert/strict';
import { bitsPerSymbol, ByteArray, type Radii } from './baselines';
import type { Indexed } from './builds';
import { LAYOUTS } from './layouts';
import { ownCopy, race, randomBelow } from './timing';

const QUERIES = 1_000_000;
/** `paper` and `replay` take this many of them, which is enough to go through their indexes. */
const SLOW_QUERIES = 125_000;
const ROUNDS = 3;
const NAMES = ['plain array', 'byte array', ...LAYOUTS];

export const QUERY_KINDS = ['random', 'batch', 'dependent'] as const;
export type QueryKind = (typeof QUERY_KINDS)[number];

/** A structure's name, its bits a symbol, and its nanoseconds a query of each kind. */
export type Queried = { label: string; bits: number } & Record<QueryKind, number>;

type Loop = (index: Radii, centers: Uint32Array, out: Uint32Array) => number;

const LOOPS: Record<QueryKind, Loop> = {
  random: (index, centers) => {
    let sum = 0;
    for (let i = 0; i < centers.length; i++) sum = (sum + index.radius(centers[i])) | 0;
    return sum;
  },
  batch: (index, centers, out) => index.radii(centers, out)[0],
  dependent: (index, centers) => {
    let sum = 0;
    for (let i = 0; i < centers.length; i++) sum = (sum + index.radius(centers[i] ^ (sum & 1))) | 0;
    return sum;
  },
};

/** The nanoseconds a query of each index, once it agrees with the first. */
function timeLoop(loop: Loop, indexes: Radii[], all: Uint32Array): number[] {
  const counts = NAMES.map((name) =>
    name === 'paper' || name === 'replay' ? SLOW_QUERIES : QUERIES,
  );
  const tasks = indexes.map((index, i) => {
    const centers = all.subarray(0, counts[i]);
    const [out, expected] = [new Uint32Array(counts[i]), new Uint32Array(counts[i])];
    const task = ownCopy(loop).bind(null, index, centers, out);
    assert.deepEqual([task(), out], [loop(indexes[0], centers, expected), expected]);
    return task;
  });
  return race(ROUNDS, tasks).map((time, i) => time / counts[i]);
}

/** The plain array, the byte array, and then each layout. */
export function measureQueries({ plain, layouts }: Indexed): Queried[] {
  const indexes = [plain, new ByteArray(plain), ...layouts];
  const centers = randomBelow(2 * plain.length, QUERIES);
  const [random, batch, dependent] = QUERY_KINDS.map((kind) =>
    timeLoop(LOOPS[kind], indexes, centers),
  );
  return indexes.map((index, i) => ({
    label: NAMES[i],
    bits: bitsPerSymbol(index),
    random: random[i],
    batch: batch[i],
    dependent: dependent[i],
  }));
}
