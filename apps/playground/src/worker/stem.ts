/** What is drawn of one hit. */
import type { Hit, IndexedRecord, Query } from '@pal/pipeline';
import { glyphAt } from '../base/words';

/** The most pairs and loop symbols that are drawn. A mirror repeat lies flat, so it has room for fewer. */
const FOLDED = { pairs: 25, loop: 25 };
const FLAT = { pairs: 16, loop: 9 };
/** With up to this many mismatches, a long stem is cut only between them. */
const FEW_MISMATCHES = 3;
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

/** At most `most` of `count` offsets: those near an end or an anchor, and nothing for each gap. */
function abridge(count: number, most: number, anchors: number[] = []): (number | undefined)[] {
  if (count <= most) return Array.from({ length: count }, (_, offset) => offset);
  const reach = Math.floor((most - 2 - anchors.length * 2 - 1) / (2 * anchors.length + 2));
  const shown: (number | undefined)[] = [];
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
  const pairs = abridge(hit.arm, most.pairs, mismatches.length > FEW_MISMATCHES ? [] : mismatches);
  return {
    pairs: pairs.map((i) =>
      i === undefined
        ? { left: GAP, right: GAP, bond: 'gap' }
        : { left: glyph(i), right: glyph(end - start - 1 - i), bond: bondOf(pairing[i]) },
    ),
    loop: abridge(hit.loop, most.loop).map((i) => glyph(i === undefined ? i : hit.arm + i)),
  };
}
