/** The parts of an index under the text, with what a query has read so far lit up. */
import type { QueryStep, ReplayBlock } from '@pal/manacher-compact';
import type { IndexedRecord } from '@pal/pipeline';
import type { ComponentProps, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Pivots, PIVOTS_HEIGHT } from './pivots';
import { CenterRuler, CENTERS_HEIGHT, SymbolRuler, SYMBOLS_HEIGHT } from './rulers';
import { scaleToFit } from './scale';
import { positionsOf, type Step } from './steps';
import { Centered, Letters, LETTERS_HEIGHT, Strip, type Frame } from './strip';
import { reads, trackOf, tracksOf, tracksOver, type Track } from './tracks';
import { scrollToShow } from './use-in-view';

const ROW_HEIGHT = 28;
/** The pixels for each digit of a number that a step reads. */
const DIGIT = 11;

/** The pixels of the centers `from` to `to` that are in view. A single center gets at least `least`. */
function boxOf(frame: Frame, from: number, to: number, least: number): Record<string, number> {
  const left = Math.max(-frame.cell, frame.x(from / 2));
  const width = Math.max(0, Math.min(frame.width + frame.cell, frame.x(to / 2)) - left);
  const extra = to - from === 1 ? Math.max(0, least - width) : 0;
  return { left: left - extra / 2, width: width + extra };
}

function Row(props: { track: Track; frame: Frame; y: number; steps: QueryStep[] }): VNode {
  const { track, frame, y, steps } = props;
  const cells = track.cells.map((cell) => {
    const step = steps.findLastIndex((each) => reads(each, track.id, cell.index));
    return { ...cell, step };
  });
  return (
    <g data-track={track.id}>
      {cells
        // Lit cells go on top.
        .sort((a, b) => a.step - b.step)
        .map(({ index, from, to, text, kind = '', step }) => {
          const isNow = step === steps.length - 1;
          const light = step < 0 ? '' : isNow ? 'lit now' : 'lit';
          const { left, width } = boxOf(frame, from, to, isNow ? text.length * DIGIT : 0);
          return (
            <g class={`cell ${kind} ${light}`} data-cell={index}>
              <rect x={left} y={y + 3} width={width} height={ROW_HEIGHT - 6} />
              <Centered x={left + width / 2} y={y + ROW_HEIGHT / 2} room={width - 2} text={text} />
            </g>
          );
        })}
    </g>
  );
}

interface QueryDrawingProps {
  record: IndexedRecord;
  /** In a `replay` index, the block that the query reads. */
  block: ReplayBlock | undefined;
  center: number;
  /** The steps so far. What the last one names is brought into view. */
  steps: Step[];
  /** It changes whenever the user asks for a step, even the same one. */
  revealKey: unknown;
  attributes: ComponentProps<'div'>;
  onPick: (center: number) => void;
}

export function QueryDrawing(props: QueryDrawingProps): VNode {
  const { record, block, center, steps, revealKey, attributes, onPick } = props;
  const { index } = record;
  const now = steps[steps.length - 1];
  const queries = steps.map(({ query }) => query);
  const positions = positionsOf(now);
  const rows = tracksOf(index, { start: 0, end: 0 });
  const lettersTop = CENTERS_HEIGHT + (block ? PIVOTS_HEIGHT : 0);
  const top = lettersTop + LETTERS_HEIGHT + SYMBOLS_HEIGHT;
  const height = top + rows.length * ROW_HEIGHT + 6;

  // In a low window the rows scroll.
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    box.current?.scrollTo({ top: 0 });
    scrollToShow(box.current, box.current?.querySelector(`[data-name="${trackOf(now.query)}"]`));
  }, [now, revealKey]);

  return (
    <div class="tracks" ref={box}>
      <div class="names" aria-hidden="true">
        <div style={{ height: `${CENTERS_HEIGHT}px`, paddingTop: '12px' }}>Center</div>
        {block && <div style={{ height: `${PIVOTS_HEIGHT}px` }}>Pivots</div>}
        <div style={{ height: `${LETTERS_HEIGHT}px` }} />
        <div style={{ height: `${SYMBOLS_HEIGHT}px` }}>Symbol</div>
        {rows.map(({ id, name }) => (
          <div data-name={id} style={{ height: `${ROW_HEIGHT}px` }}>
            {name}
          </div>
        ))}
      </div>
      <Strip
        {...{ length: index.length, height, revealKey, attributes, onPick }}
        scaleFor={(room) => scaleToFit(positions, room)}
        reveal={{ start: positions[0], end: positions[positions.length - 1] }}
      >
        {(frame) => (
          <>
            <CenterRuler
              frame={frame}
              named={[center, ...now.centers].filter((at) => isDrawn(frame, at))}
              bottom={height}
            />
            {block && <Pivots {...{ block, frame }} steps={queries} y={CENTERS_HEIGHT} />}
            <Letters {...{ record, frame }} y={lettersTop} marked={now.marked} />
            <SymbolRuler frame={frame} y={lettersTop + LETTERS_HEIGHT} />
            {tracksOver(index, frame.parts, block).map((track, i) => (
              <Row {...{ track, frame }} steps={queries} y={top + i * ROW_HEIGHT} />
            ))}
          </>
        )}
      </Strip>
    </div>
  );
}

function isDrawn({ parts }: Frame, center: number): boolean {
  return parts.some(({ start, end }) => center >= 2 * start && center <= 2 * end);
}
