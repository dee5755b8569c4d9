/** The numbers of the centers and of the symbols. */
import type { VNode } from 'preact';
import { sequence, symbolsIn, type Frame } from './strip';

export const CENTERS_HEIGHT = 32;
export const SYMBOLS_HEIGHT = 16;
/** Centers from one number of the ruler to the next. */
const TICK = 4;
/** The pixels of a digit, in a plain number and in one that a step names. */
const DIGIT = { plain: 6.5, named: 8 };
/** The two lines of the ruler. A named center goes on the upper one if the lower is taken. */
const LINES = [22, 9];

interface CenterRulerProps {
  frame: Frame;
  /** The centers to point out, each with a line down to `bottom`. */
  named: number[];
  bottom: number;
}

export function CenterRuler({ frame, named, bottom }: CenterRulerProps): VNode {
  const x = (center: number): number => frame.x(center / 2);
  const collide = (a: number, b: number): boolean =>
    Math.abs(x(a) - x(b)) < (`${a}${b}`.length * DIGIT.named) / 2 + 2;
  const centers = [...new Set(named)].sort((a, b) => a - b);
  const lineOf = (i: number): number =>
    i > 0 && collide(centers[i - 1], centers[i]) ? 1 - lineOf(i - 1) : 0;
  const ticks = frame.parts
    .flatMap(({ start, end }) => sequence(start > 0 ? 2 * start + 1 : 0, 2 * end))
    .filter((at) => at % TICK === 0 && !centers.some((center) => collide(center, at)))
    .filter((at, i, all) => i === 0 || x(at) - x(all[i - 1]) > `${at}`.length * DIGIT.plain);
  return (
    <g data-ruler="centers">
      {ticks.map((at) => (
        <text class="ruler" x={x(at)} y={LINES[0]}>
          {at}
        </text>
      ))}
      {centers.map((center, i) => (
        <>
          <path class="needle" d={`M${x(center)} ${CENTERS_HEIGHT - 2}V${bottom}`} />
          <text class="ruler now" x={x(center)} y={LINES[lineOf(i)]}>
            {center}
          </text>
        </>
      ))}
    </g>
  );
}

/** A number under each symbol, or under as many as there is room for. */
export function SymbolRuler({ frame, y }: { frame: Frame; y: number }): VNode {
  const every = Math.ceil((`${frame.end}`.length * DIGIT.plain + 2) / frame.cell);
  return (
    <g data-ruler="symbols">
      {symbolsIn(frame)
        .filter((symbol) => symbol % every === 0)
        .map((symbol) => (
          <text class="ruler" x={frame.x(symbol + 0.5)} y={y + SYMBOLS_HEIGHT / 2}>
            {symbol}
          </text>
        ))}
    </g>
  );
}
