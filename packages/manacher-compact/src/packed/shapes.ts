import { readerOf } from '@pal/helpers';
import { BOTH } from '../base/layout';
import { LongCenters } from './long-centers';
import { PlaneWriter } from './plane-writer';
import { Painter } from './recolor';
import { Sieve } from './sieve';
import { Witness } from './witness';

const KEPT: object[] = [];

/**
 * Keeps an empty instance of each class that a build uses. When the last instance of a class is
 * collected, V8 discards the code that it optimized for it, and the next build runs some 20 ms longer.
 */
export function keepShapes(): void {
  if (KEPT.length > 0) return;
  const readers = [[], '', '\u{10000}'].map(readerOf);
  const writer = new PlaneWriter(0);
  const witness = new Witness(0, { planes: writer.finish(), alphabet: new Uint32Array(0) });
  const sieve = new Sieve(witness.planes, BOTH);
  KEPT.push(...readers, writer, sieve, new Painter(), new LongCenters(readers[0], witness));
}
