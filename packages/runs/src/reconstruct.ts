import { MAX_SYMBOLS, outOfRange, show } from '@pal/helpers';
import { manacher } from './manacher';

/** Checks that there is a radius for each center, and that none reaches past an end of the text. */
function checkRadii(radii: ArrayLike<number>): void {
  if (!Array.isArray(radii) && !(ArrayBuffer.isView(radii) && 'length' in radii)) {
    throw new TypeError(`radii must be an array of integers, typed or plain, got ${show(radii)}`);
  }
  const last = radii.length - 1;
  if (last % 2 !== 0 || last > 2 * MAX_SYMBOLS) {
    throw new RangeError(
      `radii must have 2n + 1 elements, one for each center of up to ${MAX_SYMBOLS} symbols, got ${radii.length}`,
    );
  }
  for (let center = 0; center <= last; center++) {
    const radius = radii[center];
    const room = Math.min(center, last - center) >>> 1;
    if (typeof radius !== 'number' || radius >>> 0 !== radius || radius > room) {
      throw outOfRange(`the radius at center ${center}`, radius, 0, room);
    }
  }
}

/** The lowest bit that is not set. */
function lowestZero(bits: number): number {
  return 31 - Math.clz32(~bits & (bits + 1));
}

/**
 * A palindrome that covers a position from its left forces the symbol there. Otherwise each one that
 * stops just before it forbids the symbol that would have extended it, and the lowest other is taken.
 */
function lowestText(radii: ArrayLike<number>): Uint8Array {
  const text = new Uint8Array(radii.length >>> 1);
  // The leftmost center whose palindrome may still cover a position.
  let center = 0;
  for (let at = 0; at < text.length; at++) {
    // No text needs more than log₂(n − 1) + 2 letters, so a set of them fits a word.
    let forbidden = 0;
    for (; center <= 2 * at; center++) {
      const end = ((center + 1) >>> 1) + radii[center];
      if (end > at) break;
      if (end === at && center > at) forbidden |= 1 << text[center - at - 1];
    }
    text[at] = center <= 2 * at ? text[center - at - 1] : lowestZero(forbidden);
  }
  return text;
}

/**
 * A text whose Manacher array is `radii`, in linear time (I, Inenaga, Bannai and Takeda, 2010). Its
 * letters are 0, 1, 2 and so on, as few as any such text has. If there is no such text, a
 * `RangeError` names a center whose radius cannot go with the others.
 *
 * @example
 * reconstruct(manacher('xyyx')); // Uint8Array [0, 1, 1, 0]
 */
export function reconstruct(radii: ArrayLike<number>): Uint8Array {
  checkRadii(radii);
  const text = lowestText(radii);
  const found = manacher(text);
  for (let center = 0; center < found.length; center++) {
    if (found[center] !== radii[center]) {
      throw new RangeError(
        `no text has these radii: center ${center} has ${radii[center]}, where the others call for ${found[center]}`,
      );
    }
  }
  return text;
}
