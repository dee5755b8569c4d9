import type { CompactManacher, Span } from '@pal/manacher-compact';
import type { IndexedRecord } from '@pal/pipeline';
import type { VNode } from 'preact';
import { palindromeAt } from './model';
import { sequence, type Frame } from './strip';

export const ARCS_HEIGHT = 130;
/** Symbols beyond each side of the view whose arcs may reach into it. */
const OVERHANG = 100;
/** The length at which an arc has half the height. */
const HALF_HEIGHT = 8;

interface ArcProps {
  span: Span;
  frame: Frame;
  kind?: string;
  /** The height that no arc reaches. */
  room?: number;
}

export function Arc({ span, frame, kind, room = ARCS_HEIGHT }: ArcProps): VNode | null {
  const length = span.end - span.start;
  if (length < 2) return null;
  const [from, to] = [frame.x(span.start + 0.5), frame.x(span.end - 0.5)];
  const height = ((room - 4) * (length - 1)) / (length + HALF_HEIGHT);
  const d = `M${from} ${room}A${(to - from) / 2} ${height} 0 0 1 ${to} ${room}`;
  return <path class={kind} d={d} />;
}

interface ArcsProps {
  record: IndexedRecord;
  frame: Frame;
  longest: Span;
  /** The longest inside the selection. */
  chosen: Span | undefined;
  /** That of the center that was picked. */
  picked: Span | undefined;
}

/** The centers whose palindromes a `replay` index stores, among those of some symbols. */
function pivotCenters(index: CompactManacher, start: number, end: number): Set<number> {
  const parts = index.layout === 'replay' ? index.inspect(start, end) : undefined;
  if (parts?.layout !== 'replay') return new Set();
  return new Set(
    parts.blocks.flatMap(({ tokens, fromCenter, toCenter }) =>
      tokens
        .flatMap(({ pivots }) => pivots.map((pivot) => pivot.start + pivot.end))
        .filter((center) => center >= fromCenter && center < toCenter),
    ),
  );
}

/** An arc from the first to the last symbol of each maximal palindrome. */
export function Arcs({ record, frame, longest, chosen, picked }: ArcsProps): VNode {
  const first = 2 * Math.max(0, frame.start - OVERHANG);
  const last = 2 * Math.min(record.index.length, frame.end + OVERHANG);
  const spans = sequence(first, last + 1)
    .flatMap((center) => palindromeAt(record, center) ?? [])
    .filter(({ start, end }) => end > frame.start && start < frame.end);
  const pivots = pivotCenters(record.index, first / 2, last / 2);
  return (
    <g class="arcs">
      {spans.map((span) => (
        <Arc {...{ span, frame }} kind={pivots.has(span.start + span.end) ? 'pivot' : undefined} />
      ))}
      <Arc
        span={longest}
        frame={frame}
        kind={pivots.has(longest.start + longest.end) ? 'longest pivot' : 'longest'}
      />
      {picked && <Arc span={picked} frame={frame} kind="picked" />}
      {chosen && <Arc span={chosen} frame={frame} kind="chosen" />}
    </g>
  );
}
