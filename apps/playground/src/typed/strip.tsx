/** A drawing as wide as a text, of which only the part in view exists. */
import type { Span } from '@pal/manacher-compact';
import type { IndexedRecord } from '@pal/pipeline';
import type { ComponentChildren, ComponentProps, VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { useWidth } from '../base/use-width';
import { glyphAt } from '../base/words';

/** Pixels beside the two ends of the text. */
const MARGIN = 16;
export const LETTERS_HEIGHT = 32;
const GRAPHEMES = new Intl.Segmenter();

/** The symbols in view, and where things stand. */
export interface Frame extends Span {
  /** The width of a symbol, and of the view. */
  cell: number;
  width: number;
  /** The left edge of a symbol. A center stands at half its number. */
  x(position: number): number;
}

export function sequence(start: number, end: number): number[] {
  return Array.from({ length: Math.max(0, end - start) }, (_, i) => start + i);
}

interface StripProps {
  length: number;
  cell: number;
  height: number;
  /** A range to bring into view whenever it changes. */
  reveal: Span;
  attributes: ComponentProps<'div'>;
  /** Gets where the pointer is, in symbols, and what it is doing. */
  onPoint: (position: number, action: 'click' | 'press' | 'drag') => void;
  children: (frame: Frame) => ComponentChildren;
}

export function Strip(props: StripProps): VNode {
  const { length, cell, height, reveal, onPoint } = props;
  const [scroller, width] = useWidth();
  const [scrolled, setScrolled] = useState(0);
  const total = length * cell + 2 * MARGIN;
  const left = Math.max(0, Math.min(scrolled, total - width));
  const x = (position: number): number => MARGIN + position * cell - left;

  useLayoutEffect(() => {
    const element = scroller.current;
    const isInView = x(reveal.start) >= MARGIN && x(reveal.end) <= width - MARGIN;
    if (!element || width === 0 || isInView) return;
    element.scrollLeft = MARGIN + ((reveal.start + reveal.end) / 2) * cell - width / 2;
    setScrolled(element.scrollLeft);
  }, [reveal.start, reveal.end, length, width]);

  const point = (event: MouseEvent, action: Parameters<typeof onPoint>[1]): void => {
    const offset = event.clientX - (event.currentTarget as Element).getBoundingClientRect().left;
    onPoint(Math.max(0, Math.min(length, (offset - x(0)) / cell)), action);
  };
  const start = Math.max(0, Math.floor(-x(0) / cell));
  const end = Math.min(length, Math.ceil((width - x(0)) / cell));
  return (
    <div
      {...props.attributes}
      class="strip"
      tabIndex={0}
      ref={scroller}
      onScroll={(event) => setScrolled(event.currentTarget.scrollLeft)}
    >
      <div style={{ width: `${Math.max(total, width)}px` }}>
        <svg
          {...{ width, height }}
          aria-hidden="true"
          onClick={(event) => point(event, 'click')}
          onMouseDown={(event) => point(event, 'press')}
          onMouseMove={(event) => event.buttons === 1 && point(event, 'drag')}
        >
          {props.children({ start, end, cell, width, x })}
        </svg>
      </div>
    </div>
  );
}

/** Text in the middle of a box, shrunk if it would not fit. */
export function Centered(props: { x: number; y: number; room: number; text: string }): VNode {
  const { x, y, room, text } = props;
  const length = /^[ -~]*$/.test(text) ? text.length : [...GRAPHEMES.segment(text)].length;
  const fitted = (1.6 * room) / length;
  return (
    <text {...{ x, y }} style={{ fontSize: `min(1em, ${fitted}px)` }}>
      {text}
    </text>
  );
}

interface LettersProps {
  record: IndexedRecord;
  frame: Frame;
  y: number;
  /** A range to box. */
  marked: Span | undefined;
}

export function Letters({ record, frame, y, marked }: LettersProps): VNode {
  const { x, cell } = frame;
  const from = Math.max(marked?.start ?? 0, frame.start - 1);
  const to = Math.min(marked?.end ?? 0, frame.end + 1);
  return (
    <g class="letters">
      {from < to && (
        <rect x={x(from)} y={y + 2} width={(to - from) * cell} height={LETTERS_HEIGHT - 4} rx={5} />
      )}
      {sequence(frame.start, frame.end).map((i) => (
        <Centered x={x(i + 0.5)} y={y + LETTERS_HEIGHT / 2} room={cell} text={glyphAt(record, i)} />
      ))}
    </g>
  );
}
