import type { VNode } from 'preact';
import { End, Sign, type ShapeProps } from './bond';

/** The distance between two neighbors, and the height that each arc has over the one inside it. */
const STEP = 13;
const RISE = 6;
const MARGIN = 30;
/** The arcs stand this far above the letters, and the arrows this far below. */
const ARCS = 12;
const ARROWS = 18;

/** The arms of a mirror repeat are equal, not paired, so it lies flat, with an arc between each two twins. */
export function Mirror({ stem: { pairs, loop }, hasEnds }: ShapeProps): VNode {
  // The mirror stands at x = 0.
  const inner = ((loop.length + 1) * STEP) / 2;
  const outer = inner + (pairs.length - 1) * STEP;
  const top = ARCS + (pairs.length + 2) * RISE;
  const [width, height] = [2 * (outer + MARGIN), top + ARROWS + 8];
  const arrow = (side: number): string =>
    `M${side * (outer + 4)} ${ARROWS}H${side * (inner - 4)}m${side * 5} -4l${-side * 5} 4l${side * 5} 4`;
  return (
    <svg
      class="stem"
      viewBox={`${-width / 2} ${-top} ${width} ${height}`}
      style={{ maxWidth: `${1.3 * width}px` }}
      role="img"
      aria-label="The chosen hit as two arms around a mirror"
    >
      <path class="backbone" d={`M${-outer} 0H${-inner}M${inner} 0H${outer}`} />
      <path class="axis" d={`M0 ${-top}V${-ARCS}M0 ${ARCS}V${ARROWS + 8}`} />
      {pairs.length > 0 && <path class="arrow" d={arrow(-1) + arrow(1)} />}
      {hasEnds && (
        <>
          <End x={-outer - 20} y={0}>
            5′
          </End>
          <End x={outer + 20} y={0}>
            3′
          </End>
        </>
      )}
      {pairs.map(({ left, right, bond }, i) => {
        const [x, rise] = [outer - i * STEP, (pairs.length - i + 1) * RISE];
        return (
          <g class={`pair ${bond}`}>
            {bond !== 'gap' && (
              <path class="twin" d={`M${-x} ${-ARCS}A${x} ${rise} 0 0 1 ${x} ${-ARCS}`} />
            )}
            <Sign {...{ bond }} x={0} y={-ARCS - rise} />
            <text x={-x}>{left}</text>
            <text x={x}>{right}</text>
          </g>
        );
      })}
      {loop.map((glyph, i) => (
        <text class="spacer" x={(i + 1) * STEP - inner}>
          {glyph}
        </text>
      ))}
    </svg>
  );
}
