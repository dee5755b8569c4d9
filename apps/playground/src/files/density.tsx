/** How many hits start in each stretch of the records, which are laid end to end. */
import type { Span } from '@pal/manacher-compact';
import { escapeControls } from '@pal/pipeline';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useWidth } from '../base/use-width';
import { counted, grouped } from '../base/words';
import type { HitsProps } from './hits-props';
import { useAnswer } from './remote';

const HEIGHT = 84;
/** Room for the marker. */
const TOP = 12;
const BAR = 5;
/** The fewest places in view. */
const CLOSEST = 50;
/** A pointer that moves fewer pixels than this has clicked. */
const SLOP = 6;

interface DensityProps extends Omit<HitsProps, 'count' | 'request'> {
  /** Where the chosen hit starts. */
  marker: number | undefined;
  choose: (index: number) => void;
}

export function Density({ remote, opened, marker, choose }: DensityProps): VNode {
  const total = opened.places;
  const [box, width] = useWidth();
  const [{ start, end }, setView] = useState<Span>({ start: 0, end: total });
  const [drag, setDrag] = useState<[number, number]>();
  const span = end - start;
  // The box has no width before it is measured, or while another view shows.
  const bins = Math.max(1, Math.min(span, Math.floor((width || innerWidth) / BAR)));
  const track = useAnswer(remote, 'track', start, end, bins);
  const counts = track?.bins.map(({ count }) => count) ?? [];
  const most = Math.max(1, ...counts);

  const xOf = (place: number): number => ((place - start) / span) * width;
  const placeAt = (x: number): number => start + (x / width) * span;
  const show = (middle: number, wanted: number): void => {
    const length = Math.min(total, Math.max(CLOSEST, Math.round(wanted)));
    const from = Math.max(0, Math.min(total - length, Math.round(middle - length / 2)));
    setView({ start: from, end: from + length });
  };
  const middle = (start + end) / 2;
  const isMarked = marker !== undefined && marker >= start && marker < end;
  const pointerX = (event: PointerEvent): number =>
    Math.max(0, Math.min(width, event.clientX - (box.current?.getBoundingClientRect().left ?? 0)));
  const release = (): void => {
    if (drag === undefined) return;
    const [from, to] = drag;
    const bin = Math.min(counts.length - 1, Math.floor((from / width) * counts.length));
    if (Math.abs(to - from) < SLOP) choose(track?.bins[bin].index ?? 0);
    else show(placeAt((from + to) / 2), Math.abs(placeAt(to) - placeAt(from)));
    setDrag(undefined);
  };

  return (
    <div class="density" ref={box}>
      <svg
        width={width}
        height={HEIGHT}
        role="img"
        aria-label={`Density of hits from ${start} to ${end}`}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          setDrag([pointerX(event), pointerX(event)]);
        }}
        onPointerMove={(event) => drag && setDrag([drag[0], pointerX(event)])}
        onPointerUp={release}
        onPointerCancel={() => setDrag(undefined)}
      >
        {track?.borders.map((offset) => (
          <path class="border" d={`M${xOf(offset)} 0V${HEIGHT}`} />
        ))}
        {counts.map((count, i) => {
          const height = Math.ceil(((HEIGHT - TOP) * count) / most);
          const step = width / counts.length;
          return (
            <rect x={i * step} y={HEIGHT - height} width={Math.max(0, step - 1)} height={height} />
          );
        })}
        {isMarked && <path class="marker" d={`M${xOf(marker)} ${HEIGHT}V9l-5 -9h10l-5 9`} />}
        {drag && (
          <rect
            class="drag"
            x={Math.min(...drag)}
            width={Math.abs(drag[1] - drag[0])}
            height={HEIGHT}
          />
        )}
      </svg>
      <div class="axis muted">
        {track?.ends.map(({ name, place }) => (
          <span class="clipped">
            {opened.records > 1 && <bdi>{escapeControls(name)}: </bdi>}
            {grouped(place)}
          </span>
        ))}
      </div>
      <div class="row">
        <button onClick={() => show(isMarked ? marker : middle, span / 4)}>Zoom in</button>
        <button onClick={() => show(middle, span * 4)}>Zoom out</button>
        <button aria-label="Move left" onClick={() => show(start, span)}>
          ←
        </button>
        <button aria-label="Move right" onClick={() => show(end, span)}>
          →
        </button>
        {track && (
          <span class="muted">
            The tallest bar is {counted(most, 'hit')} in about{' '}
            {counted(Math.round(span / counts.length), 'position')}. Drag to zoom, or click to go
            there.
          </span>
        )}
      </div>
    </div>
  );
}
