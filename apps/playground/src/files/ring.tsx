/** A circular record with its hits around it. The origin is at the top, and places run clockwise. */
import { escapeControls, rangeOf } from '@pal/pipeline';
import type { VNode } from 'preact';
import { useId, useMemo } from 'preact/hooks';
import { counted, grouped } from '../base/words';
import type { Chosen } from '../worker/results';
import type { Mark } from '../worker/ring';
import { layOut, type Laid } from './lanes';
import { useAnswer, type Remote } from './remote';

const RADIUS = 112;
/** The lanes of hits, outside the ring. */
const LANES = 6;
const LANE = 9.5;
const HALF = RADIUS + (LANES + 1) * LANE + 4;
const MOST_TICKS = 10;
const LONGEST_NAME = 16;
/** A click further than this from any mark chooses none. */
const REACH = 24;

interface RingProps {
  remote: Remote;
  hit: Chosen;
  /** The record's length. */
  circle: number;
  choose: (index: number) => void;
}

function pointAt(turns: number, radius: number): [x: number, y: number] {
  return [radius * Math.sin(2 * Math.PI * turns), -radius * Math.cos(2 * Math.PI * turns)];
}

function radiusOf({ lane }: Laid): number {
  return RADIUS + (lane + 1) * LANE;
}

/** In two halves, since one arc cannot go all the way round. */
function arcOf(mark: Laid): string {
  const radius = radiusOf(mark);
  const to = (turns: number): string => `A${radius} ${radius} 0 0 1 ${pointAt(turns, radius)}`;
  return `M${pointAt(mark.from, radius)}${to((mark.from + mark.to) / 2)}${to(mark.to)}`;
}

function distanceTo(mark: Laid, x: number, y: number): number {
  const turns = Math.atan2(x, -y) / (2 * Math.PI);
  const along = [0, 1, 2].map((turn) => {
    const nearest = Math.max(mark.from, Math.min(mark.to, turns + turn));
    const [markX, markY] = pointAt(nearest, radiusOf(mark));
    return Math.hypot(x - markX, y - markY);
  });
  return Math.min(...along);
}

function Ticks({ circle }: { circle: number }): VNode {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(circle / MOST_TICKS)));
  const step = power * ([1, 2, 5].find((times) => circle / (times * power) <= MOST_TICKS) ?? 10);
  // The last one keeps clear of the origin's.
  const places = Array.from({ length: Math.ceil(circle / step - 0.4) }, (_, i) => i * step);
  return (
    <g class="ticks">
      {places.map((place) => {
        const [x, y] = pointAt(place / circle, RADIUS - 21);
        const ends = [RADIUS, RADIUS - 6].map((radius) => pointAt(place / circle, radius));
        return (
          <>
            <path d={`M${ends.join('L')}`} />
            <text {...{ x, y }}>{place.toLocaleString('en', { notation: 'compact' })}</text>
          </>
        );
      })}
    </g>
  );
}

export function Ring({ remote, hit, circle, choose }: RingProps): VNode {
  const id = useId();
  const { marks = [], count = 0 } = useAnswer(remote, 'marks', hit.record) ?? {};
  const extra: Mark | undefined = marks.some(({ index }) => index === hit.index) ? undefined : hit;
  const laid = useMemo(() => {
    const all = extra ? [...marks, extra].sort((a, b) => a.start - b.start) : marks;
    return layOut(all, circle, LANES, LANE / (2 * Math.PI * (RADIUS + LANE)));
  }, [marks, extra]);
  const at = laid.findIndex(({ index }) => index === hit.index);
  const arms = laid.map(({ arm }) => arm);
  const [least, most] = [Math.min(...arms), Math.max(...arms)];

  const onKeyDown = (event: KeyboardEvent): void => {
    const moves: Record<string, number> = {
      ...{ ArrowRight: at + 1, ArrowDown: at + 1, ArrowLeft: at - 1, ArrowUp: at - 1 },
      ...{ Home: 0, End: -1 },
    };
    if (!(event.key in moves) || event.altKey || event.metaKey) return;
    event.preventDefault();
    choose(laid[(moves[event.key] + laid.length) % laid.length].index);
  };
  // A mark is smaller than a finger, so a click beside it counts too.
  const onClick = ({ currentTarget, target, clientX, clientY }: MouseEvent): void => {
    if ((target as Element).closest('[role=option]')) return;
    const { left, top, width } = (currentTarget as Element).getBoundingClientRect();
    const [x, y] = [clientX - left, clientY - top].map(
      (pixels) => HALF * ((2 * pixels) / width - 1),
    );
    const distances = laid.map((mark) => distanceTo(mark, x, y));
    const nearest = Math.min(...distances);
    if (nearest <= REACH) choose(laid[distances.indexOf(nearest)].index);
  };
  const name = [...escapeControls(hit.name)];
  const middle = (laid[at].from + laid[at].to) / 2;
  return (
    <div class="ring">
      <svg
        viewBox={`${-HALF} ${-HALF} ${2 * HALF} ${2 * HALF}`}
        role="listbox"
        tabindex={0}
        aria-label="Ring of hits: the arrow keys choose one"
        aria-activedescendant={`${id}-${hit.index}`}
        {...{ onKeyDown, onClick }}
      >
        <g aria-hidden="true">
          <circle class="circle" r={RADIUS} />
          <Ticks circle={circle} />
          <text class="name" y={-10}>
            {name.length > LONGEST_NAME ? [...name.slice(0, LONGEST_NAME - 1), '…'] : name}
          </text>
          <text class="size" y={11}>
            {counted(circle, 'base')}
          </text>
          <path
            class="pointer"
            d={`M${pointAt(middle, RADIUS - 9)}L${pointAt(middle, radiusOf(laid[at]))}`}
          />
          <path class="halo" d={arcOf(laid[at])} />
        </g>
        {laid.map((mark) => (
          <path
            id={`${id}-${mark.index}`}
            role="option"
            aria-selected={mark.index === hit.index}
            d={arcOf(mark)}
            style={{ '--strength': most > least ? (mark.arm - least) / (most - least) : 1 }}
            onClick={() => choose(mark.index)}
          >
            <title>{`${rangeOf(mark)}, arms of ${mark.arm}`}</title>
          </path>
        ))}
      </svg>
      <p class="muted">
        {marks.length < count
          ? `Of ${grouped(count)} hits, the longest arm in each sector.`
          : 'Longer arms are bolder, and nearer the ring.'}{' '}
        Click one, or use ← →.
      </p>
    </div>
  );
}
