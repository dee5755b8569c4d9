// Bundled into the other pal packages from source. It is not published.
export * from './bit-stream';
export * from './checks';
export * from './word';
