import { SaxesParser } from 'saxes';
import { expect, test, vi } from 'vitest';
import { fold } from '../stem/fold';
import { Figure } from './figure';

const ARMS = { unit: 'bp', strength: 'arm', shade: 'arm' } as const;

const record = (name: string, end: number, isRing = false) => ({
  ...{ key: name, name, isRing },
  view: { start: 0, end },
});
const hit = (start: number, arm: number, loop: number) => ({
  ...{ start, end: start + 2 * arm + loop, strength: arm, shade: arm },
  arms: [start + arm, start + arm + loop] as [number, number],
});
const diagram = (name: string) => ({
  stem: fold({ cigar: '2=', length: 4, symbolAt: (i) => '<&&>'[i] }, { pairs: 9, loop: 9 }),
  ...{ name, caption: 'caption', isMirror: false, hasEnds: true, looseness: '' },
});

/** Throws unless it is well-formed XML. */
function parse(svg: string) {
  const [tags, texts, arms] = [new Set<string>(), [] as string[], [] as number[][]];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    tags.add(name);
    if (attributes.class === 'arm')
      arms.push(Array.from(attributes.d.matchAll(/-?[\d.]+/g), Number));
  });
  parser.on('text', (text) => text.trim() && texts.push(text));
  parser.write(svg).close();
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  return { tags: [...tags].sort(), texts, arms };
}

test('both arms lie where the scale says, and point at each other', () => {
  const figure = new Figure();
  figure.add(record('whole', 1000), hit(0, 500, 0));
  figure.add(record('part', 1000), hit(100, 200, 300));
  const { arms } = parse(figure.finish('Title', ARMS).svg);
  const [zero, last] = [arms[0][0], arms[1][0]];
  const placeOf = (x: number) => Math.round((1000 * (x - zero)) / (last - zero));
  // An arrow's first point is at its tail, and its third is its tip.
  expect(arms.slice(2).map((d) => [placeOf(d[0]), placeOf(d[4])])).toEqual([
    [100, 300],
    [800, 600],
  ]);
});

test.each([0, 50_000, 100_000])('the arms of a plastid face each other, turned by %i', (turn) => {
  const figure = new Figure();
  const plastid = record('plastid', 154_478, true);
  figure.add(plastid, hit((84_170 + turn) % 154_478, 26_264, 17_780));
  figure.add(plastid, hit((128_214 + turn) % 154_478, 26_264, 84_170));
  const { arms, texts } = parse(figure.finish('Title', ARMS).svg);
  expect(arms).toHaveLength(2);
  const [[x, y], other] = arms;
  expect(other.slice(0, 2)).toEqual([-x, y]);
  expect(texts).toEqual(expect.arrayContaining(['26,264 bp', '17,780 bp', '84,170 bp']));
});

test.each([false, true])('names stay text (ring: %s)', (isRing) => {
  const name = '<script>"&\0\ud800\uffff';
  const figure = new Figure();
  figure.add(record(name, 4, isRing), hit(0, 2, 0), () => diagram(name));
  const { tags, texts } = parse(figure.finish('Title', ARMS).svg);
  expect(tags.filter((tag) => tag !== 'circle')).toEqual('g path rect svg text title'.split(' '));
  expect(texts).toContain('<script>"&\ufffd\ufffd\ufffd');
});

test('no hits make a figure that says so', () => {
  expect(parse(new Figure().finish('Title', ARMS).svg).texts).toContain('No hits');
});

test.each([
  [3, ['r0', 'r1', 'r2']],
  [31, ['r1']],
])('of %i records, those with no hits are drawn only if they are few', (count, names) => {
  const figure = new Figure();
  for (let i = 0; i < count; i++) figure.visit(record(`r${i}`, 100, i === 2));
  figure.add(record('r1', 100), hit(0, 5, 0));
  const { texts } = parse(figure.finish('Title', ARMS).svg);
  expect(texts.filter((text) => /^r\d/.test(text))).toEqual(names);
});

test('only a short hit that beats the last is folded', () => {
  const figure = new Figure();
  const diagramOf = vi.fn(diagram);
  for (const [i, arm] of [5, 9, 9, 500, 7].entries())
    figure.add(record('a', 9000), hit(1000 * i, arm, 3), () => diagramOf(`hit ${i}`));
  expect(diagramOf.mock.calls).toEqual([['hit 0'], ['hit 1']]);
  expect(parse(figure.finish('Title', ARMS).svg).texts).toContain('hit 1 caption');
});

test('of many records the strongest are drawn, in either order of hits', () => {
  const arms = Array.from({ length: 1000 }, (_, i) => 1 + ((i * 37) % 1000));
  for (const order of [arms, arms.toSorted((a, b) => b - a)]) {
    const figure = new Figure();
    for (const arm of order) figure.add(record(`r${arm}`, 3000), hit(0, arm, 0));
    const { svg, omission } = figure.finish('Title', ARMS);
    const names = parse(svg).texts.filter((text) => /^r\d/.test(text));
    expect(names).toEqual(order.filter((arm) => arm > 970).map((arm) => `r${arm}`));
    expect(omission).toMatch(/30 records.*970 hits/);
  }
});

test.each([
  [8, 300],
  [24, 5000],
  [100, 5000],
])('%i circles of %i broad hits stay under 2 MB', (records, hits) => {
  const figure = new Figure();
  const genes = Array.from({ length: 290 }, (_, i) => ({
    ...{ name: `${i}${'&'.repeat(99)}`, strand: '+' as const, isGene: true, touchedBy: 1 },
    parts: [{ start: 340 * i, end: 340 * i + 900 }],
  }));
  const features = () => ({ touch() {}, inView: () => genes });
  for (let number = 0; number < records; number++) {
    const circle = { ...record(`${number}${'&'.repeat(9000)}`, 100_003, true), features };
    for (let i = 0; i < hits; i++) figure.add(circle, hit(i * 19, 20_000 + i, 7001));
  }
  const { svg } = figure.finish('Title', ARMS);
  expect(parse(svg).arms).toHaveLength(2 * 2400);
  expect(new TextEncoder().encode(svg).length).toBeLessThan(2e6);
});
