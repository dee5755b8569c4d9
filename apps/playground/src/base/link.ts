/** What a link restores. It lives in the fragment, which no server sees. */
import type { LayoutName, Span } from '@pal/manacher-compact';
import { MODES, type Mode } from '@pal/pipeline';
import { useEffect, useState } from 'preact/hooks';
import { EXAMPLES } from './examples';

export const VIEWS = ['explore', 'inside', 'size', 'files'] as const;
export const LAYOUTS: readonly LayoutName[] = ['paper', 'packed', 'replay'];
/** Milliseconds between two changes of the address. Browsers refuse many more. */
const PAUSE = 150;

export interface State {
  view: (typeof VIEWS)[number];
  text: string;
  mode: Mode;
  layout: LayoutName;
  center: number;
  /** The selected symbols. */
  range: Span | undefined;
}

/** A new text or mode drops the selection, which counted the old symbols. */
export type Change = (changes: Partial<State>) => void;

export function toFragment({ view, text, mode, layout, center, range }: State): string {
  const example = Object.entries(EXAMPLES).find(([, known]) => known.text === text)?.[0];
  return `#${new URLSearchParams({
    view,
    mode,
    layout,
    center: `${center}`,
    ...(range && { range: `${range.start}-${range.end}` }),
    ...(example ? { example } : { text }),
  })}`;
}

/** Whatever is missing or makes no sense gets its default. */
export function fromFragment(fragment: string): State {
  const fields = new URLSearchParams(fragment.slice(1));
  const pick = <T>(key: string, choices: readonly T[]): T | undefined =>
    choices.find((choice) => choice === fields.get(key));
  const numbers = (key: string): number[] =>
    fields
      .get(key)
      ?.match(/\d{1,9}/g)
      ?.map(Number) ?? [];
  const example = EXAMPLES[pick('example', Object.keys(EXAMPLES) as 'runs'[]) ?? 'runs'];
  const [start, end] = numbers('range');
  return {
    view: pick('view', VIEWS) ?? 'explore',
    text: fields.get('text') ?? example.text,
    mode: pick('mode', MODES) ?? example.mode,
    layout: pick('layout', LAYOUTS) ?? 'paper',
    center: numbers('center')[0] ?? example.center,
    range: start < end ? { start, end } : undefined,
  };
}

/** The page's state, kept in step with its address. */
export function useLinkedState(): [State, Change] {
  const [state, setState] = useState(() => fromFragment(location.hash));
  useEffect(() => {
    const follow = (): void => setState(fromFragment(location.hash));
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  useEffect(() => {
    const timer = setTimeout(() => history.replaceState(null, '', toFragment(state)), PAUSE);
    return () => clearTimeout(timer);
  }, [state]);
  const change: Change = (changes) => {
    const isReread = 'text' in changes || 'mode' in changes;
    setState((old) => ({ ...old, range: isReread ? undefined : old.range, ...changes }));
  };
  return [state, change];
}
