export { CompactManacher, type BuildOptions, type CompactManacherData } from './compact-manacher';
export type { Inspection, PackedInspection, PaperInspection, Step, Tent } from './inspection';
export type { LayoutName, Span } from './layout';
export type { PackedData } from './packed/packed-layout';
export type { TentsData } from './packed/tents';
export type { WitnessData } from './packed/witness';
export type { PaperData } from './paper/paper-layout';
export type { PalindromeFilter } from './queries/matches';
export { MAX_SYMBOLS, type SymbolSequence } from '@pal/runs';
