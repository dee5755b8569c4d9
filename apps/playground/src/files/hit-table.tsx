/** A table of any number of hits, of which only the rows in view exist. */
import { escapeControls, hasArms, isLoose } from '@pal/pipeline';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { grouped } from '../base/words';
import type { Listed } from '../worker/results';
import { bondOf, GAP } from '../worker/stem';
import type { HitsProps } from './hits-props';
import { useAnswer } from './remote';

const ROW_HEIGHT = 28;
const ROWS = 12;
/** The columns that fit a phone. The caption has those that are then hidden. */
const NARROW_COLUMNS = 5;
/** Browsers cap an element's height, so past this a pixel of scrolling is more than a pixel of rows. */
const MAX_TRAVEL = 4_000_000;

type Column = 'start' | 'end' | 'length' | 'arm' | 'loop' | 'mismatches' | 'strand';

interface HitTableProps extends HitsProps {
  chosen: number;
  choose: (index: number) => void;
}

/** An arm, perhaps cut short, with each base marked that is not in a plain pair. `marks` run as it does. */
function Arm({ text, marks }: { text: string; marks: string[] }): VNode {
  const gap = text.indexOf(GAP);
  const marked = (base: string, i: number): VNode | string => {
    const bond = i === gap ? 'match' : bondOf(marks.at(gap >= 0 && i > gap ? i - text.length : i));
    return bond === 'match' ? base : <span class={bond}>{base}</span>;
  };
  return <>{marks.length === 0 ? text : [...text].map(marked)}</>;
}

function Marked({ parts, pairing }: Listed): VNode {
  const [left, loop, right] = parts.map((part) => escapeControls(part).replaceAll(' ', '␣'));
  return (
    <bdi>
      <Arm text={left} marks={[...pairing]} />
      <span class="muted">{loop ? `(${loop})` : left && '|'}</span>
      <Arm text={right} marks={[...pairing].reverse()} />
    </bdi>
  );
}

export function HitTable(props: HitTableProps): VNode {
  const { remote, opened, request, count, chosen, choose } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const [first, setFirst] = useState(0);
  const rows = useAnswer(remote, 'list', first, ROWS) ?? [];
  const hidden = Math.max(0, count - ROWS);
  const travel = Math.min(hidden * ROW_HEIGHT, MAX_TRAVEL);
  const topOf = (row: number): number => (hidden && row / hidden) * travel;

  useLayoutEffect(() => {
    if (chosen >= first && chosen < first + ROWS) return;
    const row = Math.min(hidden, chosen === first + ROWS ? first + 1 : chosen);
    setFirst(row);
    scroller.current?.scrollTo({ top: topOf(row) });
  }, [chosen]);

  const onScroll = (): void => {
    const top = scroller.current?.scrollTop ?? 0;
    if (Math.abs(top - topOf(first)) > 1)
      setFirst(Math.min(hidden, Math.round((top / travel) * hidden)));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const moves = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -ROWS,
      PageDown: ROWS,
      Home: -count,
      End: count,
    };
    if (!(event.key in moves)) return;
    event.preventDefault();
    choose(chosen + moves[event.key as keyof typeof moves]);
  };

  const keys: Column[] = ['start', 'end'];
  keys.push(
    ...(hasArms(opened.mode, request) ? (['arm', 'loop'] as const) : (['length'] as const)),
  );
  if (isLoose(request)) keys.push('mismatches');
  if (request.wobble) keys.push('strand');
  const hasNames = opened.records > 1;
  const height = (Math.min(count, ROWS) + 1) * ROW_HEIGHT;
  return (
    <div
      class="hit-table"
      role="group"
      aria-label="Hits: the arrow keys choose one"
      tabIndex={0}
      ref={scroller}
      style={{
        height: `${height}px`,
        '--row': `${ROW_HEIGHT}px`,
        '--digits': Math.max(5, grouped(opened.longest).length),
      }}
      {...{ onScroll, onKeyDown }}
    >
      <div style={{ height: `${height + travel}px` }}>
        <table
          class={keys.length + +hasNames > NARROW_COLUMNS ? 'crowded' : undefined}
          aria-rowcount={count + 1}
        >
          <thead>
            <tr aria-rowindex={1}>
              {hasNames && <th scope="col">record</th>}
              {keys.map((key) => (
                <th scope="col" class={`number ${key}`}>
                  {key === 'mismatches' ? <abbr title={key}>mis.</abbr> : key}
                </th>
              ))}
              <th scope="col" class="parts">
                arms
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.map((hit) => (
              <tr
                aria-rowindex={hit.index + 2}
                aria-current={hit.index === chosen}
                onClick={() => choose(hit.index)}
              >
                {hasNames && (
                  <td>
                    <bdi>{escapeControls(hit.name)}</bdi>
                  </td>
                )}
                {keys.map((key) => (
                  <td class={`number ${key}`}>
                    {key === 'strand' ? hit.strand : grouped(hit[key] ?? 0)}
                  </td>
                ))}
                <td class="parts">
                  <Marked {...hit} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
