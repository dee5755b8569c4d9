/** A hit folded in two: its columns from the outer ends inward, and its loop. */

export const GAP = '…';
const [BASES, COMPLEMENTS] = ['ACGTURYKMBVDH', 'TGCAAYRMKVBHD'];

/**
 * A `loose` pair is a wobble pair or has an ambiguity code. A `bulge` has a base on one side only.
 * A `gap` stands for columns that are left out.
 */
export type Bond = 'match' | 'loose' | 'mismatch' | 'bulge' | 'gap';

const BONDS: Record<string, Bond> = {
  '=': 'match',
  M: 'loose',
  X: 'mismatch',
  I: 'bulge',
  D: 'bulge',
};

/** The empty side of a bulge is an empty string. */
export interface Pair {
  left: string;
  right: string;
  bond: Bond;
}

export interface Stem {
  /** From the outside in. */
  pairs: Pair[];
  loop: string[];
  /** How many columns of each kind the whole hit has. Under `gap` is how many are left out. */
  counts: Record<Bond, number>;
}

/** A hit to fold. */
export interface Strand {
  /** Its columns from the outside in. `I` is a base of the left arm alone, and `D` one of the right. */
  cigar: string;
  /** The symbols from its start to its end. */
  length: number;
  symbolAt(offset: number): string;
  /** A hit of the minus strand folds there, so that is the strand whose bases are shown. */
  isMinus?: boolean;
}

/** The most columns, and the most symbols of the loop, that are kept. */
export interface FoldLimits {
  pairs: number;
  loop: number;
}

/** A loop that does not fit is cut to this many symbols, since a large circle then says no more. */
const CUT_LOOP = 21;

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
  for (let reach = most; reach > 0 && anchors.length <= most; reach--) {
    const shown = near(count, anchors, reach);
    if (shown.length <= most) return shown;
  }
  return abridge(count, most);
}

function onItsStrand(strand: Strand): Strand {
  if (!strand.isMinus) return strand;
  return {
    cigar: strand.cigar.replace(/[ID]/g, (letter) => (letter === 'I' ? 'D' : 'I')),
    length: strand.length,
    symbolAt(offset) {
      const base = strand.symbolAt(strand.length - 1 - offset);
      return COMPLEMENTS[BASES.indexOf(base)] ?? base;
    },
  };
}

export function fold(strand: Strand, room: FoldLimits): Stem {
  const { cigar, length, symbolAt } = onItsStrand(strand);
  const columns = cigar.replace(/(\d+)(\D)/g, (_, count, letter) => letter.repeat(Number(count)));
  const flaws = Array.from(columns.matchAll(/[XID]/g), ({ index }) => index);
  const shown = abridge(columns.length, room.pairs, flaws);
  const kept = new Map<number | undefined, Pair>(
    shown.map((column) => [column, { left: GAP, right: GAP, bond: 'gap' }]),
  );
  const counts = { match: 0, loose: 0, mismatch: 0, bulge: 0, gap: 0 };
  let [from, to] = [0, length];
  for (let column = 0; column < columns.length; column++) {
    const letter = columns[column];
    const [hasLeft, hasRight, bond] = [letter !== 'D', letter !== 'I', BONDS[letter]];
    if (kept.has(column)) {
      const [left, right] = [hasLeft ? symbolAt(from) : '', hasRight ? symbolAt(to - 1) : ''];
      kept.set(column, { left, right, bond });
    } else counts.gap++;
    counts[bond]++;
    if (hasLeft) from++;
    if (hasRight) to--;
  }
  const loop = abridge(
    to - from,
    to - from > room.loop ? Math.min(room.loop, CUT_LOOP) : room.loop,
  );
  return {
    pairs: shown.map((column) => kept.get(column) as Pair),
    loop: loop.map((i) => (i === undefined ? GAP : symbolAt(from + i))),
    counts,
  };
}
