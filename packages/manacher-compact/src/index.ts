export { CompactManacher, type BuildOptions } from './compact-manacher';
export type { CompactManacherData } from './layouts';
export type {
  Inspection,
  PackedInspection,
  PaperInspection,
  QueryStep,
  ReplayBlock,
  ReplayInspection,
  ReplayToken,
  Tent,
} from './base/inspection';
export type { LayoutName } from './base/layout';
export type { TextParts } from './base/paged-reader';
export type { Span } from './base/span';
export type { PackedIndexData } from './packed/packed-layout';
export type { PlanesData } from './packed/planes';
export type { TentsData } from './tents/tents';
export type { WitnessData } from './packed/witness';
export type { PaperIndexData } from './paper/paper-layout';
export type { TokensData } from './replay/blocks';
export type { ReplayIndexData } from './replay/replay-layout';
export type { PalindromeFilter, PalindromeQuery } from './queries/matches';
export { MAX_SYMBOLS, type SymbolSequence } from '@pal/runs';
