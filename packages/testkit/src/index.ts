export * from './fixtures';
export * from './oracles';
export * from './random';
export * from './words';
