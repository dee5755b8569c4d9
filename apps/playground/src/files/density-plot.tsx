/** The hits in each window of a summary, as bars. All records share one scale of height. */
import { Bars, drawBars } from '@pal/drawing';
import { escapeControls } from '@pal/pipeline';
import type { ComponentChildren, VNode } from 'preact';
import { useWidth } from '../base/use-width';
import { counted, grouped } from '../base/words';
import type { Density } from '../worker/density';
import { LEAST_MAP_WIDTH } from './map-parts';
import { SvgPanel } from './svg-panel';

/** The height of the bars, for a lone record and for one of several. */
const HEIGHT = { lone: 140, several: 50 };

export function DensityPlot({
  density,
  children,
}: {
  density: Density;
  children: ComponentChildren;
}): VNode {
  const { plots, hasMore, windowLength, unit } = density;
  const [box, width] = useWidth(LEAST_MAP_WIDTH);
  const bars = plots.flatMap(({ list }) => list);
  const peak = bars.reduce((most, { hits, expected = 0 }) => Math.max(most, hits, expected), 1);
  const height = plots.length > 1 ? HEIGHT.several : HEIGHT.lone;
  return (
    <div class="density" ref={box}>
      {plots.map((plot) => (
        <>
          <p class="clipped">
            <bdi>{escapeControls(plot.name)}</bdi>{' '}
            <span class="muted">with {counted(plot.hits, 'hit')}</span>
          </p>
          <SvgPanel
            panel={drawBars(Object.assign(new Bars(windowLength), { list: plot.list }), {
              width,
              height,
              peak,
              unit,
            })}
            role="img"
            aria-label={`Density of hits along ${escapeControls(plot.name)}`}
          />
        </>
      ))}
      <p class="muted">
        A bar is the hits that start in a window of {grouped(windowLength)} {unit}.
        {plots.some(({ step }) => step > windowLength) &&
          ' Where windows share a bar, it shows the highest.'}
        {bars[0].expected !== undefined && ' The orange line is the mean of the shuffles.'}
        {hasMore &&
          ` These are the first ${plots.length} records: choose a “Record” to see another.`}
      </p>
      {children}
    </div>
  );
}
