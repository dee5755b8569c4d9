import type { Hit, IndexedRecord } from '@pal/pipeline';
import { glyphAt } from '../base/words';

/** The most pairs and loop symbols that are drawn. */
const PAIRS = 21;
const LOOP = 25;
export const GAP = '…';

/** A hit's symbols: each arm from the outside in, and the loop. Long ones have a `GAP`. */
export interface Stem {
  left: string[];
  right: string[];
  loop: string[];
}

export function stemOf(record: IndexedRecord, hit: Hit): Stem {
  const { start, end } = record.toSymbols(hit);
  const glyphs = (from: number, step: number, count: number, most: number): string[] =>
    Array.from({ length: Math.min(count, most) }, (_, i) => {
      if (count > most && i === most >> 1) return GAP;
      const offset = count > most && i > most >> 1 ? count - most + i : i;
      return record.hasText ? glyphAt(record, from + step * offset) : '·';
    });
  return {
    left: glyphs(start, 1, hit.arm, PAIRS),
    right: glyphs(end - 1, -1, hit.arm, PAIRS),
    loop: glyphs(start + hit.arm, 1, hit.loop, LOOP),
  };
}
