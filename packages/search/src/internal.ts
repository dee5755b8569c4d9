/** What the playground shares with this package. It is bundled from source, and is not published. */
export { gunzip } from './web/gunzip';
