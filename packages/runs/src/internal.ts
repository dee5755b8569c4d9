// Bundled into the other pal packages from source. It is not published.
export { describeRun, layerOf } from './descriptor';
export { LocatorWriter } from './locator-writer';
export { PeriodFinder } from './period-finder';
export { RunCollector } from './run-collector';
export { readerOf, type SymbolReader } from './symbols';
