/** What the radii come to in forms that cannot be queried. */
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import type { PlainArray } from './baselines';

/** The zero-order entropy of all the radii together, in bits. */
function entropyOf(radii: Uint32Array): number {
  const counts = new Map<number, number>();
  for (const radius of radii) counts.set(radius, (counts.get(radius) ?? 0) + 1);
  let bits = 0;
  for (const count of counts.values()) bits += count * Math.log2(radii.length / count);
  return bits;
}

/** Bits a symbol. Each compressor is at its best setting, and gets the radii past 255 for nothing. */
export function compressedSizes({ array, length }: PlainArray): Record<string, number> {
  const bytes = Uint8ClampedArray.from(array);
  const params = { [constants.BROTLI_PARAM_QUALITY]: constants.BROTLI_MAX_QUALITY };
  return {
    entropy: entropyOf(array) / length,
    gzip: (8 * gzipSync(bytes, { level: constants.Z_BEST_COMPRESSION }).length) / length,
    Brotli: (8 * brotliCompressSync(bytes, { params }).length) / length,
  };
}
