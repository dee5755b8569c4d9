import type { VNode } from 'preact';
import { GAP, type Stem } from '../worker/stem';

/** The distance between two neighbors on a strand, and from the axis to each strand. */
const STEP = 18;
const HALF_GAP = 17;
const MARGIN = 34;

/** A hit folded in two: the left arm above, running into the loop, and the right arm back below. */
export function StemLoop({ stem, isDna }: { stem: Stem; isDna: boolean }): VNode {
  const { left, right, loop } = stem;
  const tip = MARGIN + (left.length - 1) * STEP;
  // The loop lies on a circle through the innermost pair.
  const radius = Math.max(HALF_GAP + 1, ((loop.length + 1) * STEP + 2 * HALF_GAP) / (2 * Math.PI));
  const opening = Math.asin(HALF_GAP / radius);
  const hub = tip + radius * Math.cos(opening);
  const around = loop.map((glyph, i) => {
    const angle = opening + ((2 * Math.PI - 2 * opening) * (i + 1)) / (loop.length + 1);
    return { glyph, x: hub - radius * Math.cos(angle), y: -radius * Math.sin(angle) };
  });
  const strand = (glyphs: string[], y: number): typeof around =>
    glyphs.map((glyph, i) => ({ glyph, x: MARGIN + i * STEP, y }));
  const [width, height] = [hub + radius + STEP, 2 * (radius + STEP)];
  return (
    <svg
      class="stem"
      viewBox={`0 ${-height / 2} ${width} ${height}`}
      style={{ maxWidth: `${1.3 * width}px` }}
      role="img"
      aria-label="The chosen hit as a stem and loop"
    >
      <path
        class="backbone"
        d={`M${MARGIN} ${-HALF_GAP}H${tip}A${radius} ${radius} 0 1 1 ${tip} ${HALF_GAP}H${MARGIN}`}
      />
      {left.map(
        (glyph, i) => glyph !== GAP && <path class="bond" d={`M${MARGIN + i * STEP} -6v12`} />,
      )}
      {isDna && (
        <g class="ends">
          <text x={10} y={-HALF_GAP}>
            5′
          </text>
          <text x={10} y={HALF_GAP}>
            3′
          </text>
        </g>
      )}
      {[...strand(left, -HALF_GAP), ...around, ...strand(right, HALF_GAP)].map(
        ({ glyph, x, y }) => (
          <text {...{ x, y }}>{glyph}</text>
        ),
      )}
    </svg>
  );
}
