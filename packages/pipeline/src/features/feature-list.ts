/** The features of one record, as they are read, and the choice among them. */
import { detached, nameOf, type Attributes, type Part, type Segment } from './feature';
import { Ownership } from './ownership';
import type { FeatureTypes } from './types';

/** The parts of a circle's features, cut in two where they cross the origin. */
function onCircle(parts: Part[], length: number): Part[] {
  if (parts.every(({ start, end }) => start <= end && end <= length)) return parts;
  return parts.flatMap((part) => {
    const { start, strand } = part;
    const end = part.end < start ? part.end + length : part.end;
    if (end <= length || end > start + length || end > 2 * length) return [part];
    if (start >= length) return [{ ...part, start: start - length, end: end - length }];
    const halves = [
      { ...part, end: length },
      { ...part, start: 0, end: end - length },
    ];
    return strand === '-' ? halves.reverse() : halves;
  });
}

export class FeatureList {
  /** Whether the file says that the record is a circle. */
  isCircle = false;
  readonly types: FeatureTypes;
  readonly #parts: Part[] = [];
  readonly #ownership = new Ownership();
  #count = 0;

  constructor(types: FeatureTypes) {
    this.types = types;
  }

  /** The segments come in the order in which they are transcribed. */
  add(typeName: string, attributes: Attributes, segments: Segment[]): void {
    const type = this.types.get(typeName);
    const id = this.#count++;
    const isChosen = type.isListed ?? !this.#ownership.add(id, type, attributes, segments);
    if (!isChosen) return;
    const name = detached(nameOf(type.name, attributes));
    const label = attributes.label && attributes.label !== name ? attributes.label : undefined;
    for (const { start, end, strand } of segments)
      this.#parts.push({ start, end, strand, id, name, type: type.name, label });
  }

  /** Whether it has more than its record's `source`. A choice of types that leaves none does not count. */
  hasAny(length: number): boolean {
    return this.types.listed ? this.#count > 0 : this.chosen(length, false).length > 0;
  }

  /** The parts of the chosen features, in the order of the file. */
  chosen(length: number, isCircle: boolean): Part[] {
    const members = this.#ownership.members(length);
    const isChosen = ({ id, start, end }: Part): boolean =>
      !(start === 0 && end >= length) && !members.has(id);
    const parts = this.types.listed ? this.#parts : this.#parts.filter(isChosen);
    return isCircle || this.isCircle ? onCircle(parts, length) : parts;
  }
}
