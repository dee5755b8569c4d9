/** A feature as any format gives it. */
import type { Span } from '@pal/manacher-compact';

export const STRANDS = ['+', '-', '.'] as const;

export type Strand = (typeof STRANDS)[number];

/** One stretch of a location. If it ends before it starts, it runs across the origin of a circle. */
export interface Segment extends Span {
  strand: Strand;
}

/** One segment of a chosen feature. */
export interface Part extends Segment {
  /** The parts of a joined location share this. */
  id: number;
  name: string;
  type: string;
  /** What a plasmid editor calls it, if that is not its name. */
  label: string | undefined;
}

/** Many parts, of which only the few that a hit meets are made into objects. */
export interface Parts {
  starts: Uint32Array;
  ends: Uint32Array;
  nameAt(place: number): string;
  strandAt(place: number): Strand;
  at(place: number): Part;
}

function readersOf(at: Parts['at']): Omit<Parts, 'starts' | 'ends'> {
  return { at, nameAt: (place) => at(place).name, strandAt: (place) => at(place).strand };
}

export function partsOf(parts: Part[]): Parts {
  return {
    starts: Uint32Array.from(parts, ({ start }) => start),
    ends: Uint32Array.from(parts, ({ end }) => end),
    ...readersOf((place) => parts[place]),
  };
}

export const NO_PARTS = /* @__PURE__ */ partsOf([]);

export function joinParts(first: Parts, second: Parts): Parts {
  const count = first.starts.length;
  if (count === 0 || second.starts.length === 0) return count === 0 ? second : first;
  return {
    starts: Uint32Array.from([...first.starts, ...second.starts]),
    ends: Uint32Array.from([...first.ends, ...second.ends]),
    ...readersOf((place) => (place < count ? first.at(place) : second.at(place - count))),
  };
}

/** Whether a type is `gene`, or one such as `pseudogene` and `ncRNA_gene`. */
export function isGene(type: string): boolean {
  return /gene$/i.test(type);
}
