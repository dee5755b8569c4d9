/** Checks that a saved index is one of DNA, and that a sequence belongs to it. */
import type { CompactManacher, PackedIndexData } from '@pal/manacher-compact';
import { UNPAIRED } from './search/alphabet';

/** Refuses a `packed` index of anything but encoded bases. A `paper` one cannot tell. */
export function checkBases(index: CompactManacher): void {
  if (index.layout !== 'packed') return;
  const { alphabet } = (index.toData() as PackedIndexData).witness;
  if (!index.holdsText || alphabet.some((symbol) => symbol > UNPAIRED + 1)) {
    throw new TypeError('index must be that of a DnaIndex, but it was built from other symbols');
  }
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
