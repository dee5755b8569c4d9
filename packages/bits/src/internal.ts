// Shared with the other pal packages. No part of the public API.
export * from './bit-stream';
export * from './checks';
export * from './word';
