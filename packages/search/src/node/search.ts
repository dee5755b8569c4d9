import { searchOn } from '../core/results';
import { readSequencesOn } from '../core/sequences';
import type * as Types from '../core/types';
import type { SearchKind } from '../core/types';
import { NODE } from './platform';

/** The content of a file, or its path. */
export type SearchInput = Types.SearchInput | { path: string | URL };

/** The options of `@pal/search`, whose files may be paths, and `threads`. */
export type SearchOptions<Kind extends SearchKind> = Types.SearchOptions<Kind, SearchInput> & {
  /** Search on this many threads, for the same rows. The default is 1. */
  threads?: number | undefined;
};

/** The `search` of `@pal/search`, which here also takes `{ path }` for a file, and the option `threads`. */
export function search<Kind extends SearchKind>(
  kind: Kind,
  input: SearchInput | SearchInput[],
  options: Types.Summarized<SearchOptions<Kind>>,
): Types.SummaryResults;
/** The same without `per`, for the rows of the kind itself. */
export function search<Kind extends SearchKind>(
  kind: Kind,
  input: SearchInput | SearchInput[],
  options?: SearchOptions<Kind>,
): Types.KindResults<Kind>;
export function search(
  kind: string,
  input: unknown,
  options: object = {},
): Types.SearchResults<object> {
  return searchOn(NODE, kind, input, options);
}

/** The `readSequences` of `@pal/search`, which here also takes `{ path }`. */
export function readSequences(
  input: SearchInput,
  options: Types.ReadOptions<SearchInput> = {},
): AsyncIterable<Types.SequenceRecord> {
  return readSequencesOn(NODE, input, options);
}
