/** How the results are shown. It outlasts a search, so that a changed option keeps it. */
import type { Span } from '@pal/manacher-compact';
import { useState } from 'preact/hooks';
import type { Sort } from '../worker/order';
import type { SearchRequest } from '../worker/requests';

/** A value, and a way to set it. */
export type Setting<T> = [value: T | undefined, set: (value: T) => void];

export interface ViewSettings {
  sort: Setting<Sort>;
  filter: Setting<string>;
  /** What the map shows, with the records laid end to end. */
  zoom: Setting<Span>;
}

/** State that is forgotten whenever `scope` changes. */
function useSetting<T>(scope: string): Setting<T> {
  const [kept, keep] = useState<{ scope: string; value: T }>();
  if (kept !== undefined && kept.scope !== scope) keep(undefined);
  return [kept?.scope === scope ? kept.value : undefined, (value) => keep({ scope, value })];
}

export function useViewSettings(generation: number, { kind, values }: SearchRequest): ViewSettings {
  return {
    sort: useSetting(`${generation} ${kind}`),
    filter: useSetting(`${generation}`),
    zoom: useSetting(`${generation} ${values.region}`),
  };
}
