/** What the line and the ring share. */
import {
  describeDensity,
  drawFeatureLegend,
  drawLegend,
  type Scales,
  type MapFeature,
  type Mark,
  type Track,
} from '@pal/drawing';
import type { VNode } from 'preact';
import { SvgPanel } from './svg-panel';

/** In pixels. A narrower map has no room between its margins, and is drawn so wide and then shrunk. */
export const LEAST_MAP_WIDTH = 240;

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
  /** Absent if they are too many to draw. */
  features: MapFeature[] | undefined;
  /** What the map says of features that had no room. */
  note: string | undefined;
  /** How to work the map. */
  children: string;
}

export function Legend({ track, scales, width, features, note, children }: LegendProps): VNode {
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
      {features !== undefined && features.length > 0 && (
        <SvgPanel panel={drawFeatureLegend(width)} role="img" aria-label="Key to the arrows" />
      )}
      <p class="muted">
        {describeDensity(track, scales.unit)?.join(' ')} {note}{' '}
        {features === undefined && 'There are too many features in view to draw them.'} {children}
      </p>
    </div>
  );
}
