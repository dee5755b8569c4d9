/** What the line and the ring share. */
import { describeDensity, drawLegend, type Scales, type Mark, type Track } from '@pal/drawing';
import type { VNode } from 'preact';
import { SvgPanel } from './svg-panel';

/** A track that has the chosen hit, if that is in view, even if it is not among the strongest. */
export function including(track: Track, chosen: Mark | undefined): Track {
  const { view, marks } = track;
  if (chosen === undefined || chosen.end <= view.start || chosen.start >= view.end) return track;
  return marks.some(({ id }) => id === chosen.id) ? track : { ...track, marks: [...marks, chosen] };
}

interface LegendProps {
  track: Track;
  scales: Scales;
  width: number;
  /** How to work the map. */
  children: string;
}

export function Legend({ track, scales, width, children }: LegendProps): VNode {
  const classes = scales.swatches.map(({ text }) => text).join(', ');
  return (
    <div class="legend">
      {track.count > 0 && (
        <SvgPanel
          panel={drawLegend(scales, width)}
          role="img"
          aria-label={`Colors by ${scales.shade}: ${classes}`}
        />
      )}
      <p class="muted">{[...(describeDensity(track, scales.unit) ?? []), children].join(' ')}</p>
    </div>
  );
}
