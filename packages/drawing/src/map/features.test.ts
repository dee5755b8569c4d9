import { describe, expect, test } from 'vitest';
import { widthOf } from '../base/words';
import { drawLine } from './line';
import { scalesOf } from './scales';
import { drawRing } from './ring';
import { spread } from './spread';
import { TrackBuilder } from './track';

const LENGTH = 100_000;
const WIDTH = 686;
const track = new TrackBuilder({ start: 0, end: LENGTH }).track();
const scales = scalesOf([], { unit: 'bp', strength: 'arm', shade: 'arm' });

const feature = (name, start, end, more = {}) => ({
  ...{ name, parts: [{ start, end }], strand: '+', isGene: false, touchedBy: 0 },
  ...more,
});

/** Features that crowd around a few places, among them the top of a ring. */
function crowd(seed, count) {
  let state = seed + 1;
  const random = (bound) => (state = (state * 48_271) % (2 ** 31 - 1)) % bound;
  const centers = [0, LENGTH / 2, random(LENGTH), random(LENGTH)];
  return Array.from({ length: count }, (_, i) => {
    const start = (centers[random(4)] + LENGTH + random(12_000) - 6000) % LENGTH;
    const name = `${i}${'mW_i'[random(4)].repeat(random(seed % 2 ? 6 : 30))}`;
    return feature(name, start, start + 1 + random(900), { strand: '+-.'[random(3)] });
  });
}

/** The shapes of a class, each with how far its groups have moved it. */
function* shapesOf(shapes, name, [dx, dy] = [0, 0]) {
  for (const each of shapes.filter((child) => typeof child !== 'string')) {
    if (each.attributes.class === name) yield { ...each, dx, dy };
    const [, x = 0, y = 0] = /^translate\((\S+) (\S+)\)/.exec(each.attributes.transform) ?? [];
    yield* shapesOf(each.children, name, [dx + Number(x), dy + Number(y)]);
  }
}

/** The corners of a name on the page. */
function cornersOf({ attributes, children: [text], dx, dy }) {
  const { x, y, 'font-size': size, 'text-anchor': anchor, transform = '0 0 0' } = attributes;
  const width = widthOf(text, size);
  const left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
  const [degrees, cx, cy] = transform.match(/-?[\d.]+/g).map(Number);
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
  const [top, bottom] = [y - 0.9 * size, y + 0.22 * size];
  return [left, left + width]
    .flatMap((u, i) => (i ? [bottom, top] : [top, bottom]).map((v) => [u - cx, v - cy]))
    .map(([u, v]) => [dx + cx + u * cos - v * sin, dy + cy + u * sin + v * cos]);
}

/** Whether a side of one rectangle has all of another beyond it. */
function separates(a, b) {
  return a.some(([x, y], i) => {
    const [nextX, nextY] = a[(i + 1) % 4];
    return b.every(([u, v]) => (nextX - x) * (v - y) - (nextY - y) * (u - x) >= 0);
  });
}

describe.each([
  ['ring', (features) => drawRing(track, { scales, width: WIDTH, name: 'a', features })],
  ['line', (features) => drawLine(track, { scales, width: WIDTH, rise: 0, origin: 0, features })],
])('on a %s', (_, draw) => {
  const namesIn = (panel) => [...shapesOf(panel.shapes, 'feature-name')];

  test('names lie on the page, and none overlap', () => {
    for (let seed = 0; seed < 24; seed++) {
      const panel = draw(crowd(seed, [3, 8, 14, 25, 60, 200][seed >> 2]));
      const boxes = namesIn(panel).map(cornersOf);
      expect(boxes.length).toBeGreaterThan(2);
      const isOutside = ([x, y]) => x < -1 || x > WIDTH + 1 || y < 0 || y > panel.height;
      expect(boxes.flat().filter(isOutside)).toEqual([]);
      const overlapping = boxes.filter((a, i) =>
        boxes.slice(0, i).some((b) => !separates(a, b) && !separates(b, a)),
      );
      expect(overlapping).toEqual([]);
    }
  });

  test('what hits touch is drawn and named first, and the rest is counted', () => {
    const touched = feature('short', 50_000, 50_001, { touchedBy: 1 });
    const panel = draw([...crowd(1, 3000), touched]);
    expect(namesIn(panel).map(({ children }) => children[0])).toContain('short');
    const drawn = [...shapesOf(panel.shapes, 'feature')].length;
    expect(panel.note).toMatch(`Of 3,001 features, ${drawn} are drawn and 1 named`);
  });

  test('with room for all, nothing is left out', () => {
    const panel = draw([feature('a', 0, 9000), feature('b', 10, 20), feature('c', 60_000, 70_000)]);
    expect([namesIn(panel).length, panel.note]).toEqual([3, undefined]);
  });
});

test('an arrow points along its strand', () => {
  const features = ['+', '-'].map((strand) => feature(strand, 0, LENGTH, { strand }));
  const panel = drawLine(track, { scales, width: WIDTH, rise: 0, origin: 0, features } as never);
  const ends = [...shapesOf(panel.shapes, 'feature')].map(({ children: [{ attributes }] }) => {
    const [tail, , , , tip] = attributes.d.match(/[\d.]+/g).map(Number);
    return [tail, tip];
  });
  expect(ends).toEqual([
    [664, 62],
    [62, 664],
  ]);
});

test('labels that meet move apart evenly, and the last to come finds no room', () => {
  const slots = [50, 52, 0, 51].map((wanted) => ({ wanted, size: 10 }));
  const middles = spread(slots, { low: 0, high: 100, shift: 6 });
  expect(slots.map((slot) => middles.get(slot))).toEqual([46, 56, 5, undefined]);
});
