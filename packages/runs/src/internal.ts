// Shared with the other pal packages. No part of the public API.
export { markRuns } from './boundary-locator';
export { describeRun, firstInternalCenter, lastInternalCenter, layerOf } from './descriptor';
export { PeriodFinder } from './period-finder';
export { RunCollector } from './run-collector';
export { readerOf, type SymbolReader } from './symbols';
