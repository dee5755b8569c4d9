/** Range queries beside a loop over the plain array, and scans beside plain Manacher. */
import assert from 'node:assert/strict';
import { CompactManacher, type Span } from '@pal/manacher-compact';
import { PlainArray, warmManacher } from '../kit/baselines';
import { symbolsOf, TEXTS } from '../kit/corpus';
import { LAYOUT_HEADINGS, LAYOUTS } from '../kit/layouts';
import { against, figure, table, type Report } from '../kit/report';
import { race, randomBelow } from '../kit/timing';

const RANGES = 20;
const LONG = 30;
/** On DNA, over plain Manacher's time: for `count`, then `toArray` in its two ways. */
const SCAN_TARGETS = [0.12, 0.4, 0.4];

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
  return table(['E. coli, µs a call', 'Plain array', ...LAYOUT_HEADINGS], rows);
}

/** Each scan stands beside a baseline that pays for as much new memory as it does. */
function scanRow(name: string): string[] {
  const text = symbolsOf(name);
  const index = CompactManacher.from(text);
  const { array } = new PlainArray(text);
  assert.equal(index.count(), countByScan(array));
  assert.deepEqual(index.toArray(), array);
  const [warm, count, refill, cold, fill] = race(text.length > 1e7 ? 3 : 15, [
    warmManacher(text),
    () => index.count(),
    () => index.toArray(0, array.length, array),
    () => new PlainArray(text),
    () => index.toArray(),
  ]);
  const targets = name === 'English' ? [] : SCAN_TARGETS;
  const ratios = [count / warm, refill / warm, fill / cold];
  return [name, ...ratios.map((ratio, i) => against(ratio, targets[i]))];
}

export function ranges(): Report {
  const scans = table(
    ['`packed` / plain Manacher', '`count`', '`toArray`, used array', '`toArray`, new array'],
    TEXTS.map(scanRow),
  );
  return { markdown: [queryTable(), scans].join('\n') };
}
