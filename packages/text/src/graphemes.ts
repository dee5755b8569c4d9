import { BitVector } from '@pal/bits';
// Intl.Segmenter takes quadratic time in V8, and its rules change with the platform.
import { countGraphemes, splitGraphemes } from 'unicode-segmenter/grapheme';
import { BMP, type Symbols } from './symbols';

/** Clusters of several code points are numbered from here, just past Unicode, as they first appear. */
const FIRST_CLUSTER = 0x110000;

function codePointsIn(cluster: string): number {
  let count = 0;
  for (let unit = 0; unit < cluster.length; count++)
    unit += (cluster.codePointAt(unit) ?? 0) < BMP ? 1 : 2;
  return count;
}

/** The grapheme clusters of a text of `length` code points. Nothing if each is one code point. */
export function graphemesOf(text: string, length: number): Symbols | undefined {
  const total = countGraphemes(text);
  if (total === length) return undefined;
  const symbols = new Uint32Array(total);
  const starts = new Uint32Array((length >>> 5) + 1);
  const numbers = new Map<string, number>();
  const numberOf = (cluster: string): number => {
    let number = numbers.get(cluster);
    if (number === undefined) numbers.set(cluster, (number = FIRST_CLUSTER + numbers.size));
    return number;
  };
  let count = 0;
  let position = 0;
  for (const cluster of splitGraphemes(text)) {
    const size = codePointsIn(cluster);
    symbols[count++] = size === 1 ? (cluster.codePointAt(0) ?? 0) : numberOf(cluster);
    starts[position >>> 5] |= 1 << position;
    position += size;
  }
  const kept = BitVector.fromWords(starts, length);
  return { symbols, kept, breaks: kept };
}
