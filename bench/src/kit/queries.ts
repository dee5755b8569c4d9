/** The time to read a radius beside the baselines, and the sizes that give up queries. */
import assert from 'node:assert/strict';
import { CompactManacher } from '@pal/manacher-compact';
import { bitsPerSymbol, ByteArray, PlainArray, type Radii } from '../kit/baselines';
import { compressedSizes } from '../kit/compression';
import { ALL_TEXTS, symbolsOf } from '../kit/corpus';
import { LAYOUT_HEADINGS, LAYOUTS, type Targets } from '../kit/layouts';
import { plot, type Panel } from '../kit/plot';
import { against, figure, table, type Report } from '../kit/report';
import { ownCopy, race, randomBelow } from '../kit/timing';

const QUERIES = 2_000_000;
/** `paper` and `replay` take this many of them, which is enough to go through their indexes. */
const SLOW_QUERIES = 250_000;
const ROUNDS = 4;
const NAMES = ['plain array', 'byte array', ...LAYOUTS];
/** The symbols from the middle of a text whose radii are compressed, since Brotli is slow. */
const COMPRESSED_SYMBOLS = 1_000_000;

type Loop = (index: Radii, centers: Uint32Array, out: Uint32Array) => number;

const LOOPS: Record<string, Loop> = {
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

/** On chrX, over the plain array's time. */
const TARGETS: Record<string, Targets> = {
  random: { packed: 1.4, paper: 15 },
  batch: { packed: 0.9 },
  dependent: { packed: 0.75 },
};
/** A random query of `replay` over one of `paper`. */
const REPLAY_TARGETS: Record<string, number> = { English: 1, 'E. coli': 4 };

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

function timeRow(name: string, kind: string, [base, bytes, ...ours]: number[]): string[] {
  const targets = name === 'chrX' ? TARGETS[kind] : {};
  const [, paper, replay] = ours;
  return [
    `${name}, ${kind}`,
    figure(base),
    figure(bytes / base),
    ...LAYOUTS.map((layout, i) => against(ours[i] / base, targets[layout])),
    against(replay / paper, kind === 'random' ? REPLAY_TARGETS[name] : undefined),
  ];
}

function measure(name: string): { times: string[][]; sizes: string[]; panel: Panel } {
  const text = symbolsOf(name);
  const plain = new PlainArray(text);
  const layouts = LAYOUTS.map((layout) => CompactManacher.from(text, { layout }));
  const indexes = [plain, new ByteArray(plain), ...layouts];
  const centers = randomBelow(2 * text.length, QUERIES);
  const times = Object.fromEntries(
    Object.entries(LOOPS).map(([kind, loop]) => [kind, timeLoop(loop, indexes, centers)]),
  );
  const points = indexes.map((index, i) => ({
    label: NAMES[i],
    bits: bitsPerSymbol(index),
    random: times.random[i],
    dependent: times.dependent[i],
  }));

  const piece = text
    .subarray((text.length - COMPRESSED_SYMBOLS) >> 1)
    .subarray(0, COMPRESSED_SYMBOLS);
  const sizes = compressedSizes(new PlainArray(piece));
  const replay = bitsPerSymbol(CompactManacher.from(piece, { layout: 'replay' }));
  return {
    times: Object.keys(LOOPS).map((kind) => timeRow(name, kind, times[kind])),
    sizes: [name, ...[replay, sizes.entropy, sizes.gzip, sizes.Brotli].map(figure)],
    panel: { title: name, points, sizes },
  };
}

export function radius(): Report {
  const results = ALL_TEXTS.map(measure);
  return {
    markdown: [
      table(
        ['Radius / plain', 'Plain, ns', 'Byte array', ...LAYOUT_HEADINGS, '`replay` / `paper`'],
        results.flatMap(({ times }) => times),
      ),
      table(
        ['Bits a symbol, middle 1 M symbols', '`replay`', 'Zero-order entropy', 'gzip', 'Brotli'],
        results.map(({ sizes }) => sizes),
      ),
    ].join('\n'),
    files: { 'size-time.svg': plot(results.map(({ panel }) => panel)) },
  };
}
