/** A search: its form, its downloads and its hits. */
import { hasArms, listsAll, SCREENFUL, type Format } from '@pal/pipeline';
import type { VNode } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { counted } from '../base/words';
import type { Found, Opened } from '../worker/engine';
import type { OpenRequest, SearchRequest } from '../worker/requests';
import { Downloads } from './downloads';
import { Hits } from './hits';
import { Options } from './options';
import type { Remote } from './remote';
import { PLASMID, requestFor, type FileKind } from './settings';
import { Report, useTask, type Job } from './task';

/** Milliseconds to wait for more typing. */
const PAUSE = 200;

interface SearchProps {
  /** What is open, if anything is. */
  open: { opening: OpenRequest; remote: Remote; opened: Opened } | undefined;
  /** What the user has set, which outlasts a file. */
  choices: SearchRequest;
  setChoices: (choices: SearchRequest) => void;
}

function titleOf({ mode }: FileKind, request: SearchRequest): string {
  if (mode === 'dna') return 'Inverted repeats';
  return hasArms(mode, request) ? 'Mirror repeats' : 'Palindromes';
}

function remarkOn({ count, complete }: Found, request: SearchRequest, hasStems: boolean): string {
  if (!complete)
    return ', and more that are not shown. Ask for longer ones, or use the command for them all.';
  if (count === 0)
    return hasStems
      ? '. Try a shorter arm, a longer loop or a mismatch.'
      : '. Try a shorter length.';
  if (request.top !== undefined) return ', the longest first.';
  if (listsAll(request)) return '';
  return `: up to ${SCREENFUL} of the longest. Set a least ${hasStems ? 'arm' : 'length'} to list all from that size up.`;
}

export function Search({ open, choices, setChoices }: SearchProps): VNode {
  const { opening, remote, opened } = open ?? {};
  // The form keeps its shape while the next input opens.
  const latest = useRef(PLASMID);
  const kind = (latest.current = opened ?? latest.current);
  const [format, setFormat] = useState<Format>('bed');
  const [attempts, setAttempts] = useState(0);
  const request = useMemo(() => requestFor(kind, choices), [kind, choices, attempts]);
  const job = useMemo<Job<Found> | undefined>(
    () => remote && ((watcher) => remote.run(watcher, 'search', request)),
    [remote, request],
  );
  const searching = useTask(job, PAUSE);
  const found = searching.result;
  const cancel = (): void => {
    searching.cancel();
    remote?.close();
  };
  const hasStems = hasArms(kind.mode, request);
  return (
    <section class="card">
      <h2>{titleOf(kind, request)}</h2>
      <Options
        {...{ kind, request }}
        change={(changes) => setChoices({ ...choices, ...changes })}
        reset={() => setChoices({})}
      />
      {opening && (
        <Downloads
          {...{ opening, kind, request, format, setFormat }}
          remote={searching.is === 'running' ? undefined : remote}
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
          {found && <b>{counted(found.count, 'hit')}</b>}
          {found && remarkOn(found, request, hasStems)}
        </p>
        {opening && remote && opened && found !== undefined && found.count > 0 && (
          <Hits
            {...{ remote, opened, request, found }}
            source={opening.file.name}
            download={undefined}
          />
        )}
      </div>
    </section>
  );
}

/** The Cancel button had the focus, and is gone. */
function focusIfLost(button: HTMLButtonElement | null): void {
  if (document.activeElement === document.body) button?.focus();
}
