/** A table of any number of hits, of which only the rows in view exist. */
import { escapeControls } from '@pal/pipeline';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Sort } from '../worker/order';
import type { TableRow } from '../worker/table';
import { MarkedBases } from './marked-bases';
import { useAnswer, type WorkerClient } from './worker-client';

const ROW_HEIGHT = 28;
const ROWS = 12;
/** Browsers cap an element's height, so past this a pixel of scrolling is more than a pixel of rows. */
const MAX_TRAVEL = 4_000_000;
/** The columns that hold no number. A first click sorts those and places upward, and the others down. */
const WORDS = [
  ...['record', 'file', 'sequence', 'text', 'motif', 'canonical', 'cigar'],
  ...['features', 'inLoop', 'before', 'after'],
];
const RISING = [
  ...[...WORDS, 'start', 'end', 'leftEnd', 'rightStart', 'position', 'line', 'column', 'strand'],
  ...['beforeDistance', 'afterDistance', 'p'],
];
const SHORT_NAMES: Partial<Record<string, string>> = {
  mismatches: 'mis.',
  beforeStrand: '±',
  beforeDistance: 'dist.',
  afterStrand: '±',
  afterDistance: 'dist.',
};

interface HitTableProps {
  client: WorkerClient;
  columns: string[];
  /** The number of rows. */
  count: number;
  sort: Sort | undefined;
  setSort: (sort: Sort) => void;
  chosen: number;
  choose: (index: number) => void;
  /** Chooses a hit that the user did not ask for. */
  suggest: (index: number) => void;
}

interface HeadingProps {
  column: string;
  sort: Sort | undefined;
  onSort: (sort: Sort) => void;
}

function classOf(column: string): string {
  return WORDS.includes(column) ? `words ${column}` : column;
}

function Heading({ column, sort, onSort }: HeadingProps): VNode {
  const own = sort?.column === column ? sort : undefined;
  const isDescending = own ? !own.isDescending : !RISING.includes(column);
  return (
    <th
      scope="col"
      class={classOf(column)}
      aria-sort={own && (own.isDescending ? 'descending' : 'ascending')}
    >
      <button title={`Sort by ${column}`} onClick={() => onSort({ column, isDescending })}>
        {SHORT_NAMES[column] ?? column}
      </button>
    </th>
  );
}

function Cell({ column, hit }: { column: string; hit: TableRow }): VNode {
  const value = hit.cells[column] ?? '';
  return (
    <td
      class={classOf(column)}
      title={typeof value === 'string' && value.length > 12 ? value : undefined}
    >
      {typeof value === 'number' && value.toLocaleString('en-US', { maximumFractionDigits: 10 })}
      {typeof value === 'string' && <bdi>{escapeControls(value)}</bdi>}
      {Array.isArray(value) && <MarkedBases parts={value} pairing={hit.pairing} />}
    </td>
  );
}

export function HitTable(props: HitTableProps): VNode {
  const { client, columns, count, sort, setSort, chosen, choose, suggest } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const [first, setFirst] = useState(0);
  const rows = useAnswer(client, 'list', sort, first, ROWS) ?? [];
  const hidden = Math.max(0, count - ROWS);
  const travel = Math.min(hidden * ROW_HEIGHT, MAX_TRAVEL);
  const topOf = (row: number): number => (hidden && row / hidden) * travel;
  const scrollTo = (wanted: number): void => {
    const row = Math.max(0, Math.min(hidden, wanted));
    setFirst(row);
    scroller.current?.scrollTo({ top: topOf(row) });
  };

  // A row next to those in view moves them by one. Any other comes to their middle.
  const isNew = useRef(true);
  useLayoutEffect(() => {
    const wasNew = isNew.current;
    isNew.current = false;
    void client.ask('rowOf', sort, chosen).then(async (row = 0) => {
      // A new table starts at its top if it is sorted, or if it lacks the chosen hit.
      if (wasNew && (row < 0 || sort))
        suggest((await client.ask('neighbor', sort, chosen, -count)) ?? chosen);
      else if (row < 0) return;
      else if (row === first - 1) scrollTo(row);
      else if (row === first + ROWS) scrollTo(first + 1);
      else if (row < first || row > first + ROWS) scrollTo(row - ROWS / 2);
    });
  }, [chosen]);

  const onSort = (next: Sort): void => {
    setSort(next);
    scrollTo(0);
  };
  const onScroll = (): void => {
    const top = scroller.current?.scrollTop ?? 0;
    if (Math.abs(top - topOf(first)) > 1)
      setFirst(Math.min(hidden, Math.round((top / travel) * hidden)));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const moves: Partial<Record<string, number>> = {
      ...{ ArrowUp: -1, ArrowDown: 1, PageUp: -ROWS, PageDown: ROWS },
      ...{ Home: -count, End: count },
    };
    const move = moves[event.key];
    if (move === undefined) return;
    event.preventDefault();
    void client.ask('neighbor', sort, chosen, move).then((index) => choose(index ?? chosen));
  };

  const height = (Math.min(count, ROWS) + 1) * ROW_HEIGHT;
  return (
    <div class="table-frame">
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
                {columns.map((column) => (
                  <Heading {...{ column, sort, onSort }} />
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((hit) => (
                <tr
                  aria-rowindex={hit.row + 2}
                  aria-current={hit.index === chosen}
                  onClick={() => choose(hit.index)}
                >
                  {columns.map((column) => (
                    <Cell {...{ column, hit }} />
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </div>
    </div>
  );
}
