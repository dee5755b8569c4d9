/** The controls of a search, its downloads, and its hits. */
import { escapeControls } from '@pal/pipeline';
import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { Integer } from '../base/controls';
import { counted } from '../base/words';
import type { Found, Opened, Query } from '../worker/engine';
import { Busy } from './busy';
import { Hits } from './hits';
import type { Remote } from './remote';

const MAX_SETTING = 100_000;
/** Milliseconds to wait for more typing. */
const PAUSE = 200;
/** Milliseconds that a download's address stays valid. */
const LINGER = 60_000;

const LABELS: Record<keyof Query, string> = {
  minLength: 'Min length',
  minArm: 'Min arm',
  minLoop: 'Min loop',
  maxLoop: 'Max loop',
};

/** Thresholds that chance alone reaches some hundreds of times. */
function firstQuery({ mode, symbols, hasText }: Opened): Query {
  const bits = Math.log2(symbols + 1);
  if (mode !== 'dna') return { minLength: Math.max(3, Math.round(bits / 2.5)) };
  return { minArm: Math.max(3, Math.round(bits / 2) - 2), minLoop: 0, maxLoop: hasText ? 10 : 0 };
}

function flagsOf(query: Query): string {
  return Object.entries(query)
    .map(
      ([key, value]) => `--${LABELS[key as keyof Query].toLowerCase().replace(' ', '-')} ${value}`,
    )
    .join(' ');
}

function save(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), LINGER);
}

export function Search(props: { name: string; remote: Remote; opened: Opened }): VNode {
  const { name, remote, opened } = props;
  const [query, setQuery] = useState(() => firstQuery(opened));
  /** The hits, or why there are none, or nothing while it searches. */
  const [outcome, setOutcome] = useState<Found | Error | 'canceled'>();
  const canceled = outcome === 'canceled';

  useLayoutEffect(() => {
    if (canceled) return undefined;
    let wanted = true;
    const settle = (result: typeof outcome): void => void (wanted && setOutcome(result));
    const timer = setTimeout(() => remote.call('search', query).then(settle, settle), PAUSE);
    return () => {
      wanted = false;
      clearTimeout(timer);
      void remote.call('stop');
    };
  }, [query, canceled]);

  const ask = (changes: Query): void => {
    setQuery({ ...query, ...changes });
    setOutcome(undefined);
  };
  const download = (method: 'bed' | 'archive', extension: string): void => {
    const stem = name.replace(/\.b?gz$/i, '').replace(/\.\w+$/, '');
    remote.call(method).then((blob) => save(blob, `${stem}.${extension}`), setOutcome);
  };
  const found = typeof outcome === 'object' && 'count' in outcome ? outcome : undefined;
  return (
    <section class="card">
      <h2>{opened.mode === 'dna' ? 'Inverted repeats' : 'Palindromes'}</h2>
      <div class="row">
        {(Object.entries(query) as [keyof Query, number][]).map(([key, value]) => (
          <Integer
            label={LABELS[key]}
            value={value}
            min={key === 'minLoop' ? 0 : key === 'maxLoop' ? (query.minLoop ?? 0) : 1}
            max={key === 'minLoop' ? (query.maxLoop ?? 0) : MAX_SETTING}
            onChange={(changed) => ask({ [key]: changed })}
          />
        ))}
        <button disabled={!found?.complete} onClick={() => download('bed', 'bed')}>
          Download BED
        </button>
        <button onClick={() => download('archive', 'pal')}>Download .pal</button>
      </div>
      <p class="muted">
        As a command:{' '}
        <code>
          pal find FILE --mode {opened.mode} {flagsOf(query)} --format bed
        </code>
      </p>
      {outcome === undefined && (
        <Busy remote={remote} task="Searching" onCancel={() => setOutcome('canceled')} />
      )}
      {canceled && (
        <p>
          Canceled. <button onClick={() => ask({})}>Search again</button>
        </p>
      )}
      {outcome instanceof Error && (
        <p class="fault" role="alert">
          {escapeControls(outcome.message)}
        </p>
      )}
      <p role="status">
        {found && <b>{counted(found.count, 'hit')}</b>}
        {found?.complete === false &&
          ', and more that are not shown. Ask for longer ones, or use the command for them all.'}
      </p>
      {found !== undefined && found.count > 0 && (
        <Hits {...{ remote, opened }} count={found.count} />
      )}
    </section>
  );
}
