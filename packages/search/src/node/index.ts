export type { SearchKind, SearchResults, SearchRow, SequenceRecord } from '../core/types';
export { readSequences, search, type SearchInput, type SearchOptions } from './search';
