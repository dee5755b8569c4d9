import type { LayoutName, QueryStep } from '@pal/manacher-compact';
import { describeStep } from '@pal/pipeline';
import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { Choice, Numeric } from '../base/controls';
import { EXAMPLES } from '../base/examples';
import { LAYOUTS } from '../base/link';
import { Pivots, PIVOTS_HEIGHT, Tokens } from './pivots';
import { Centered, Letters, LETTERS_HEIGHT, sequence, Strip, type Frame } from './strip';
import { centerOf, reads, replayAt, tracksOf, type Track } from './tracks';
import { useInView } from './use-in-view';
import type { ViewProps } from './view-props';

const CELL = 36;
const RULER_HEIGHT = 24;
const ROW_HEIGHT = 28;
/** Centers from one number of the ruler to the next. */
const TICK = 4;

const IDEAS: Record<LayoutName, string> = {
  paper:
    'The Manacher array has the radius at every center, and is not stored. The sparse array keeps only the radii that no run explains. Those are small or far apart, so short codes hold them. Any other center has its run’s period instead, and the rows of marks locate that run’s ends.',
  packed:
    'The Manacher array has the radius at every center, and is not stored. The witness is a stand-in text over a few colors, about two bits each, with the same short palindromes: a query compares its two sides. Long palindromes that share a start or an end share one record, a tent.',
  replay:
    'The Manacher array has the radius at every center, and is not stored. Only the pivots are: the palindromes that reach further right than any before them, each as a token of a few bits. A query replays the tokens of one block. Every other center lies in a pivot and copies its mirror image, or has radius 0. Long palindromes have tents.',
};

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
          const left = Math.max(-CELL, frame.x(from / 2));
          const width = Math.max(0, Math.min(frame.width + CELL, frame.x(to / 2)) - left);
          const light = step < 0 ? '' : step === steps.length - 1 ? 'lit now' : 'lit';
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

export function Inside({ model, state, change }: ViewProps): VNode {
  const { layout } = state;
  const record = model[layout];
  const { index } = record;
  const last = 2 * index.length;
  const center = Math.min(state.center, last);
  const steps = index.explain(center);
  const [reached, setReached] = useState(Infinity);
  useLayoutEffect(() => setReached(Infinity), [record, center]);
  const current = Math.min(reached, steps.length - 1);
  const taken = steps.slice(0, current + 1);
  const names = tracksOf(index, { start: 0, end: 0 }).map(({ name }) => name);
  const replay = replayAt(index, center);
  const lettersTop = RULER_HEIGHT + (replay ? PIVOTS_HEIGHT : 0);
  const top = lettersTop + LETTERS_HEIGHT;
  const looked = (centerOf(steps[current]) ?? center) / 2;
  const list = useInView<HTMLOListElement>(current, center);
  const height = top + names.length * ROW_HEIGHT + 6;

  const moveTo = (to: number): void => change({ center: Math.max(0, Math.min(last, to)) });
  const stepBy = (count: number): void =>
    setReached((current + count + steps.length) % steps.length);
  const keys: Record<string, () => void> = {
    ArrowLeft: () => moveTo(center - 1),
    ArrowRight: () => moveTo(center + 1),
    Home: () => moveTo(0),
    End: () => moveTo(last),
    ArrowUp: () => stepBy(-1),
    ArrowDown: () => stepBy(1),
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!(event.key in keys) || event.altKey || event.metaKey) return;
    event.preventDefault();
    keys[event.key]();
  };

  return (
    <section class="card">
      <h2>Inside the index</h2>
      <div class="row">
        <Choice
          label="Layout"
          value={layout}
          choices={LAYOUTS}
          onChange={(to) => change({ layout: to })}
        />
        <Numeric label="Center" value={center} min={0} max={last} onChange={moveTo} />
        <span class="muted">
          Click a center, or use ← → in the drawing. ↑ ↓ go through the steps.
        </span>
      </div>
      <p>
        {IDEAS[layout]}
        {record.mode === 'dna' &&
          ' DNA is indexed with every second base complemented, which turns its palindromes into ordinary ones. Only the even centers count.'}
      </p>
      <div class="tracks">
        <div class="names" aria-hidden="true">
          <div style={{ height: `${RULER_HEIGHT}px` }}>Center</div>
          {replay && <div style={{ height: `${PIVOTS_HEIGHT}px` }}>Pivots</div>}
          <div style={{ height: `${LETTERS_HEIGHT}px` }} />
          {names.map((name) => (
            <div style={{ height: `${ROW_HEIGHT}px` }}>{name}</div>
          ))}
        </div>
        <Strip
          {...{ length: index.length, cell: CELL, height }}
          reveal={{ start: looked - 1, end: looked + 1 }}
          onPoint={(position, action) => action === 'click' && moveTo(Math.round(2 * position))}
          attributes={{
            role: 'slider',
            'aria-label': 'Place in the drawing',
            'aria-valuenow': center,
            'aria-valuetext': `Center ${center}. ${describeStep(steps[current])}`,
            'aria-valuemin': 0,
            'aria-valuemax': last,
            onKeyDown,
          }}
        >
          {(frame) => (
            <>
              <path class="needle" d={`M${frame.x(center / 2)} ${RULER_HEIGHT - 4}V${height}`} />
              {sequence(2 * frame.start, 2 * frame.end + 1)
                .filter((at) => at === center || (at % TICK === 0 && Math.abs(at - center) > 2))
                .map((at) => (
                  <text class={at === center ? 'ruler now' : 'ruler'} x={frame.x(at / 2)} y={12}>
                    {at}
                  </text>
                ))}
              {replay && (
                <Pivots block={replay.block} steps={taken} frame={frame} y={RULER_HEIGHT} />
              )}
              <Letters
                {...{ record, frame }}
                y={lettersTop}
                marked={taken.findLast((step) => step.kind === 'run' || step.kind === 'answer')}
              />
              {tracksOf(index, frame, replay?.block).map((track, i) => (
                <Row {...{ track, frame }} steps={taken} y={top + i * ROW_HEIGHT} />
              ))}
            </>
          )}
        </Strip>
      </div>
      {layout !== 'paper' && index.sizes().tents === 0 && (
        <p class="muted">
          No palindrome here is long enough to need a tent.{' '}
          <button onClick={() => change({ ...EXAMPLES.tents, layout })}>Show one that is</button>
        </p>
      )}
      <div class="row">
        <h3>The query at center {center}</h3>
        <button onClick={() => setReached(0)}>First step</button>
        <button onClick={() => stepBy(-1)}>Previous step</button>
        <button onClick={() => stepBy(1)}>Next step</button>
        <span class="muted" aria-live="polite">
          Step {current + 1} of {steps.length}
        </span>
      </div>
      <ol class="steps" aria-label="Steps" tabIndex={0} ref={list}>
        {steps.map((step, i) => (
          <li aria-current={i === current ? 'step' : undefined} class={i > current ? 'muted' : ''}>
            {describeStep(step)}
          </li>
        ))}
      </ol>
      {replay && <Tokens {...replay} steps={taken} moveTo={moveTo} />}
    </section>
  );
}
