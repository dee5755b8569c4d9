export { BoundaryLocator, type BoundaryLocatorData, type LocatorLayer } from './boundary-locator';
export { internalCenters, repeatCenters, type PalindromicRun } from './descriptor';
export { findRuns, iterateRuns, type Run, type RunOptions } from './find-runs';
export { manacher } from './manacher';
export { iteratePalindromicRuns, palindromicRuns } from './palindromic-runs';
export { centerPeriods, periodicCenters } from './periods';
export { MAX_SYMBOLS, type SymbolSequence } from './symbols';
