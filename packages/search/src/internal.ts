/** What the playground shares with this package. It is bundled from source, and is not published. */
export { blobInput } from './core/content';
export { runSearch, type Runtime } from './core/run';
export { gunzip } from './web/gunzip';
export { WEB } from './web/platform';
