/** What `pipeline` shares with this package. It is bundled from source, and is not published. */
export { FLAT_FILE, type FlatFileHooks } from './formats/flat-file-hooks';
export * from './formats/residues';
export { snapGenePackets } from './formats/snapgene';
export { ALIGN_OPTIONS } from './align/options';
export type { AlignPlan } from './align/plan';
export { applyFilters, filtersIn, NO_ARMS } from './filters/apply';
export type { Filter, FilterInput } from './filters/filter';
export { FILTERS, type FilterColumns, type FilterOptions } from './filters/table';
export { FOLD_OPTIONS } from './folds/options';
export { checkValue, needForBases } from './options/check';
export { WOBBLE_OPTIONS } from './options/shared';
export type * from './options/table';
export { REPEAT_OPTIONS } from './repeats/options';
