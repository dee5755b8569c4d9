import { checkIndex, checkIterable, classOf, MAX_UINT32, withRoom } from '@pal/helpers';

/** A caller's values as a checked array, which may be the caller's own. */
export function toUint32s(values: Iterable<number>): Uint32Array {
  if (classOf(values) === 'Uint32Array') return values as Uint32Array;
  checkIterable('values', values);
  let array = new Uint32Array(16);
  let length = 0;
  for (const value of values) {
    checkIndex('value', value, MAX_UINT32);
    array = withRoom(array, length + 1);
    array[length++] = value;
  }
  return array.subarray(0, length);
}
