// Bundled into the other pal packages from source. It is not published.
export { markRuns } from './boundary-locator';
export { describeRun, firstInternalCenter, lastInternalCenter, layerOf } from './descriptor';
export { PeriodFinder } from './period-finder';
export { RunCollector } from './run-collector';
export { readerOf, type SymbolReader } from './symbols';
