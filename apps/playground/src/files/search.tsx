/** A search: its form, its downloads and its hits. */
import { kindNamed, type Format, type Value } from '@pal/pipeline';
import type { VNode } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { counted } from '../base/words';
import type { Found, Opened } from '../worker/engine';
import type { OpenRequest, SearchRequest } from '../worker/requests';
import { Downloads, useDownloader } from './downloads';
import { Hits } from './hits';
import { KindPicker } from './kind-picker';
import { Options } from './options';
import type { Remote } from './remote';
import { NO_CHOICES, PLASMID, requestFor, type Choices, type FileFacts } from './settings';
import { Report, useTask, type Job } from './task';

/** Milliseconds to wait for more typing. */
const PAUSE = 200;

interface SearchProps {
  /** What is open, if anything is. */
  open: { opening: OpenRequest; remote: Remote; opened: Opened } | undefined;
  choices: Choices;
  setChoices: (choices: Choices) => void;
}

function titleOf({ mode }: FileFacts, { kind, values }: SearchRequest): string {
  try {
    return (
      kindNamed(kind).style?.(kindNamed(kind).specOf(values, mode))?.title ?? 'Distinct palindromes'
    );
  } catch {
    // The search will say what is wrong with its values.
    return 'Search';
  }
}

function remarkOn({ complete, remark }: Found): string {
  if (!complete)
    return ', and more that are not shown. Ask for longer ones, or use the command for them all.';
  return remark ? `: ${remark}.` : '';
}

export function Search({ open, choices, setChoices }: SearchProps): VNode {
  const { opening, remote, opened } = open ?? {};
  // The form keeps its shape while the next input opens.
  const latest = useRef(PLASMID);
  const facts = (latest.current = opened ?? latest.current);
  const [format, setFormat] = useState<Format>('bed');
  const [attempts, setAttempts] = useState(0);
  const request = useMemo(() => requestFor(facts, choices), [facts, choices, attempts]);
  const job = useMemo<Job<Found> | undefined>(
    () => remote && ((watcher) => remote.run(watcher, 'search', request)),
    [remote, request],
  );
  const searching = useTask(job, PAUSE);
  const found = searching.result;
  const source = opening?.file.name ?? '';
  const downloader = useDownloader(
    searching.is === 'running' ? undefined : remote,
    source,
    request,
  );
  const cancel = (): void => {
    searching.cancel();
    remote?.close();
  };

  const { kind, forms } = choices;
  const change = (changes: Partial<Choices>): void => setChoices({ ...choices, ...changes });
  const setValue = (key: string, value: Value | undefined): void => {
    const values = { ...forms[kind]?.values, [key]: value };
    change({ forms: { ...forms, [kind]: { ...forms[kind], values } } });
  };
  const reset = (): void => setChoices({ ...NO_CHOICES, kind });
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
      <h2>{titleOf(facts, request)}</h2>
      <KindPicker {...{ choices, change }} />
      <Options {...{ facts, request, setValue, change, reset }} />
      {opening && (
        <Downloads
          {...{ ...downloader, opening, request, format, setFormat }}
          mode={facts.mode}
          hasAllHits={found?.complete ?? false}
          onCancel={cancel}
        />
      )}
      <div class={searching.is === 'running' ? 'results pending' : 'results'}>
        <Report task={searching} doing="Searching" onCancel={cancel} />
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
        {remote && opened && found !== undefined && found.count > 0 && (
          <Hits {...{ remote, opened, request, found, source, download }} />
        )}
      </div>
    </section>
  );
}

/** The Cancel button had the focus, and is gone. */
function focusIfLost(button: HTMLButtonElement | null): void {
  if (document.activeElement === document.body) button?.focus();
}
