/** The features of a record as a map draws them. */
import type { FeatureSource, MapFeature, Mark } from '@pal/drawing';
import type { Span } from '@pal/manacher-compact';
import { isGene, type Part } from '../features/feature';
import type { FeatureIndex } from '../features/feature-index';
import { escapeControls } from '../format/escape';

/** On a circle, parts that lie more than this share of it apart are not joined by a line. */
const FAR_APART = 1 / 20;

/** Parts of one feature that follow each other on one strand, and where they lie from left to right. */
interface Chain {
  members: Part[];
  parts: Span[];
}

/** The bases from one part to the next in the direction of their strand, or less than 0 if it goes back. */
function gapBetween(last: Part, next: Part, circle: number | undefined): number {
  const gap = next.strand === '-' ? last.start - next.end : next.start - last.end;
  return gap < 0 && circle !== undefined ? gap + circle : gap;
}

function follows(last: Part, next: Part, circle: number | undefined): boolean {
  if (last.id !== next.id || last.name !== next.name || last.strand !== next.strand) return false;
  const gap = gapBetween(last, next, circle);
  return gap >= 0 && gap <= FAR_APART * (circle ?? Infinity);
}

/** Past the origin of a circle, places go on from its length. */
function chainOf(members: Part[], circle: number | undefined): Chain {
  if (members[0].strand === '-') members.reverse();
  const parts = members.map(({ start, end }) => {
    const shift = start < members[0].start ? (circle ?? 0) : 0;
    return { start: start + shift, end: end + shift };
  });
  return { members, parts };
}

function chainsOf({ parts, circle }: FeatureIndex, isRing: boolean): Chain[] {
  const groups: Part[][] = [];
  for (const [i, part] of parts.entries()) {
    const isNext = i > 0 && follows(parts[i - 1], part, isRing ? circle : undefined);
    if (isNext) groups[groups.length - 1].push(part);
    else groups.push([part]);
  }
  return groups.map((members) => chainOf(members, circle));
}

export class MapFeatures implements FeatureSource {
  readonly #index: FeatureIndex;
  /** The strength of the strongest hit that touches a part. */
  readonly #touched = new Map<Part, number>();

  constructor(index: FeatureIndex) {
    this.#index = index;
  }

  touch(mark: Mark): void {
    for (const part of this.#index.around(mark).touched)
      this.#touched.set(part, Math.max(mark.strength, this.#touched.get(part) ?? 0));
  }

  inView({ start, end }: Span): MapFeature[] {
    const isRing = end - start === this.#index.circle;
    return chainsOf(this.#index, isRing)
      .filter(({ parts }) => parts[0].start < end && parts[parts.length - 1].end > start)
      .map((chain) => this.#featureOf(chain));
  }

  #featureOf({ members, parts }: Chain): MapFeature {
    const [{ name, label, type, strand }] = members;
    const touchedBy = members.reduce(
      (most, part) => Math.max(most, this.#touched.get(part) ?? 0),
      0,
    );
    // The rows give the name, and the user knows the label from a plasmid editor.
    const shown = escapeControls(label === undefined ? name : `${label} (${name})`);
    return { name: shown, strand, parts, touchedBy, isGene: isGene(type) && label === undefined };
  }
}
