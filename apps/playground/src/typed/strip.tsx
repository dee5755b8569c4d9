/** A drawing as wide as a text, of which only the part in view exists. */
import type { Span } from '@pal/manacher-compact';
import type { IndexedRecord } from '@pal/pipeline';
import type { ComponentChildren, ComponentProps, VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { useWidth } from '../base/use-width';
import { glyphAt } from '../base/words';
import { BREAK, type Scale } from './scale';
import { usePointer, type PointerProps } from './use-pointer';

/** Pixels beside the two ends of the text. */
const MARGIN = 20;
export const LETTERS_HEIGHT = 32;
const GRAPHEMES = new Intl.Segmenter();

/** The symbols in view, and where things stand. */
export interface Frame extends Span {
  /** The width of a symbol, and of the view. */
  cell: number;
  width: number;
  /** The stretches in view that are not left out. */
  parts: Span[];
  /** The left edge of a symbol. A center stands at half its number. */
  x(position: number): number;
}

export function sequence(start: number, end: number): number[] {
  return Array.from({ length: Math.max(0, end - start) }, (_, i) => start + i);
}

/** The symbols that are drawn. */
export function symbolsIn({ parts }: Frame): number[] {
  return parts.flatMap(({ start, end }) => sequence(start, end));
}

interface StripProps extends PointerProps {
  length: number;
  height: number;
  /** Gets the pixels that `reveal` may take. */
  scaleFor: (room: number) => Scale;
  /** A range to bring into view whenever it changes, and whenever `revealKey` does. */
  reveal: Span;
  revealKey?: unknown;
  attributes: ComponentProps<'div'>;
  children: (frame: Frame) => ComponentChildren;
}

export function Strip(props: StripProps): VNode {
  const { length, height, reveal } = props;
  const [scroller, width] = useWidth();
  const [scrolled, setScrolled] = useState(0);
  const scale = props.scaleFor(width - 2 * MARGIN);
  const total = scale.x(length) + 2 * MARGIN;
  const left = Math.max(0, Math.min(scrolled, total - width));
  const x = (position: number): number => MARGIN + scale.x(position) - left;
  const positionAt = (at: number): number =>
    Math.max(0, Math.min(length, scale.positionAt(at - MARGIN + left)));

  useLayoutEffect(() => {
    const element = scroller.current;
    const isInView = x(reveal.start) >= MARGIN && x(reveal.end) <= width - MARGIN;
    if (!element || width === 0) return;
    // Setting it also ends the glide that follows a swipe.
    element.scrollLeft = isInView ? left : left + (x(reveal.start) + x(reveal.end) - width) / 2;
    setScrolled(element.scrollLeft);
  }, [reveal.start, reveal.end, props.revealKey, total, width]);

  const view = { start: Math.floor(positionAt(0)), end: Math.ceil(positionAt(width)) };
  return (
    <div
      {...props.attributes}
      class="strip"
      tabIndex={0}
      ref={scroller}
      onScroll={(event) => setScrolled(event.currentTarget.scrollLeft)}
    >
      <div style={{ width: `${Math.max(total, width)}px` }}>
        <svg {...{ width, height }} {...usePointer(props, positionAt)} aria-hidden="true">
          {props.children({ ...view, parts: scale.partsOf(view), cell: scale.cell, width, x })}
          {scale.breaks.map(({ start }) => (
            <g class="break">
              <rect x={x(start) + 3} width={BREAK - 6} height={height} />
              <path d={`M${x(start) + 3} 0V${height}m${BREAK - 6} 0V0`} />
            </g>
          ))}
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
        <rect x={x(from)} y={y + 2} width={x(to) - x(from)} height={LETTERS_HEIGHT - 4} rx={5} />
      )}
      {symbolsIn(frame).map((i) => (
        <g data-symbol={i}>
          <Centered
            x={x(i + 0.5)}
            y={y + LETTERS_HEIGHT / 2}
            room={cell}
            text={glyphAt(record, i)}
          />
        </g>
      ))}
    </g>
  );
}
