/** What is drawn of one hit. */
import type { Hit, IndexedRecord, Query } from '@pal/pipeline';
import { glyphAt } from '../base/words';

/** The most pairs and loop symbols that are drawn. A mirror repeat lies flat, so it has room for fewer. */
const FOLDED = { pairs: 25, loop: 25 };
const FLAT = { pairs: 16, loop: 9 };
const [BASES, COMPLEMENTS] = ['ACGTURYKMBVDH', 'TGCAAYRMKVBHD'];
export const GAP = '…';

/** A `loose` pair is a wobble pair or has an ambiguity code. A `gap` stands for pairs left out. */
export type Bond = 'match' | 'loose' | 'mismatch' | 'gap';

export interface Pair {
  left: string;
  right: string;
  bond: Bond;
}

export interface Stem {
  /** From the outside in. */
  pairs: Pair[];
  loop: string[];
}

/** The bond that a mark of `pairing` stands for. */
export function bondOf(mark: string | undefined): Bond {
  return mark === ' ' ? 'mismatch' : mark === ':' ? 'loose' : 'match';
}

/** Only a hit that counts its mismatches can have any pair but a match. */
export function pairingOf(record: IndexedRecord, hit: Hit, query: Query): string {
  return (hit.mismatches !== undefined && record.hasText && record.pairing?.(hit, query)) || '';
}

type Offsets = (number | undefined)[];

/** Of `count` offsets, those within reach of an end or an anchor, and nothing for each gap. */
function near(count: number, anchors: number[], reach: number): Offsets {
  const shown: Offsets = [];
  let next = 0;
  for (const anchor of [0, ...anchors, count - 1]) {
    if (anchor - reach > next + 1) {
      shown.push(undefined);
      next = anchor - reach;
    }
    while (next <= Math.min(count - 1, anchor + reach)) shown.push(next++);
  }
  return shown;
}

/** At most `most` of `count` offsets. The anchors are among them, unless they are too many. */
function abridge(count: number, most: number, anchors: number[] = []): Offsets {
  for (let reach = most; reach > 0; reach--) {
    const shown = near(count, anchors, reach);
    if (shown.length <= most) return shown;
  }
  return abridge(count, most);
}

/** A hit of the minus strand folds there, so that is the strand whose bases are given. */
export function stemOf(record: IndexedRecord, hit: Hit, query: Query): Stem {
  const { start, end } = record.toSymbols(hit);
  const most = record.mode === 'mirror' ? FLAT : FOLDED;
  const glyph = (offset: number | undefined): string => {
    if (offset === undefined) return GAP;
    if (!record.hasText) return '·';
    if (hit.strand !== '-') return glyphAt(record, start + offset);
    const base = glyphAt(record, end - 1 - offset);
    return COMPLEMENTS[BASES.indexOf(base)] ?? base;
  };
  const pairing = pairingOf(record, hit, query);
  const mismatches = Array.from(pairing.matchAll(/ /g), ({ index }) => index);
  const pairs = abridge(hit.arm, most.pairs, mismatches);
  return {
    pairs: pairs.map((i) =>
      i === undefined
        ? { left: GAP, right: GAP, bond: 'gap' }
        : { left: glyph(i), right: glyph(end - start - 1 - i), bond: bondOf(pairing[i]) },
    ),
    loop: abridge(hit.loop, most.loop).map((i) => glyph(i === undefined ? i : hit.arm + i)),
  };
}
