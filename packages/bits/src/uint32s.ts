import {
  checkIndex,
  checkInteger,
  checkIterable,
  classOf,
  MAX_UINT32,
  withRoom,
} from '@pal/helpers';

/**
 * A caller's integers from 0 to `max` as a checked array, which may be the caller's own. If `max` is
 * `Infinity`, those past 32 bits become the largest that fits.
 */
export function toUint32s(
  values: Iterable<number>,
  name: string = 'value',
  max: number = MAX_UINT32,
): Uint32Array {
  if (classOf(values) === 'Uint32Array') {
    if (max < MAX_UINT32) checkAll(values as Uint32Array, name, max);
    return values as Uint32Array;
  }
  checkIterable(`${name}s`, values);
  if (Array.isArray(values) || ArrayBuffer.isView(values)) {
    return copyAll(values as ArrayLike<number>, name, max);
  }
  let array = new Uint32Array(16);
  let length = 0;
  for (const value of values) {
    array = withRoom(array, length + 1);
    array[length++] = checked(value, name, max);
  }
  return array.subarray(0, length);
}

function checked(value: number, name: string, max: number): number {
  checkInteger(name, value, 0, max);
  return Math.min(value, MAX_UINT32);
}

function checkAll(values: Uint32Array, name: string, max: number): void {
  for (let i = 0; i < values.length; i++) checkIndex(name, values[i], max);
}

/** Several times as fast as an iterator. */
function copyAll(values: ArrayLike<number>, name: string, max: number): Uint32Array {
  const array = new Uint32Array(values.length);
  for (let i = 0; i < array.length; i++) array[i] = checked(values[i], name, max);
  return array;
}
