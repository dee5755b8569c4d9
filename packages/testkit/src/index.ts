export * from './distinct';
export * from './fixtures';
export * from './oracles';
export * from './random';
export * from './repeats';
export * from './transfer';
export * from './words';
export * from './sequence-files';
