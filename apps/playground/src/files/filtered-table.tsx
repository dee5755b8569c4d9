/** The table of hits, under the field that chooses its rows. */
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { TextField } from '../base/controls';
import { counted, grouped } from '../base/words';
import type { SearchOutcome } from '../worker/engine';
import { HitTable } from './hit-table';
import { useTask, type Job } from './task';
import type { ViewSettings } from './view-settings';
import type { WorkerClient } from './worker-client';

/** Milliseconds to wait for more typing. */
const PAUSE = 150;

interface FilteredTableProps {
  client: WorkerClient;
  found: SearchOutcome;
  settings: ViewSettings;
  chosen: number;
  choose: (index: number) => void;
  /** Chooses a hit that the user did not ask for. */
  suggest: (index: number) => void;
}

export function FilteredTable({
  client,
  found,
  settings,
  chosen,
  choose,
  suggest,
}: FilteredTableProps): VNode {
  const [text = '', setText] = settings.filter;
  const [kept, setSort] = settings.sort;
  const { columns } = found;
  const sort = kept && columns.includes(kept.column) ? kept : undefined;
  const job = useMemo<Job<number>>(
    () => (reporter) => client.run(reporter, 'filter', text),
    [client, text],
  );
  const { result: count, progress } = useTask(job, text === '' ? 0 : PAUSE);
  return (
    <>
      <div class="row filter">
        <TextField
          label="Filter rows"
          example="bases, record or feature"
          value={text}
          onChange={setText}
        />
        <span class="muted" aria-live="polite">
          {count === undefined && progress && `Filtering: ${Math.floor(100 * progress.fraction)}%`}
          {count !== undefined &&
            text !== '' &&
            `${grouped(count)} of ${counted(found.count, 'row')}. Pictures and downloads have them all.`}
        </span>
      </div>
      <div class={count === undefined ? 'table-pending' : undefined}>
        {count !== undefined && count > 0 && (
          <HitTable
            key={text}
            {...{ client, columns, count, sort, setSort, chosen, choose, suggest }}
          />
        )}
      </div>
    </>
  );
}
