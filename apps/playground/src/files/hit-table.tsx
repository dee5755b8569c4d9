/** A table of any number of hits, of which only the rows in view exist. */
import { escapeControls } from '@pal/pipeline';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { grouped } from '../base/words';
import type { Listed } from '../worker/engine';
import type { HitsProps } from './hits-props';
import { useAnswer } from './remote';

const ROW_HEIGHT = 28;
const ROWS = 12;
/** Browsers cap an element's height, so past this a pixel of scrolling is more than a pixel of rows. */
const MAX_TRAVEL = 4_000_000;

interface HitTableProps extends HitsProps {
  chosen: number;
  choose: (index: number) => void;
}

function Marked({ parts }: Pick<Listed, 'parts'>): VNode {
  const [left, loop, right] = parts.map((part) => escapeControls(part).replaceAll(' ', '␣'));
  return (
    <bdi>
      {left}
      <span class="muted">{loop ? `(${loop})` : left && '|'}</span>
      {right}
    </bdi>
  );
}

export function HitTable({ remote, opened, count, chosen, choose }: HitTableProps): VNode {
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

  const keys =
    opened.mode === 'dna'
      ? (['start', 'end', 'arm', 'loop'] as const)
      : (['start', 'end', 'length'] as const);
  const hasNames = opened.names.length > 1;
  const height = (Math.min(count, ROWS) + 1) * ROW_HEIGHT;
  return (
    <div
      class="hit-table"
      role="group"
      aria-label="Hits: the arrow keys choose one"
      tabIndex={0}
      ref={scroller}
      style={{ height: `${height}px`, '--row': `${ROW_HEIGHT}px` }}
      {...{ onScroll, onKeyDown }}
    >
      <div style={{ height: `${height + travel}px` }}>
        <table aria-rowcount={count + 1}>
          <thead>
            <tr aria-rowindex={1}>
              {hasNames && <th scope="col">record</th>}
              {keys.map((key) => (
                <th scope="col" class={`number ${key}`}>
                  {key}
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
                    <bdi>{escapeControls(opened.names[hit.record])}</bdi>
                  </td>
                )}
                {keys.map((key) => (
                  <td class="number">{grouped(hit[key])}</td>
                ))}
                <td class="parts">
                  <Marked parts={hit.parts} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
