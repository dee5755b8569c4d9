/** The longest typed array at any depth of some plain data. */
export function largestArray(data: unknown): ArrayLike<number> {
  if (ArrayBuffer.isView(data)) return data as Uint8Array;
  let largest: ArrayLike<number> = [];
  if (typeof data !== 'object' || data === null) return largest;
  for (const part of Object.values(data)) {
    const array = largestArray(part);
    if (array.length > largest.length) largest = array;
  }
  return largest;
}
