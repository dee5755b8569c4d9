import type { Span } from '@pal/manacher-compact';
import { rangeOf, type IndexedRecord } from '@pal/pipeline';
import type { PalindromicRun } from '@pal/runs';
import type { VNode } from 'preact';
import { useId, useMemo, useRef } from 'preact/hooks';
import { Choice } from '../base/controls';
import { LAYOUTS } from '../base/link';
import { counted, excerpt, located } from '../base/words';
import { Arcs, ARCS_HEIGHT } from './arcs';
import { BAND_HEIGHT, Bands, stack } from './bands';
import { Fewest } from './fewest';
import { palindromeAt, partsOf, runsOf } from './model';
import { Scale } from './scale';
import { Letters, LETTERS_HEIGHT, sequence, Strip } from './strip';
import { Tree } from './tree';
import type { ViewProps } from './view-props';

const CELL = 30;
const RULER = ARCS_HEIGHT + LETTERS_HEIGHT + 6;
const BANDS = RULER + 12;
const TICK = 5;
const SHOWN_SYMBOLS = 300;
const SHOWN_PART = 16;
const LISTED_RUNS = 8;

interface AnswerProps {
  label: string;
  record: IndexedRecord;
  symbols: Span | undefined;
}

function Answer({ label, record, symbols = { start: 0, end: 0 } }: AnswerProps): VNode {
  const id = useId();
  const length = symbols.end - symbols.start;
  return (
    <div class="answer">
      <label for={id}>{label}</label>
      <output id={id} dir="auto">
        {excerpt(record, record.toPlaces(symbols), SHOWN_SYMBOLS)}
      </output>
      <span class="muted">
        {length === 0 ? 'none' : `${counted(length, 'symbol')}, at ${located(record, symbols)}`}
      </span>
    </div>
  );
}

