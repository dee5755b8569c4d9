import { readerOf } from '@pal/helpers';
import { BOTH } from '../base/layout';
import { LongCenters } from '../tents/long-centers';
import { PlaneText } from './plane-text';
import { PlaneWriter } from './plane-writer';
import { Recolorer } from './recolor';
import { Scan } from './scan';
import { Sieve } from './sieve';
import { Witness } from './witness';

const KEPT: object[] = [];

/**
 * Keeps an empty instance of each class that a build or a scan uses. When the last instance of a
 * class is collected, V8 discards the code that it optimized for it, and the next build runs some
 * 20 ms longer.
 */
export function keepShapes(): void {
  if (KEPT.length > 0) return;
  const readers = [[], '', '\u{10000}'].map(readerOf);
  const writer = new PlaneWriter(0);
  const witness = new Witness(0, { planes: writer.finish(), alphabet: new Uint32Array(0) });
  const sieve = new Sieve(witness.planes, BOTH);
  const queries = { length: 0, witness, radius: () => 0, radiusFrom: () => 0 };
  const scan = new Scan(queries, 0, 0, new Uint32Array(0));
  KEPT.push(
    ...readers,
    new PlaneText(0, witness.planes),
    writer,
    sieve,
    scan,
    new Recolorer(),
    new LongCenters(readers[0], witness),
  );
}
