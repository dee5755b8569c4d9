import { rangeOf, type Hit, type IndexedRecord } from '@pal/pipeline';
import type { PalindromicRun } from '@pal/runs';
import type { VNode } from 'preact';
import { useId, useMemo, useRef } from 'preact/hooks';
import { Choice } from '../base/controls';
import { LAYOUTS } from '../base/link';
import { counted, excerpt } from '../base/words';
import { Arcs, ARCS_HEIGHT } from './arcs';
import { BAND_HEIGHT, Bands, stack } from './bands';
import { Fewest } from './fewest';
import { partsOf, runsOf } from './model';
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

function Answer({ label, record, hit }: { label: string; record: IndexedRecord; hit: Hit }): VNode {
  const id = useId();
  return (
    <div class="answer">
      <label for={id}>{label}</label>
      <output id={id} dir="auto">
        {excerpt(record, hit, SHOWN_SYMBOLS)}
      </output>
      <span class="muted">
        {hit.length === 0 ? 'none' : `${counted(hit.length, 'symbol')}, at ${rangeOf(hit)}`}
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

function Maximal({ model, state, change }: ViewProps): VNode {
  const record = model[state.layout];
  const { length } = record.index;
  const runs = useMemo(() => runsOf(model), [model]);
  const rows = useMemo(() => stack(runs), [runs]);
  const range = state.range && state.range.end <= length ? state.range : undefined;
  const longest = record.longest({ start: 0, end: record.length });
  const chosen = range && record.longest(record.toPlaces(range));

  /** The symbol where a drag began. A drag must not scroll the strip under the pointer. */
  const anchor = useRef<number | undefined>(undefined);
  const dragged = useRef<typeof range>(undefined);
  const reveal = useRef(record.toSymbols(longest));
  if (!range || range !== dragged.current) reveal.current = record.toSymbols(chosen ?? longest);
  const point = (position: number, action: string): void => {
    const symbol = Math.min(Math.floor(position), length - 1);
    if (action !== 'drag') anchor.current = action === 'press' ? symbol : undefined;
    else if (anchor.current !== undefined) {
      const [start, last] = [anchor.current, symbol].sort((a, b) => a - b);
      change({ range: (dragged.current = { start, end: last + 1 }) });
    }
  };

  return (
    <section class="card">
      <h2>Palindromes and runs</h2>
      <p>
        Pick a <b>center</b>, on a letter or between two, and spread both ways while the letters
        match. That is its <b>maximal palindrome</b>, drawn as an arc. Long ones crowd together only
        inside a <b>run</b>, where two palindromes, q0 and q1, take turns. So one short description
        of a run can stand for all the arcs over it.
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
      <div class="answers">
        <Answer label="Longest palindrome" record={record} hit={longest} />
        {range && chosen ? (
          <div class="selection">
            <Answer
              label={`Longest inside ${rangeOf(record.toPlaces(range))}`}
              record={record}
              hit={chosen}
            />
            <button onClick={() => change({ range: undefined })}>Clear</button>
          </div>
        ) : (
          <p class="muted">
            Select in the box above, or drag over the letters below, to get the longest inside a
            range.
          </p>
        )}
      </div>
      <Strip
        {...{ length, cell: CELL, reveal: reveal.current, onPoint: point }}
        height={BANDS + rows.length * BAND_HEIGHT + 4}
        attributes={{ role: 'img', 'aria-label': 'The letters, with arcs above and runs below' }}
      >
        {(frame) => (
          <>
            <Arcs
              {...{ record, frame }}
              longest={record.toSymbols(longest)}
              chosen={chosen && record.toSymbols(chosen)}
            />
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
      <p class="muted">
        The thick arc is the longest{range && ', and the dashed one the longest in the selection'}.
        Each band under the letters is a run
        {record.mode === 'dna' && ' whose q0 and q1 are their own reverse complements'}.
        {state.layout === 'replay' &&
          ' The green arcs are pivots: this layout stores only those, and gets the others as their mirror images.'}
      </p>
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
