/** 1 for 0 and otherwise 0, with no branch. */
export function isZero(bits: number): number {
  return Math.clz32(bits) >>> 5;
}
