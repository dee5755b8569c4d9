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
  at(place: number): Part;
}

export const NO_PARTS: Parts = {
  starts: /* @__PURE__ */ new Uint32Array(0),
  ends: /* @__PURE__ */ new Uint32Array(0),
  at(place) {
    throw new RangeError(`there is no part ${place}`);
  },
};

export function joinParts(first: Parts, second: Parts): Parts {
  const count = first.starts.length;
  if (count === 0 || second.starts.length === 0) return count === 0 ? second : first;
  return {
    starts: Uint32Array.from([...first.starts, ...second.starts]),
    ends: Uint32Array.from([...first.ends, ...second.ends]),
    at: (place) => (place < count ? first.at(place) : second.at(place - count)),
  };
}

/** Whether a type is `gene`, or one such as `pseudogene` and `ncRNA_gene`. */
export function isGene(type: string): boolean {
  return /gene(?:_segment)?$/i.test(type);
}
