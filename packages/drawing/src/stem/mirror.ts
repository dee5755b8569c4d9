/** The arms of a mirror repeat are equal, not paired, so it lies flat, with an arc between each two twins. */
import { moved, shape, stroke, through, type Panel, type Shape } from '../base/shape';
import type { Pair, Stem } from './fold';
import { BOND_COLORS, drawBackbone, drawEnd, drawLetter, drawSign } from './glyphs';

/** The distance between two neighbors, and the height that each arc has over the one inside it. */
const STEP = 12;
const RISE = 5;
const MARGIN = 30;
/** The arcs stand this far above the letters, and the arrows this far below. */
const ARCS = 11;
const ARROWS = 17;
const HEAD = 4;

function drawTwins({ left, right, bond }: Pair, from: number, to: number, rise: number): Shape {
  const color = BOND_COLORS[bond];
  const d = `M${from} ${-ARCS}A${(to - from) / 2} ${rise} 0 0 1 ${to} ${-ARCS}`;
  const style = color ? { 'stroke-dasharray': '2 3' } : { 'stroke-opacity': 0.6 };
  return shape(
    'g',
    { class: `pair ${bond}` },
    bond !== 'gap' && bond !== 'bulge' && stroke(d, color ?? 'accent', { class: 'twin', ...style }),
    drawSign(bond, [(from + to) / 2, -ARCS - rise]),
    left !== '' && drawLetter(left, [from, 0], bond),
    right !== '' && drawLetter(right, [to, 0], bond),
  );
}

function drawArm(tail: number, tip: number, side: number): Shape[] {
  const [from, to] = [tail + side * HEAD, tip - side * HEAD];
  const neck = to + side * HEAD;
  const arrow =
    through([from, ARROWS], [to, ARROWS]) +
    through([neck, ARROWS - HEAD], [to, ARROWS], [neck, ARROWS + HEAD]);
  return [
    drawBackbone(through([tail, 0], [tip, 0])),
    stroke(arrow, 'accent', { 'stroke-width': 1.5 }),
  ];
}

export function drawMirror({ pairs, loop }: Stem, hasEnds: boolean): Panel {
  // The mirror stands at x = 0.
  const inner = ((loop.length + 1) * STEP) / 2;
  let [from, to] = [-inner, inner];
  const twins = pairs.toReversed().map((pair, i) => {
    const drawn = drawTwins(pair, from, to, (i + 2) * RISE);
    if (pair.left) from -= STEP;
    if (pair.right) to += STEP;
    return drawn;
  });
  const [first, last] = [from + STEP, to - STEP];
  const [top, bottom] = [ARCS + (pairs.length + 2) * RISE, ARROWS + 2 * HEAD];
  const axis = through([0, -top], [0, -ARCS]) + through([0, ARCS], [0, bottom]);
  const shapes = [
    ...(pairs.length > 0 ? [...drawArm(first, -inner, -1), ...drawArm(last, inner, 1)] : []),
    stroke(axis, 'muted', { 'stroke-dasharray': '4 3' }),
    ...(hasEnds ? [drawEnd('5′', [first - 20, 0]), drawEnd('3′', [last + 20, 0])] : []),
    ...twins.reverse(),
    ...loop.map((letter, i) => drawLetter(letter, [(i + 1) * STEP - inner, 0])),
  ];
  const width = last - first + 2 * MARGIN;
  return { width, height: top + bottom, shapes: [moved(shapes, [MARGIN - first, top])] };
}
