/** A hit folded in two: the left arm above, running into the loop, and the right arm back below. */
import { moved, shape, stroke, through, type Panel, type Point, type Shape } from '../base/shape';
import type { Pair, Stem } from './fold';
import { drawBackbone, drawEnd, drawLetter, drawSign } from './glyphs';

/** The distance between two neighbors on a strand, and from the axis to each strand. */
const STEP = 16;
const HALF_GAP = 15;
/** How far a mismatch pushes the strands out, and how much farther than a half circle a bulge goes. */
const PUSH = 5;
const MARGIN = 30;
const BOND = 5;

/** Where the two bases of a column go. The axis is at y = 0. */
interface Rung extends Pair {
  top?: Point;
  bottom?: Point;
}

/** The bases of a bulge stand on a half circle, between the pair at `x` and the next. */
function layBulge(columns: Pair[], x: number): { rungs: Rung[]; width: number } {
  const sides = [columns.filter(({ left }) => left), columns.filter(({ left }) => !left)];
  const radii = sides.map(({ length }) => ((length + 1) * STEP) / Math.PI);
  const half = Math.max(...radii);
  const rungs = sides.flatMap((side, isBelow) =>
    side.map((pair, i): Rung => {
      const angle = (Math.PI * (i + 1)) / (side.length + 1);
      const along = x + half * (1 - Math.cos(angle));
      const out = HALF_GAP + PUSH + radii[isBelow] * Math.sin(angle);
      return isBelow ? { ...pair, bottom: [along, out] } : { ...pair, top: [along, -out] };
    }),
  );
  return { rungs, width: 2 * half };
}

function layRungs(pairs: Pair[]): Rung[] {
  const rungs: Rung[] = [];
  let [x, bulge] = [MARGIN - STEP, [] as Pair[]];
  for (const pair of pairs) {
    if (pair.bond === 'bulge') {
      bulge.push(pair);
      continue;
    }
    const laid = bulge.length > 0 ? layBulge(bulge, x) : { rungs: [], width: STEP };
    [x, bulge] = [x + laid.width, []];
    const y = HALF_GAP + (pair.bond === 'mismatch' ? PUSH : 0);
    rungs.push(...laid.rungs, { ...pair, top: [x, -y], bottom: [x, y] });
  }
  return rungs;
}

/** The loop lies on a circle through the innermost pair, which is at `tip`. */
function layLoop(count: number, tip: number): Point[] {
  const radius = Math.max(HALF_GAP + 1, ((count + 1) * STEP + 2 * HALF_GAP) / (2 * Math.PI));
  const opening = Math.asin(HALF_GAP / radius);
  const hub = tip + radius * Math.cos(opening);
  return Array.from({ length: count }, (_, i) => {
    const angle = opening + ((2 * Math.PI - 2 * opening) * (i + 1)) / (count + 1);
    return [hub - radius * Math.cos(angle), -radius * Math.sin(angle)];
  });
}

function drawRung({ left, right, bond, top, bottom }: Rung): Shape {
  const [x] = top ?? (bottom as Point);
  const style = { 'stroke-width': 1.8, 'stroke-linecap': 'round' };
  return shape(
    'g',
    { class: `pair ${bond}` },
    bond === 'match' && stroke(through([x, -BOND], [x, BOND]), 'accent', style),
    drawSign(bond, [x, 0]),
    top && drawLetter(left, top, bond),
    bottom && drawLetter(right, bottom, bond),
  );
}

export function drawStemLoop({ pairs, loop }: Stem, hasEnds: boolean): Panel {
  const rungs = layRungs(pairs);
  const tip = rungs.at(-1)?.top?.[0] ?? MARGIN;
  const around = layLoop(loop.length, tip);
  const backbone = [
    ...rungs.map(({ top }) => top),
    ...(loop.length > 0 ? around : [[tip + STEP * 0.8, 0] as Point]),
    ...rungs.map(({ bottom }) => bottom).reverse(),
  ].filter((point) => point !== undefined);
  const shapes = [
    drawBackbone(through(...backbone)),
    ...(hasEnds ? [drawEnd('5′', [8, -HALF_GAP]), drawEnd('3′', [8, HALF_GAP])] : []),
    ...rungs.map(drawRung),
    ...around.map((point, i) => drawLetter(loop[i], point)),
  ];
  const reach = (of: (point: Point) => number): number =>
    Math.max(...backbone.map(of)) + STEP * 0.75;
  const [width, above, below] = [reach(([x]) => x), reach(([, y]) => -y), reach(([, y]) => y)];
  return { width, height: above + below, shapes: [moved(shapes, [0, above])] };
}
