import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { Bars } from '../map/bars';
import { DensityPlot } from './density-plot';

const windows = (counts, expected?) =>
  counts.map((hits, i) => ({ start: 10 * i, end: 10 * i + 10, hits, expected }));

function draw(records) {
  const plot = new DensityPlot(10);
  for (const [name, all] of records) for (const window of all) plot.add(name, window);
  const { svg, omission } = plot.finish('Title', 'bp');
  const [texts, paths] = [[], { bars: [], expected: [] }];
  const parser = new SaxesParser();
  parser.on('text', (text) => texts.push(text));
  parser.on('opentag', ({ attributes: { class: name, d } }) =>
    paths[name]?.push(Array.from(d.matchAll(/ ([\d.]+)/g), ([, y]) => Number(y))),
  );
  parser.write(svg).close();
  return { svg, omission, texts, ...paths };
}

test('bars and the line of chance have their heights on one scale for all records', () => {
  const { bars, expected, texts } = draw([
    ['<a>', windows([4, 0, 2], 1)],
    ['b', windows([1], 8)],
  ]);
  const heights = (path) => path.map((y) => (bars[0][0] - y) / 8);
  expect(bars.map(heights)).toEqual([
    [0, 4, 4, 0, 0, 2, 2, 0],
    [0, 1, 1, 0],
  ]);
  expect(heights(expected[1])).toEqual([8, 8]);
  expect(texts).toEqual(expect.arrayContaining(['<a>', '7 hits', '30 bp, 6 hits']));
});

test('many windows share bars, and lose no peak', () => {
  const bars = new Bars(10);
  const counts = Array.from({ length: 10_000 }, (_, i) => (i === 4321 ? 50 : 1));
  for (const window of windows(counts)) bars.add(window);
  expect([bars.list.length, bars.hits, bars.view]).toEqual([
    625,
    10_049,
    { start: 0, end: 100_000 },
  ]);
  expect(bars.list.filter(({ hits }) => hits > 1)).toEqual([
    { start: 43_200, end: 43_360, hits: 50 },
  ]);
});

test('draws the 30 longest records, in a file of under 2 MB', () => {
  const lengths = Array.from({ length: 32 }, (_, i) => (i % 16 === 3 ? 5 : 1200));
  const { svg, omission, texts } = draw(
    lengths.map((length, i) => [`r${i}`, windows(Array(length).fill(1), 0.3)]),
  );
  expect(omission).toMatch(/2 others/);
  expect(['r2', 'r3', 'r19', 'r31'].filter((name) => texts.includes(name))).toEqual(['r2', 'r31']);
  expect(svg.length).toBeLessThan(2e6);
});
