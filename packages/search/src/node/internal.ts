/** What the command shares with `@pal/search/node`. It is bundled from source, and is not published. */
export { describeFailure } from './io/failure';
export { openFile, type OpenFile } from './io/files';
export { gunzip } from './io/gunzip';
export { isSearchWorker, serveSearches } from './threads/serve';
export { WorkerPool } from './threads/worker-pool';
export { MAX_THREADS, runSearch, type Runtime } from '../core/run';
export { addressLimit, CODE_RANGE, hasGuardPages, NO_GUARD_PAGES } from './threads/address-space';
