/** The records laid end to end, with their hits. It can be zoomed and moved. */
import { drawLine, LINE_MARGINS, scalesOf, type Mark, type Measures } from '@pal/drawing';
import type { Span } from '@pal/manacher-compact';
import { escapeControls } from '@pal/pipeline';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { useWidth } from '../base/use-width';
import { grouped } from '../base/words';
import type { WithFeatures } from '../worker/hit-graphics';
import type { MapWindow } from '../worker/mark-index';
import { SvgPanel, hitNear } from './svg-panel';
import { including, LEAST_MAP_WIDTH, Legend } from './map-parts';
import type { Setting } from './view-settings';
import { useAnswer, type WorkerClient } from './worker-client';

/** The height of the tallest arch. */
const RISE = 90;
/** The fewest places in view, and what a button changes their number by. */
const CLOSEST = 50;
const ZOOM = 4;
/** A pointer that moves fewer pixels than this has clicked. */
const SLOP = 6;
/** With more features in view, only those that hits touch are drawn. */
const MOST_ARROWS = 600;

interface LineMapProps {
  client: WorkerClient;
  /** The length of all the records. */
  places: number;
  measures: Measures;
  /** What was searched, unless that is everything. These three have the records laid end to end. */
  region: Span | undefined;
  zoom: Setting<Span>;
  chosen: Mark | undefined;
  /** Whether to move to the chosen hit. One that the page chose leaves the zoom as it is. */
  follows: boolean;
  choose: (index: number) => void;
  children: ComponentChildren;
}

interface PlotProps extends Pick<
  LineMapProps,
  'client' | 'region' | 'measures' | 'chosen' | 'choose'
> {
  stretch: WithFeatures<MapWindow>;
  width: number;
  show: (middle: number, length: number) => void;
}

function Plot(props: PlotProps): VNode {
  const { client, region, measures, chosen, choose, stretch, width, show } = props;
  const [drag, setDrag] = useState<[number, number]>();
  const track = including(stretch.track, chosen);
  const { start, end } = track.view;
  const scales = scalesOf(track.marks, measures);
  const panel = drawLine(track, {
    scales,
    width,
    rise: RISE,
    origin: stretch.origin,
    pointed: chosen,
    features: stretch.features,
    mostArrows: MOST_ARROWS,
  });

  const [left, right] = [LINE_MARGINS.left, width - LINE_MARGINS.right];
  const xOf = (place: number): number => left + ((place - start) / (end - start)) * (right - left);
  const placeAt = (x: number): number => start + ((x - left) / (right - left)) * (end - start);
  const pointerX = ({ clientX, currentTarget }: PointerEvent): number => {
    const x = clientX - (currentTarget as Element).getBoundingClientRect().left;
    return Math.max(left, Math.min(right, x));
  };
  const unsearched = [
    { start, end: Math.min(end, region?.start ?? start) },
    { start: Math.max(start, region?.end ?? end), end },
  ].filter((part) => part.start < part.end);
  const release = (event: PointerEvent): void => {
    if (drag === undefined) return;
    const [from, to] = drag.map(placeAt);
    const near = hitNear(event);
    if (Math.abs(drag[1] - drag[0]) >= SLOP) show((from + to) / 2, Math.abs(to - from));
    else if (near !== undefined) choose(near);
    else void client.ask('indexFrom', from).then((index) => choose(index ?? 0));
    setDrag(undefined);
  };
  return (
    <>
      <SvgPanel
        panel={panel}
        extras={(id) => ({ 'data-chosen': id === chosen?.id })}
        role="img"
        aria-label={`Map of hits from ${start} to ${end}`}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          setDrag([pointerX(event), pointerX(event)]);
        }}
        onPointerMove={(event) => drag && setDrag([drag[0], pointerX(event)])}
        onPointerUp={release}
        onPointerCancel={() => setDrag(undefined)}
      >
        {unsearched.map((part) => (
          <rect
            class="unsearched"
            x={xOf(part.start)}
            width={xOf(part.end) - xOf(part.start)}
            height={panel.height}
          />
        ))}
        {stretch.borders.map((offset) => (
          <path class="border" d={`M${xOf(offset)} ${RISE}V${panel.height}`} />
        ))}
        {drag && (
          <rect
            class="drag"
            x={Math.min(...drag)}
            width={Math.abs(drag[1] - drag[0])}
            height={panel.height}
          />
        )}
      </SvgPanel>
      <Ends {...stretch} />
      <Legend
        {...{ scales, width }}
        track={stretch.track}
        features={stretch.features}
        note={panel.note}
      >
        {`${unsearched.length > 0 ? 'The shaded part was not searched. ' : ''}Click a hit to choose it, or drag to zoom.`}
      </Legend>
    </>
  );
}

/** Names what is in view. Within one record, the scale gives the places. */
function Ends({ origin, ends }: MapWindow): VNode {
  return (
    <div class="ends muted" style={{ paddingLeft: `${LINE_MARGINS.left}px` }}>
      {ends.slice(0, origin === undefined ? 2 : 1).map(({ name, place }) => (
        <span>
          <bdi class="clipped">{escapeControls(name)}</bdi>
          {origin === undefined && `: ${grouped(place)}`}
        </span>
      ))}
    </div>
  );
}

export function LineMap({
  places,
  zoom: [zoomed, setView],
  children,
  ...props
}: LineMapProps): VNode {
  const [box, width] = useWidth(LEAST_MAP_WIDTH);
  const whole = { start: 0, end: places };
  const view = zoomed && zoomed.end <= places ? zoomed : (props.region ?? whole);
  const stretch = useAnswer(props.client, 'window', view);
  const { start, end } = view;
  const span = end - start;
  const show = (middle: number, wanted: number): void => {
    const length = Math.min(places, Math.max(CLOSEST, Math.round(wanted)));
    const from = Math.max(0, Math.min(places - length, Math.round(middle - length / 2)));
    setView({ start: from, end: from + length });
  };
  const middle = (start + end) / 2;
  const marked = props.chosen ? (props.chosen.start + props.chosen.end) / 2 : middle;
  const focus = marked >= start && marked < end ? marked : middle;

  const { chosen, follows } = props;
  useLayoutEffect(() => {
    if (follows && chosen && (chosen.start < start || chosen.start >= end))
      show(marked, Math.max(span, chosen.end - chosen.start));
  }, [chosen?.id]);

  return (
    <div class="line" ref={box}>
      {stretch && <Plot {...props} {...{ stretch, show, width }} />}
      <div class="row">
        <button onClick={() => show(focus, span / ZOOM)}>Zoom in</button>
        <button onClick={() => show(middle, span * ZOOM)}>Zoom out</button>
        <button aria-label="Move left" onClick={() => show(start, span)}>
          ←
        </button>
        <button aria-label="Move right" onClick={() => show(end, span)}>
          →
        </button>
        <button onClick={() => setView(whole)}>Whole map</button>
        {children}
      </div>
    </div>
  );
}
