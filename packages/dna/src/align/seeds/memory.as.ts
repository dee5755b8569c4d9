/** Hands out addresses, one after another. The caller grows the memory to `top` before they are used. */

export let top: usize = 0;

/** Gives up all from this address on. */
export function freeFrom(address: usize): void {
  top = address;
}

export function allocate(bytes: usize): usize {
  const address = top;
  top += (bytes + 63) & ~63;
  return address;
}

/** @inline */
export function wordAt(array: usize, index: i32): i32 {
  return load<i32>(array + 4 * index);
}

/** @inline */
export function setWord(array: usize, index: i32, value: i32): void {
  store<i32>(array + 4 * index, value);
}
