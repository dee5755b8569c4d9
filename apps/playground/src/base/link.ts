/** What a link restores. It lives in the fragment, which no server sees. */
import type { LayoutName, Span } from '@pal/manacher-compact';
import { MODES, type Mode } from '@pal/pipeline';
import { EXAMPLES, type Example } from './examples';

export const VIEWS = ['explore', 'inside', 'size', 'files'] as const;
export const LAYOUTS: readonly LayoutName[] = ['paper', 'packed', 'replay'];
/** The most characters that are indexed at each key press, and that an address holds. */
export const MAX_TYPED = 100_000;

export interface State {
  view: (typeof VIEWS)[number];
  text: string;
  mode: Mode;
  layout: LayoutName;
  center: number;
  /** The selected symbols. */
  range: Span | undefined;
}

/** What it takes to show an example. */
export function stateOf({ text, mode, center, layout }: Example): Partial<State> {
  return { text, mode, center, ...(layout && { layout }) };
}

export function toFragment({ view, text, mode, layout, center, range }: State): string {
  const example = Object.entries(EXAMPLES).find(([, known]) => known.text === text)?.[0];
  return `#${new URLSearchParams({
    view,
    mode,
    layout,
    center: `${center}`,
    ...(range && { range: `${range.start}-${range.end}` }),
    ...(example ? { example } : { text: text.length > MAX_TYPED ? '' : text }),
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
  const example =
    EXAMPLES[pick('example', Object.keys(EXAMPLES) as (keyof typeof EXAMPLES)[]) ?? 'runs'];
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
