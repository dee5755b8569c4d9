import { checkInteger, checkIterable, MAX_UINT32, withRoom } from '@pal/helpers';

function checkValue(value: number): void {
  checkInteger('value', value, 0, Number.MAX_SAFE_INTEGER);
}

/** Copies an iterable into 4 bytes a value, or into 8 once a value needs them. */
function collect(values: Iterable<number>): ArrayLike<number> {
  let array: Uint32Array | Float64Array = new Uint32Array(16);
  let length = 0;
  for (const value of values) {
    checkValue(value);
    if (value > MAX_UINT32 && array instanceof Uint32Array) array = new Float64Array(array);
    array = withRoom(array, length + 1);
    array[length++] = value;
  }
  return array.subarray(0, length);
}

/** A caller's nondecreasing integers up to 2^53 − 1 as a checked array, which may be its own. */
export function toSorted(values: Iterable<number>): ArrayLike<number> {
  checkIterable('values', values);
  const isIndexed = Array.isArray(values) || ArrayBuffer.isView(values);
  const array = isIndexed ? (values as ArrayLike<number>) : collect(values);
  for (let i = 0, last = 0; i < array.length; last = array[i++]) {
    checkValue(array[i]);
    if (array[i] < last) {
      throw new RangeError(`values must not decrease, got ${array[i]} after ${last} at index ${i}`);
    }
  }
  return array;
}