function RunTable({ record, runs }: { record: IndexedRecord; runs: PalindromicRun[] }): VNode {
  const listed = runs.toSorted((a, b) => b.end - b.start - (a.end - a.start)).slice(0, LISTED_RUNS);
  const part = (start: number, length: number): VNode => (
    <td>
      {length === 0 ? (
        <span class="muted">empty</span>
      ) : (
        <bdi>{excerpt(record, record.toPlaces({ start, end: start + length }), SHOWN_PART)}</bdi>
      )}
    </td>
  );
  return (
    <table class="runs">
      <caption>
        {counted(runs.length, 'palindromic run')}
        {runs.length > LISTED_RUNS && `: the longest`}
      </caption>
      <thead>
        <tr>
          {['Run', 'q0', 'q1', 'Repeats', 'Excess'].map((name) => (
            <th scope="col">{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {listed.map((run) => (
          <tr>
            <td>{rangeOf(record.toPlaces(run))}</td>
            {part(run.start, run.q0)}
            {part(run.start + run.q0, run.q1)}
            <td>{run.repeats}</td>
            <td>{run.excess}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface TextStripProps extends Pick<ViewProps, 'change'> {
  record: IndexedRecord;
  runs: PalindromicRun[];
  longest: Span;
  /** The selection, and the longest palindrome inside it. */
  range: Span | undefined;
  chosen: Span | undefined;
  center: number;
}

/** The letters, with arcs above and runs below. A click picks a center, and a drag selects. */
function TextStrip(props: TextStripProps): VNode {
  const { record, runs, longest, range, chosen, center, change } = props;
  const { length } = record.index;
  const rows = useMemo(() => stack(runs), [runs]);
  /** A drag must not scroll the strip under the pointer. */
  const dragged = useRef<Span>(undefined);
  const reveal = useRef(longest);
  if (!range || range !== dragged.current) reveal.current = chosen ?? longest;
  const onDrag = (from: number, to: number): void => {
    const [start, last] = [Math.min(from, to), Math.max(from, to)].map((position) =>
      Math.min(Math.floor(position), length - 1),
    );
    if (length > 0) change({ range: (dragged.current = { start, end: last + 1 }) });
  };
  return (
    <Strip
      {...{ length, onDrag, reveal: reveal.current }}
      scaleFor={() => new Scale(CELL)}
      height={BANDS + rows.length * BAND_HEIGHT + 4}
      dragBand={{ start: ARCS_HEIGHT, end: BANDS }}
      onPick={(to) => change({ center: to })}
      attributes={{ role: 'img', 'aria-label': 'The letters, with arcs above and runs below' }}
    >
      {(frame) => (
        <>
          <path class="needle" d={`M${frame.x(center / 2)} 0V${ARCS_HEIGHT + 6}`} />
          <Arcs {...{ record, frame, longest, chosen }} picked={palindromeAt(record, center)} />
          <Letters {...{ record, frame }} y={ARCS_HEIGHT} marked={range} />
          {sequence(Math.ceil(frame.start / TICK), Math.ceil(frame.end / TICK)).map((tick) => (
            <text class="ruler" x={frame.x(tick * TICK + 0.5)} y={RULER}>
              {record.toPlaces({ start: tick * TICK, end: tick * TICK + 1 }).start}
            </text>
          ))}
          <Bands {...{ rows, frame }} y={BANDS} />
        </>
      )}
    </Strip>
  );
}

function Maximal({ model, state, change }: ViewProps): VNode {
  const record = model[state.layout];
  const { length } = record.index;
  const runs = useMemo(() => runsOf(model), [model]);
  const range = state.range && state.range.end <= length ? state.range : undefined;
  const center = Math.min(state.center, 2 * length);
  const longest = record.toSymbols(record.longest({ start: 0, end: record.length }));
  const chosen = range && record.toSymbols(record.longest(record.toPlaces(range)));
  return (
    <section class="card">
      <h2>Palindromes and runs</h2>
      <p>
        Pick a <b>center</b> in the drawing, on a letter or between two, and spread both ways while
        the letters match. That is its <b>maximal palindrome</b>, drawn as an arc. Long ones crowd
        together only inside a <b>run</b>, where two palindromes, q0 and q1, take turns. So one
        short description of a run can stand for all the arcs over it.
      </p>
      <div class="row source">
        <Choice
          label="Layout"
          value={state.layout}
          choices={LAYOUTS}
          onChange={(layout) => change({ layout })}
        />
        <span class="muted">
          Every layout gives the same answers. This one takes{' '}
          {counted(partsOf(record).bytes, 'byte')} for them.
        </span>
      </div>
      <Answer label="Longest palindrome" record={record} symbols={longest} />
      <TextStrip {...{ record, runs, longest, range, chosen, center, change }} />
      <p class="muted">
        The thick arc is the longest, and the orange one is that of the picked center.
        {range && ' The dashed one is the longest in the selection.'} Each band under the letters is
        a run
        {record.mode === 'dna' && ' whose q0 and q1 are their own reverse complements'}.
        {state.layout === 'replay' &&
          ' The green arcs are pivots: this layout stores only those, and gets the others as their mirror images.'}
      </p>
      <div class="answers">
        <Answer
          label={`At center ${center}`}
          record={record}
          symbols={palindromeAt(record, center)}
        />
        {range && chosen ? (
          <div class="selection">
            <Answer
              label={`Longest inside ${rangeOf(record.toPlaces(range))}`}
              record={record}
              symbols={chosen}
            />
            <button onClick={() => change({ range: undefined })}>Clear</button>
          </div>
        ) : (
          <p class="muted">
            Select in the box above, or drag over the letters, to get the longest inside a range.
          </p>
        )}
      </div>
      {runs.length > 0 && <RunTable {...{ record, runs }} />}
    </section>
  );
}

export function Explore(props: ViewProps): VNode {
  return (
    <>
      <Maximal {...props} />
      <Fewest record={props.model.packed} />
      <Tree record={props.model.packed} />
    </>
  );
}
