/** The types of the features that are read, and `--feature-types`, which chooses among them. */
import { isGene } from './feature';

/** The types that a warning lists. */
const MOST_LISTED = 12;

export interface FeatureType {
  name: string;
  /** How many types were met before it. */
  number: number;
  isGene: boolean;
  isTranscript: boolean;
  /** It is the `Parent` of genes and of their parts, and yet no gene. */
  isOperon: boolean;
  /** Whether `--feature-types` lists it, if that is given. */
  isListed: boolean | undefined;
}

function areSame(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export class FeatureTypes {
  /** The types to take, in any case. Without them, the choice is by what belongs to a gene. */
  readonly listed: readonly string[] | undefined;
  readonly #seen = new Map<string, FeatureType>();
  readonly #numbered: FeatureType[] = [];

  constructor(listed?: readonly string[]) {
    this.listed = listed;
  }

  /** Those of all the features so far, chosen or not. */
  get names(): string[] {
    return [...this.#seen.keys()];
  }

  named(name: string): FeatureType {
    return this.#seen.get(name) ?? this.#add(name);
  }

  numbered(number: number): FeatureType {
    return this.#numbered[number];
  }

  #add(name: string): FeatureType {
    const type = {
      name,
      number: this.#numbered.length,
      isGene: isGene(name),
      isTranscript: /(?:transcript|RNA)$/i.test(name),
      isOperon: name === 'operon',
      isListed: this.listed?.some((listed) => areSame(listed, name)),
    };
    this.#seen.set(name, type);
    this.#numbered.push(type);
    return type;
  }
}

/** What to say of listed types that no feature of any source had. */
export function missingTypes(
  listed: readonly string[] = [],
  sources: Iterable<FeatureTypes>,
): string | undefined {
  const seen = [...new Set([...sources].flatMap(({ names }) => names))];
  const missing = listed.filter((type) => !seen.some((name) => areSame(name, type)));
  if (missing.length === 0 || seen.length === 0) return undefined;
  const others = seen.slice(0, MOST_LISTED).join(', ') + (seen.length > MOST_LISTED ? '…' : '');
  return `no feature has the type "${missing.join('" or "')}"; the types found are ${others}`;
}
