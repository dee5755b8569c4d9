import type { VNode } from 'preact';
import { End, Sign, type ShapeProps } from './bond';

/** The distance between two neighbors on a strand, and from the axis to each strand. */
const STEP = 18;
const HALF_GAP = 17;
/** How far a mismatch pushes the strands out. */
const BULGE = 6;
const MARGIN = 34;

/** A hit folded in two: the left arm above, running into the loop, and the right arm back below. */
export function StemLoop({ stem: { pairs, loop }, hasEnds }: ShapeProps): VNode {
  const tip = MARGIN + (pairs.length - 1) * STEP;
  // The loop lies on a circle through the innermost pair.
  const radius = Math.max(HALF_GAP + 1, ((loop.length + 1) * STEP + 2 * HALF_GAP) / (2 * Math.PI));
  const opening = Math.asin(HALF_GAP / radius);
  const hub = tip + radius * Math.cos(opening);
  const around = loop.map((glyph, i) => {
    const angle = opening + ((2 * Math.PI - 2 * opening) * (i + 1)) / (loop.length + 1);
    return { glyph, x: hub - radius * Math.cos(angle), y: -radius * Math.sin(angle) };
  });
  const rungs = pairs.map((pair, i) => ({
    ...pair,
    x: MARGIN + i * STEP,
    y: HALF_GAP + (pair.bond === 'mismatch' ? BULGE : 0),
  }));
  const backbone = [
    `M${MARGIN} ${-HALF_GAP}`,
    ...rungs.map(({ x, y }) => `L${x} ${-y}`),
    `A${radius} ${radius} 0 1 1 ${tip} ${HALF_GAP}`,
    ...rungs.map(({ x, y }) => `L${x} ${y}`).reverse(),
  ];
  const [width, height] = [hub + radius + STEP, 2 * (radius + STEP)];
  return (
    <svg
      class="stem"
      viewBox={`0 ${-height / 2} ${width} ${height}`}
      style={{ maxWidth: `${1.3 * width}px` }}
      role="img"
      aria-label="The chosen hit as a stem and loop"
    >
      <path class="backbone" d={backbone.join('')} />
      {hasEnds && (
        <>
          <End x={10} y={-HALF_GAP}>
            5′
          </End>
          <End x={10} y={HALF_GAP}>
            3′
          </End>
        </>
      )}
      {rungs.map(({ left, right, bond, x, y }) => (
        <g class={`pair ${bond}`}>
          {bond === 'match' && <path class="bond" d={`M${x} -6v12`} />}
          <Sign {...{ bond, x }} y={0} />
          <text x={x} y={-y}>
            {left}
          </text>
          <text x={x} y={y}>
            {right}
          </text>
        </g>
      ))}
      {around.map(({ glyph, x, y }) => (
        <text {...{ x, y }}>{glyph}</text>
      ))}
    </svg>
  );
}
