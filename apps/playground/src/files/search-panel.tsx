/** A search: its form, its downloads and its hits. */
import { kindNamed, type Format, type Value } from '@pal/pipeline';
import type { VNode } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { counted } from '../base/words';
import type { SearchOutcome, OpenedInput } from '../worker/engine';
import type { OpenRequest, SearchRequest } from '../worker/requests';
import { Downloads, useDownloader } from './downloads';
import { Hits } from './hits';
import { KindPicker } from './kind-picker';
import { OptionsForm } from './options-form';
import type { WorkerClient } from './worker-client';
import {
  EMPTY_FORM,
  DEFAULT_STATS,
  requestFor,
  type FormState,
  type FormStats,
} from './form-state';
import { TaskStatus, useTask, type Job } from './task';

/** Milliseconds to wait for more typing. */
const PAUSE = 200;

interface SearchProps {
  /** What is open, if anything is. */
  open: { opening: OpenRequest; client: WorkerClient; opened: OpenedInput } | undefined;
  choices: FormState;
  setFormState: (choices: FormState) => void;
}

function titleOf({ mode }: FormStats, { kind, values }: SearchRequest): string {
  try {
    return (
      kindNamed(kind).style?.(kindNamed(kind).specOf(values, mode))?.title ?? 'Distinct palindromes'
    );
  } catch {
    // The search will say what is wrong with its values.
    return 'Search';
  }
}

function remarkOn({ complete, remark }: SearchOutcome): string {
  if (!complete)
    return ', and more that are not shown. Ask for longer ones, or use the command for them all.';
  return remark ? `: ${remark}.` : '';
}

export function Search({ open, choices, setFormState }: SearchProps): VNode {
  const { opening, client, opened } = open ?? {};
  // The form keeps its shape while the next input opens.
  const latest = useRef(DEFAULT_STATS);
  const stats = (latest.current = opened ?? latest.current);
  const [format, setFormat] = useState<Format>('bed');
  const [attempts, setAttempts] = useState(0);
  const request = useMemo(() => requestFor(stats, choices), [stats, choices, attempts]);
  const job = useMemo<Job<SearchOutcome> | undefined>(
    () => client && ((reporter) => client.run(reporter, 'search', request)),
    [client, request],
  );
  const searching = useTask(job, PAUSE);
  const found = searching.result;
  const source = opening?.file.name ?? '';
  const downloader = useDownloader(
    searching.is === 'running' ? undefined : client,
    source,
    request,
  );
  const cancel = (): void => {
    searching.cancel();
    client?.close();
  };

  const { kind, forms } = choices;
  const change = (changes: Partial<FormState>): void => setFormState({ ...choices, ...changes });
  const setValue = (key: string, value: Value | undefined): void => {
    const values = { ...forms[kind]?.values, [key]: value };
    change({ forms: { ...forms, [kind]: { ...forms[kind], values } } });
  };
  const reset = (): void => setFormState({ ...EMPTY_FORM, kind });
  const download = (
    <button
      aria-label="Download SVG of the map"
      disabled={!found?.complete}
      onClick={() => downloader.download?.('svg')}
    >
      Download SVG
    </button>
  );
  return (
    <section class="card">
      <h2>{titleOf(stats, request)}</h2>
      <KindPicker {...{ choices, change }} />
      <OptionsForm {...{ stats, request, setValue, change, reset }} />
      {opening && (
        <Downloads
          {...{ ...downloader, opening, request, format, setFormat }}
          mode={stats.mode}
          hasAllHits={found?.complete ?? false}
          onCancel={cancel}
        />
      )}
      <div class={searching.is === 'running' ? 'results pending' : 'results'}>
        <TaskStatus task={searching} doing="Searching" onCancel={cancel} />
        {searching.is === 'canceled' && (
          <p>
            Canceled.{' '}
            <button ref={focusIfLost} onClick={() => setAttempts(attempts + 1)}>
              Search again
            </button>
          </p>
        )}
        {open === undefined && <p class="muted">Hits will appear here.</p>}
        <p role="status">
          {found && <b>{counted(found.count, kind === 'count' ? 'palindrome' : 'hit')}</b>}
          {found && remarkOn(found)}
        </p>
        {client && opened && found !== undefined && found.count > 0 && (
          <Hits {...{ client, opened, request, found, source, download }} />
        )}
      </div>
    </section>
  );
}

/** The Cancel button had the focus, and is gone. */
function focusIfLost(button: HTMLButtonElement | null): void {
  if (document.activeElement === document.body) button?.focus();
}
