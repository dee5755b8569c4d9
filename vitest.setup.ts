import { expect } from 'vitest';

/** Whether two values are the same plain data: primitives, arrays, typed arrays and plain objects. */
function isSameData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  const prototype: unknown = Object.getPrototypeOf(a);
  if (prototype !== Object.getPrototypeOf(b)) return false;
  if (Array.isArray(a) || (ArrayBuffer.isView(a) && 'length' in a)) {
    return haveSameItems(a as ArrayLike<unknown>, b as ArrayLike<unknown>);
  }
  return prototype === Object.prototype && haveSameFields(a, b);
}

function haveSameItems(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!isSameData(a[i], b[i])) return false;
  return true;
}

function haveSameFields(a: object, b: object): boolean {
  const keys = Reflect.ownKeys(a);
  return (
    keys.length === Reflect.ownKeys(b).length &&
    keys.every((key) => key in b && isSameData(Reflect.get(a, key), Reflect.get(b, key)))
  );
}

// `toEqual` is slow on long arrays. This accepts those that are plainly equal, and leaves it the rest.
expect.addEqualityTesters([(a, b) => isSameData(a, b) || undefined]);
