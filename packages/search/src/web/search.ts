import { searchOn } from '../core/results';
import { readSequencesOn } from '../core/sequences';
import type * as Types from '../core/types';
import type { SearchInput, SearchKind, SearchOptions } from '../core/types';
import { WEB, WEB_FILES } from './platform';

/**
 * Searches the content of a file, or of several, as the command of that name does. It yields the
 * objects of `--format jsonl`, and its `text` yields what the command prints.
 *
 * @example
 * const rows = [];
 * for await (const row of search('find', '>a\nCCGAATTCAA', { minArm: 3 })) rows.push(row.sequence);
 * rows; // ['GAATTC']
 */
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
  return searchOn(WEB, kind, input, options);
}

/** Yields the records of a sequence file, in any format that the command reads. */
export function readSequences(
  input: SearchInput,
  options: Types.ReadOptions<SearchInput> = {},
): AsyncIterable<Types.SequenceRecord> {
  return readSequencesOn(WEB_FILES, input, options);
}
