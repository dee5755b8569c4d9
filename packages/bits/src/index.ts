export { BitVector, type BitVectorData, type BitVectorDirectory } from './bit-vector';
export { BitVectorBuilder } from './bit-vector-builder';
export { EliasFano, type EliasFanoData } from './elias-fano';
export { PackedArray, type PackedArrayData } from './packed-array';
export type { RankData } from './rank';
export type { SelectData } from './select';
