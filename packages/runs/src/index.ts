export { BoundaryLocator, type LocatorLayer } from './boundary-locator';
export { describeRun, internalCenters, repeatCenters, type PalindromicRun } from './descriptor';
export { findRuns, iterateRuns } from './find-runs';
export type { BoundaryLocatorData, RadiusSource } from './locator-writer';
export { manacher } from './manacher';
export { iteratePalindromicRuns, palindromicRuns } from './palindromic-runs';
export { centerPeriods, periodicCenters } from './periods';
export type { Run, RunOptions } from './run';
export { MAX_SYMBOLS, type SymbolSequence } from '@pal/helpers';
