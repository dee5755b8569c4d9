import { checkIndex, checkIterable, MAX_UINT32 } from '@pal/helpers';

/** The sum of `log2(value + 1)`. An {@link SdcArray} takes at most twice that, and 1.3 bits a value. */
export function logSum(values: Iterable<number>): number {
  checkIterable('values', values);
  let sum = 0;
  for (const value of values) {
    checkIndex('value', value, MAX_UINT32);
    sum += Math.log2(value + 1);
  }
  return sum;
}

/**
 * Whether an array is smooth: its values are less than its length, and `min(A[i], A[j]) <= j - i`
 * for all `i < j`. Large values then lie far apart, and the log-sum is linear in the length.
 * Takes linear time.
 */
export function isSmooth(values: Iterable<number>): boolean {
  checkIterable('values', values);
  // A value need only be checked against the nearest one on each side that is as large.
  // The stack holds the decreasing values that have not met theirs on the right.
  const stack: { index: number; value: number }[] = [];
  let smooth = true;
  let index = 0;
  for (const value of values) {
    checkIndex('value', value, MAX_UINT32);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      if (Math.min(top.value, value) > index - top.index) smooth = false;
      if (top.value > value) break;
      stack.pop();
    }
    stack.push({ index: index++, value });
  }
  return smooth && (index === 0 || stack[0].value < index);
}
