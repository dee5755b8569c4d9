/** The time to read a radius, beside the baselines. */
import assert from 'node:assert/strict';
import { CompactManacher } from '@pal/manacher-compact';
import { bitsPerSymbol, ByteArray, PlainArray, type Radii } from '../kit/baselines';
import { symbolsOf, TEXTS } from '../kit/corpus';
import { plot, type Panel } from '../kit/plot';
import { against, figure, table, type Report } from '../kit/report';
import { ownCopy, race, randomBelow } from '../kit/timing';

const QUERIES = 2_000_000;
const ROUNDS = 9;
const NAMES = ['plain array', 'byte array', 'packed', 'paper'];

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

/** On chrX, over the plain array's time: for `packed`, then `paper`. */
const TARGETS: Record<string, number[]> = { random: [2, 15], batch: [1.2], dependent: [0.75] };

export function radius(): Report {
  const rows = [];
  const panels: Panel[] = [];
  for (const name of TEXTS) {
    const text = symbolsOf(name);
    const plain = new PlainArray(text);
    const indexes = [
      plain,
      new ByteArray(plain),
      CompactManacher.from(text),
      CompactManacher.from(text, { layout: 'paper' }),
    ];
    const centers = randomBelow(2 * text.length, QUERIES);
    const times: Record<string, number[]> = {};
    for (const [kind, loop] of Object.entries(LOOPS)) {
      const out = new Uint32Array(QUERIES);
      const tasks = indexes.map((index) => ownCopy(loop).bind(null, index, centers, out));
      const answers = tasks.map((task) => [task(), out.slice()]);
      for (const answer of answers) assert.deepEqual(answer, answers[0]);
      times[kind] = race(ROUNDS, tasks).map((time) => time / QUERIES);
      const [base, bytes, ...ours] = times[kind];
      rows.push([
        `${name}, ${kind}`,
        figure(base),
        figure(bytes / base),
        ...ours.map((time, i) =>
          against(time / base, name === 'chrX' ? TARGETS[kind][i] : undefined),
        ),
      ]);
    }
    panels.push({
      title: name,
      points: indexes.map((index, i) => ({
        label: NAMES[i],
        bits: bitsPerSymbol(index),
        random: times.random[i],
        dependent: times.dependent[i],
      })),
    });
  }
  const header = [
    'Radius',
    'Plain, ns',
    'Byte array / plain',
    '`packed` / plain',
    '`paper` / plain',
  ];
  return { markdown: table(header, rows), files: { 'size-time.svg': plot(panels) } };
}
