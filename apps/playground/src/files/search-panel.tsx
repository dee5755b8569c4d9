/** A search: its form, its downloads and its hits. */
import { kindNamed, type AnyValues } from '@pal/pipeline';
import type { VNode } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { withFieldNames } from '../base/field-names';
import { counted } from '../base/words';
import type { OpenedInput, SearchOutcome } from '../worker/engine';
import type { OpenRequest, SearchRequest } from '../worker/requests';
import { Downloads, useDownloader } from './downloads';
import {
  DEFAULT_STATS,
  requestFor,
  withValues,
  type FormState,
  type FormStats,
} from './form-state';
import { Hits } from './hits';
import { KindPicker } from './kind-picker';
import { OptionsForm } from './options-form';
import { Notice, TaskStatus, useTask, type Job } from './task';
import { useViewSettings } from './view-settings';
import type { WorkerClient } from './worker-client';

/** Milliseconds to wait for more typing. */
const PAUSE = 200;

interface SearchPanelProps {
  /** What is open, if anything is. */
  open: { opening: OpenRequest; client: WorkerClient; opened: OpenedInput } | undefined;
  form: FormState;
  setForm: (form: FormState) => void;
  reset: () => void;
  /** It changes when nothing of the old results should be kept. */
  generation: number;
}

function titleOf({ mode }: FormStats, request: SearchRequest): string {
  const kind = kindNamed(request.kind);
  try {
    return (
      kind.form?.title ??
      kind.style?.(kind.specOf(request.values as AnyValues, mode)).title ??
      'Search'
    );
  } catch {
    // The search will say what is wrong with its values.
    return 'Search';
  }
}

function Count({ found, kind }: { found: SearchOutcome; kind: string }): VNode {
  const { count, noun, complete, remark } = found;
  return (
    <>
      <b>{counted(count, noun)}</b>
      {!complete &&
        ', and more that are not shown. Ask for longer ones, or use the command for them all.'}
      {complete && remark && `: ${withFieldNames(remark, kindNamed(kind).options)}.`}
    </>
  );
}

export function SearchPanel({ open, form, setForm, reset, generation }: SearchPanelProps): VNode {
  const { opening, client, opened } = open ?? {};
  // The form keeps its shape while the next input opens.
  const latest = useRef(DEFAULT_STATS);
  const stats = (latest.current = opened ?? latest.current);
  const [attempts, setAttempts] = useState(0);
  const { request, omissions, faults } = useMemo(
    () => requestFor(stats, form),
    [stats, form, attempts],
  );
  const isValid = faults.length === 0;
  const job = useMemo<Job<SearchOutcome> | undefined>(
    () => (client && isValid ? (reporter) => client.run(reporter, 'search', request) : undefined),
    [client, request],
  );
  const searching = useTask(job, PAUSE);
  const found = searching.result;
  const downloader = useDownloader(
    searching.is === 'running' ? undefined : client,
    opening,
    request,
  );
  const settings = useViewSettings(generation, request);
  const cancel = (): void => {
    searching.cancel();
    client?.close();
  };

  const { options } = kindNamed(form.kind);
  return (
    <section class="card">
      <h2>{titleOf(stats, request)}</h2>
      <KindPicker {...{ form, setForm }} />
      <OptionsForm
        {...{ stats, request, reset }}
        region={form.shared.region as string | undefined}
        change={(values) => setForm(withValues(form, values))}
      />
      {omissions.map((message) => (
        <Notice message={`${message}.`} options={options} />
      ))}
      <Downloads {...{ ...downloader, opening, request, found, isValid }} mode={stats.mode} />
      <div class={searching.is === 'running' ? 'results pending' : 'results'}>
        <TaskStatus task={searching} doing="Searching" options={options} onCancel={cancel} />
        {searching.is === 'canceled' && (
          <p>
            Canceled.{' '}
            <button ref={focusIfLost} onClick={() => setAttempts(attempts + 1)}>
              Search again
            </button>
          </p>
        )}
        {open === undefined && isValid && <p class="muted">Hits will appear here.</p>}
        <p role="status">
          {!isValid && <span class="fault">Correct “{faults.join('” and “')}” to search.</span>}
          {found && <Count found={found} kind={form.kind} />}
        </p>
        {open && found !== undefined && found.count > 0 && (
          <Hits {...{ ...open, request, found, settings }} download={downloader.download} />
        )}
      </div>
    </section>
  );
}

/** The Cancel button had the focus, and is gone. */
function focusIfLost(button: HTMLButtonElement | null): void {
  if (document.activeElement === document.body) button?.focus();
}
