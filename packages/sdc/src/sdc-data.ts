/** Values from one sampled marker to the next, as a shift. Fewer cost space and shorten a scan. */
export const BLOCK_SHIFT = 6;
/** Values in a superblock, as a shift: the most whose markers, 33 bits at worst, span 16 bits. */
export const SUPER_SHIFT = 10;
/** The payload of the largest value. */
export const MAX_WIDTH = 32;

/** An SDC array as plain data. */
export interface SdcArrayData {
  type: 'SdcArray';
  length: number;
  /** For each value a one, then a zero for each bit of its payload. A last one closes the stream. */
  markers: Uint32Array;
  /** For each value, the bits of `value + 1` below the highest. */
  payload: Uint32Array;
  /** The word of `markers` that holds the marker of every 1,024th value. */
  supers: Uint32Array;
  /** The marker of every 64th value, in bits from the start of its superblock's word. */
  blocks: Uint16Array;
}
