/** The chosen hit's record, if that is a circle. */
import { drawRing, scalesOf, type Mark, type Measures, type Track } from '@pal/drawing';
import { escapeControls, rangeOf } from '@pal/pipeline';
import type { ComponentChildren, VNode } from 'preact';
import { useId } from 'preact/hooks';
import { useWidth } from '../base/use-width';
import type { HitDetails, WithFeatures } from '../worker/hit-graphics';
import { SvgPanel, hitNear } from './svg-panel';
import { including, LEAST_MAP_WIDTH, Legend } from './map-parts';
import { useAnswer, type WorkerClient } from './worker-client';

/** A narrower ring is drawn at the least width, and then made smaller. */
const WIDTH = { least: 400, most: 460 };
/** The same where it has the names of features around it. */
const WIDTH_WITH_FEATURES = { least: 560, most: 760 };

interface RingMapProps {
  client: WorkerClient;
  measures: Measures;
  hit: HitDetails;
  choose: (index: number) => void;
  children: ComponentChildren;
}

function Plot(
  props: Omit<RingMapProps, 'children'> & WithFeatures<{ track: Track; room: number }>,
): VNode {
  const { measures, hit, choose, room, features } = props;
  const prefix = useId();
  const track = including(props.track, hit.mark);
  const scales = scalesOf(track.marks, measures);
  const { least, most } = features?.length ? WIDTH_WITH_FEATURES : WIDTH;
  const width = Math.max(least, Math.min(most, room));
  const name = escapeControls(hit.name);
  const panel = drawRing(track, { scales, width, name, features, pointed: hit.mark });
  const byPlace = track.marks.toSorted((a, b) => a.start - b.start || a.end - b.end);
  const at = byPlace.findIndex(({ id }) => id === hit.index);

  const onKeyDown = (event: KeyboardEvent): void => {
    const moves: Record<string, number> = {
      ...{ ArrowRight: at + 1, ArrowDown: at + 1, ArrowLeft: at - 1, ArrowUp: at - 1 },
      ...{ Home: 0, End: -1 },
    };
    if (!(event.key in moves) || event.altKey || event.metaKey) return;
    event.preventDefault();
    choose(byPlace.at(moves[event.key] % byPlace.length)?.id ?? hit.index);
  };
  const marks = new Map(track.marks.map((mark) => [mark.id, mark]));
  const extras = (id: number): object => {
    const mark = marks.get(id) as Mark;
    return {
      ...{ id: `${prefix}-${id}`, role: 'option' },
      'aria-label': `${rangeOf(mark)}, ${measures.strength} ${mark.strength}`,
      ...{ 'aria-selected': id === hit.index, 'data-chosen': id === hit.index },
    };
  };
  return (
    <>
      <SvgPanel
        {...{ panel, extras, onKeyDown }}
        role="listbox"
        tabindex={0}
        aria-label="Ring of hits: the arrow keys choose one"
        aria-activedescendant={`${prefix}-${hit.index}`}
        onClick={(event) => choose(hitNear(event) ?? hit.index)}
      />
      <Legend {...{ scales, features }} width={room} track={props.track} note={panel.note}>
        Click a hit, or use ← →.
      </Legend>
    </>
  );
}

export function RingMap({ children, ...props }: RingMapProps): VNode {
  const [box, room] = useWidth(LEAST_MAP_WIDTH);
  const circle = useAnswer(props.client, 'circle', props.hit.record);
  return (
    <div class="ring" ref={box}>
      {circle && <Plot {...props} {...circle} room={room} />}
      {children}
    </div>
  );
}
