import type { PalindromicRun } from '@pal/runs';
import type { VNode } from 'preact';
import { sequence, type Frame } from './strip';

export const BAND_HEIGHT = 24;

/** Deals runs that come by start into as few rows as keep them apart. */
export function stack(runs: PalindromicRun[]): PalindromicRun[][] {
  const rows: PalindromicRun[][] = [];
  for (const run of runs) {
    const row = rows.find((others) => others[others.length - 1].end <= run.start);
    if (row) row.push(run);
    else rows.push([run]);
  }
  return rows;
}

function Band({ run, frame, y }: { run: PalindromicRun; frame: Frame; y: number }): VNode {
  const { start, end, period, q0 } = run;
  const roots = sequence(
    Math.max(0, Math.floor((frame.start - start) / period)),
    Math.ceil((Math.min(end, frame.end) - start) / period),
  );
  const box = (from: number, to: number): Record<string, number> => {
    // The ends of a run are drawn in, so that two which touch stay two.
    const left = frame.x(Math.max(from, frame.start - 1)) + (from === start ? 2 : 0);
    const right = frame.x(Math.min(to, frame.end + 1)) - (to === end ? 2 : 0);
    return { x: left, y, width: right - left, height: BAND_HEIGHT - 6 };
  };
  const part = (name: string, from: number, to: number): VNode | null => {
    const rectangle = box(from, Math.min(to, end));
    return from >= Math.min(to, end) || rectangle.width <= 0 ? null : (
      <g class={name}>
        <rect {...rectangle} />
        <text x={rectangle.x + rectangle.width / 2} y={y + rectangle.height / 2}>
          {name}
        </text>
      </g>
    );
  };
  return (
    <g class="band">
      {roots.flatMap((root) => {
        const at = start + root * period;
        return [part('q0', at, at + q0), part('q1', at + q0, at + period)];
      })}
    </g>
  );
}

/** A band under each palindromic run, cut into its q0s and q1s. */
export function Bands(props: { rows: PalindromicRun[][]; frame: Frame; y: number }): VNode {
  const { rows, frame, y } = props;
  return (
    <g>
      {rows.flatMap((row, i) =>
        row
          .filter(({ start, end }) => end > frame.start && start < frame.end)
          .map((run) => <Band {...{ run, frame }} y={y + i * BAND_HEIGHT} />),
      )}
    </g>
  );
}
