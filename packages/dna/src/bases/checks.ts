/** Checks that a saved index is one of DNA, and that a sequence belongs to it. */
import type { CompactManacher, PackedIndexData } from '@pal/manacher-compact';
import { SYMBOL_COUNT, UNPAIRED } from './alphabet';

/** The distinct symbols of a `packed` index that holds its text. */
function symbolsUsed(index: CompactManacher): Uint32Array {
  return (index.toData() as PackedIndexData).witness.alphabet;
}

/** Refuses a `packed` index of anything but encoded bases. The other layouts cannot tell. */
export function checkBases(index: CompactManacher): void {
  if (index.layout !== 'packed') return;
  if (!index.holdsText || symbolsUsed(index).some((symbol) => symbol >= SYMBOL_COUNT)) {
    throw new TypeError('index must be that of a DnaIndex, but it was built from other symbols');
  }
}

/** Whether a `packed` index of bases has anything but the four. */
export function hasUnpaired(index: CompactManacher): boolean {
  return symbolsUsed(index).some((symbol) => symbol >= UNPAIRED);
}

/** How many centers show that a sequence belongs to an index. */
const SAMPLED_CENTERS = 1024;

export function checkAlike(index: CompactManacher, other: CompactManacher): void {
  // An odd step visits centers of both kinds.
  const step = ((2 * index.length) / SAMPLED_CENTERS) | 1;
  for (let center = 0; center <= 2 * index.length; center += step) {
    if (index.radius(center) !== other.radius(center)) {
      throw new RangeError(`sequence must be the one indexed, but differs around center ${center}`);
    }
  }
}
