// Bundled into the other pal packages from source. It is not published.
export { Best } from './queries/best';
export { inStartOrder } from './queries/start-order';
