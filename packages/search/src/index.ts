export type {
  SearchInput,
  SearchKind,
  SearchOptions,
  SearchResults,
  SearchRow,
  SequenceRecord,
} from './core/types';
export { readSequences, search } from './web/search';
