export * from './best';
export * from './bit-stream';
export * from './checks';
export * from './outermost';
export * from './start-order';
export type * from './symbol-reader';
export * from './symbols';
export * from './word';
