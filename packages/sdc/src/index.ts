export { isSmooth, logSum } from './measures';
export { SdcArray } from './sdc-array';
export { SdcBuilder } from './sdc-builder';
export type { SdcArrayData } from './sdc-data';
