/** Range queries beside a loop over the plain array, and scans beside plain Manacher. */
import assert from 'node:assert/strict';
import { CompactManacher, type Span } from '@pal/manacher-compact';
import { PlainArray } from '../kit/baselines';
import { symbolsOf, TEXTS } from '../kit/corpus';
import { against, figure, table, type Report } from '../kit/report';
import { race, randomBelow } from '../kit/timing';

const RANGES = 20;
const LONG = 30;
const LAYOUTS = ['packed', 'replay', 'paper'] as const;
/** On DNA, over plain Manacher's time: for `count`, then `toArray`. */
const SCAN_TARGETS = [0.2, 0.4];

function longestByScan(radii: Uint32Array, start: number, end: number): Span {
  let best = 0;
  let at = 2 * start;
  for (let center = 2 * start; center <= 2 * end; center++) {
    const whole = 2 * radii[center] + (center & 1);
    if (whole <= best) continue;
    const length = Math.min(whole, center - 2 * start, 2 * end - center);
    if (length > best) [best, at] = [length, center];
  }
  return { start: (at - best) / 2, end: (at + best) / 2 };
}

function longByScan(radii: Uint32Array): Span[] {
  const spans = [];
  for (let center = 0; center < radii.length; center++) {
    const length = 2 * radii[center] + (center & 1);
    if (length >= LONG) spans.push({ start: (center - length) / 2, end: (center + length) / 2 });
  }
  return spans;
}

function countByScan(radii: Uint32Array): bigint {
  let sum = radii.length >>> 1;
  for (let center = 0; center < radii.length; center++) sum += radii[center];
  return BigInt(sum);
}

function queryTable(): string {
  const text = symbolsOf('E. coli');
  const { array } = new PlainArray(text);
  const indexes = LAYOUTS.map((layout) => CompactManacher.from(text, { layout }));
  const starts = [...randomBelow(text.length / 2, RANGES)];
  const half = text.length >>> 1;
  const queries: [string, number, () => unknown, (index: CompactManacher) => unknown][] = [
    [
      '`longest` in half the text',
      RANGES,
      () => starts.map((start) => longestByScan(array, start, start + half)),
      (index) => starts.map((start) => index.longest(start, start + half)),
    ],
    [
      `\`palindromes\` of ${LONG} or more`,
      1,
      () => longByScan(array),
      (index) => [...index.palindromes({ minLength: LONG })],
    ],
    ['`count`', 1, () => countByScan(array), (index) => index.count()],
    ['`toArray`', 1, () => array.slice(), (index) => index.toArray()],
  ];
  const rows = queries.map(([name, count, scan, query]) => {
    for (const index of indexes) assert.deepEqual(query(index), scan());
    const times = race(5, [scan, ...indexes.map((index) => () => query(index))]);
    return [name, ...times.map((time) => figure(time / count / 1e3))];
  });
  const helpers = indexes.map((index) => {
    index.longestPrefix();
    index.longestSuffix();
    return against((8 * index.sizes().ranges) / text.length, 0.15);
  });
  rows.push(['All range helpers, bits a symbol', '', ...helpers]);
  const names = LAYOUTS.map((layout) => `\`${layout}\``);
  return table(['E. coli, µs a call', 'Plain array', ...names], rows);
}

function scanRow(name: string): string[] {
  const text = symbolsOf(name);
  const index = CompactManacher.from(text);
  const { array } = new PlainArray(text);
  assert.equal(index.count(), countByScan(array));
  assert.deepEqual(index.toArray(), array);
  const [base, ...times] = race(text.length > 1e7 ? 4 : 15, [
    () => new PlainArray(text),
    () => index.count(),
    () => index.toArray(),
    () => index.toArray(0, array.length, array),
    () => new Uint32Array(array.length).fill(1),
  ]);
  const targets = name === 'English' ? [] : SCAN_TARGETS;
  const ratios = times.map((time, i) => against(time / base, targets[i]));
  return [name, figure(base / text.length), ...ratios];
}

export function ranges(): Report {
  const header = [
    '`packed` / plain Manacher',
    'Plain, ns a symbol',
    '`count`',
    '`toArray`',
    '`toArray` into `out`',
    'Filling a new array',
  ];
  const scans = table(header, TEXTS.map(scanRow));
  return { markdown: [queryTable(), scans].join('\n') };
}
