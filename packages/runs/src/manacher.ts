import { symbolsOf, type SymbolSequence } from '@pal/helpers';

/**
 * The radius of the maximal palindrome at each of the `2n + 1` centers, in linear time (Manacher,
 * 1975). The palindrome `[start, end)` has the center `start + end`.
 *
 * @example
 * manacher('abba'); // Uint32Array [0, 0, 0, 0, 2, 0, 0, 0, 0]
 */
export function manacher(text: SymbolSequence): Uint32Array {
  const symbols = symbolsOf(text);
  const n = symbols.length;
  const radii = new Uint32Array(2 * n + 1);
  // The palindrome that reaches furthest right so far: its center and its end.
  let pivot = 0;
  let reach = 0;
  for (let center = 1; center < 2 * n; center++) {
    const middle = (center + 1) >>> 1;
    let end = middle;
    if (middle < reach) {
      const mirrored = radii[pivot - (center - pivot)];
      if (mirrored < reach - middle) {
        radii[center] = mirrored;
        continue;
      }
      end = reach;
    }
    while (end < n && end < center && symbols[end] === symbols[center - end - 1]) end++;
    radii[center] = end - middle;
    pivot = center;
    reach = end;
  }
  return radii;
}
