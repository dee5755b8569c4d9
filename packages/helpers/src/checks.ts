/** Argument checks for the public edge. Each error gives the value it got. */

export const MAX_UINT32 = 0xffffffff;

/** The name of a value's built-in class. Unlike `instanceof`, it holds across realms. */
export function classOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** A short description of any value, for an error message. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (typeof value === 'bigint') return `${value}n`;
  return Object(value) === value ? classOf(value) : String(value);
}

export function outOfRange(name: string, value: unknown, min: number, max: number): RangeError {
  const range = max === Infinity ? `of at least ${min}` : `from ${min} to ${max}`;
  return new RangeError(
    max < min
      ? `${name} ${show(value)} is out of range: the structure is empty`
      : `${name} must be an integer ${range}, got ${show(value)}`,
  );
}

export function checkInteger(name: string, value: number, min: number, max: number): void {
  if (!(Number.isInteger(value) && value >= min && value <= max)) {
    throw outOfRange(name, value, min, max);
  }
}

/** As `checkInteger` from 0 to a `max` below 2^32, in the few instructions a hot path can spare. */
export function checkIndex(name: string, value: number, max: number): void {
  if (typeof value !== 'number' || value >>> 0 !== value || value > max) {
    throw outOfRange(name, value, 0, max);
  }
}

/** Checks a half-open range of a sequence of `length` items. */
export function checkRange(start: number, end: number, length: number): void {
  checkIndex('start', start, length);
  checkInteger('end', end, start, length);
}

export function checkChoice(name: string, value: unknown, choices: readonly string[]): void {
  if (!choices.includes(value as string)) {
    throw new RangeError(`${name} must be ${choices.map(show).join(' or ')}, got ${show(value)}`);
  }
}

export function checkIterable(name: string, value: unknown): void {
  if (typeof (value as Iterable<unknown> | null)?.[Symbol.iterator] !== 'function') {
    throw new TypeError(`${name} must be iterable, got ${show(value)}`);
  }
}

export function checkOptions(options: unknown): void {
  if (classOf(options) !== 'Object') {
    throw new TypeError(`options must be an object, got ${show(options)}`);
  }
}

/** Checks the class of an array and, if given, its length. */
export function checkArray(
  name: string,
  array: ArrayLike<unknown>,
  type: { name: string },
  length?: number,
): void {
  if (classOf(array) !== type.name) {
    throw new TypeError(
      `${name} must be ${type === Array ? 'an' : 'a'} ${type.name}, got ${show(array)}`,
    );
  }
  if (length !== undefined && array.length !== length) {
    throw new RangeError(`${name} must have ${length} elements, got ${array.length}`);
  }
}

/** The array that a caller gave for `count` results, checked, or else a new one. */
export function outputFor(count: number, out: Uint32Array | undefined): Uint32Array {
  if (out === undefined) return new Uint32Array(count);
  checkArray('out', out, Uint32Array);
  checkInteger('out.length', out.length, count, Infinity);
  return out;
}

/**
 * Checks an array that a structure never leaves empty, which it is once its buffer is transferred.
 * A hot path needs the length anyway, for the bounds of its reads.
 */
export function checkAttached(array: { length: number }): void {
  if (array.length === 0) throw detached();
}

function detached(): TypeError {
  return new TypeError(
    'the buffers of this structure were transferred: post toData() without a transfer list',
  );
}

/** Checks that plain data came from `toData` of the given class. */
export function checkData(data: { type: string }, type: string): void {
  if (data?.type !== type) {
    throw new TypeError(`data must come from ${type}'s toData, got ${show(data?.type ?? data)}`);
  }
}
