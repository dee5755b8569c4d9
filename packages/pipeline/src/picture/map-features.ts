/** The features of a record as a map draws them. */
import type { FeatureSource, MapFeature, Mark } from '@pal/drawing';
import type { Span } from '@pal/manacher-compact';
import { isGene, type Part } from '../features/feature';
import type { FeatureIndex } from '../features/feature-index';
import { escapeControls } from '../format/escape';

/** On a circle, parts that lie more than this share of it apart are not joined by a line. */
const FAR_APART = 1 / 20;

/** A part, and the strength of the strongest hit that touches it. */
type Touched = Part & { touchedBy: number };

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

/** Groups the parts of one feature that follow each other on one strand. */
function chainsOf(parts: Touched[], circle: number | undefined): Touched[][] {
  const chains: Touched[][] = [];
  for (const [i, part] of parts.entries()) {
    if (i > 0 && follows(parts[i - 1], part, circle)) chains[chains.length - 1].push(part);
    else chains.push([part]);
  }
  return chains;
}

/** Past the origin of a circle, places go on from its length. */
function featureOf(chain: Touched[], circle: number = 0): MapFeature {
  const [{ name, label, type, strand }] = chain;
  if (strand === '-') chain.reverse();
  const parts = chain.map(({ start, end }) => {
    const shift = start < chain[0].start ? circle : 0;
    return { start: start + shift, end: end + shift };
  });
  const touchedBy = chain.reduce((most, part) => Math.max(most, part.touchedBy), 0);
  // The rows give the name, and the user knows the label from a plasmid editor.
  const shown = escapeControls(label === undefined ? name : `${label} (${name})`);
  return { name: shown, strand, parts, touchedBy, isGene: isGene(type) && label === undefined };
}

export class MapFeatures implements FeatureSource {
  readonly #index: FeatureIndex;
  /** For each part, the strength of the strongest hit that touches it. */
  readonly #touchedBy: Float64Array;

  constructor(index: FeatureIndex) {
    this.#index = index;
    this.#touchedBy = new Float64Array(index.parts.starts.length);
  }

  touch(mark: Mark): void {
    for (const place of this.#index.around(mark).touched)
      this.#touchedBy[place] = Math.max(mark.strength, this.#touchedBy[place]);
  }

  inView({ start, end }: Span): MapFeature[] {
    const { starts, ends, at } = this.#index.parts;
    const circle = end - start === this.#index.circle ? end : undefined;
    const parts = [...starts.keys()]
      .filter((place) => starts[place] < end && ends[place] > start)
      .map((place) => Object.assign(at(place), { touchedBy: this.#touchedBy[place] }));
    return chainsOf(parts, circle).map((chain) => featureOf(chain, circle));
  }
}
