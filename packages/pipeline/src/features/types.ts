/** The types of the features that are read, and `--feature-types`, which chooses among them. */
import { detached, isGene } from './feature';

/** The types that a warning lists. */
const MOST_LISTED = 12;

export interface FeatureType {
  name: string;
  isGene: boolean;
  isTranscript: boolean;
  /** Whether `--feature-types` lists it, if that is given. */
  isListed: boolean | undefined;
}

export class FeatureTypes {
  readonly #listed: string[] | undefined;
  readonly #seen = new Map<string, FeatureType>();

  /** Case does not matter in `listed`. */
  constructor(listed?: readonly string[]) {
    this.#listed = listed && [...listed];
  }

  /** Whether any feature has been read, chosen or not. */
  get hasSeenAny(): boolean {
    return this.#seen.size > 0;
  }

  get(name: string): FeatureType {
    return this.#seen.get(name) ?? this.#add(detached(name));
  }

  /** What to say of listed types that no feature had. */
  warning(): string | undefined {
    const seen = [...this.#seen.keys()];
    const missing = this.#listed?.filter((type) => !seen.some((name) => areSame(name, type))) ?? [];
    if (missing.length === 0 || seen.length === 0) return undefined;
    const others = seen.slice(0, MOST_LISTED).join(', ') + (seen.length > MOST_LISTED ? '…' : '');
    return `no feature has the type "${missing.join('" or "')}"; the types found are ${others}`;
  }

  #add(name: string): FeatureType {
    const type = {
      name,
      isGene: isGene(name),
      isTranscript: /(?:transcript|RNA)$/i.test(name),
      isListed: this.#listed?.some((listed) => areSame(listed, name)),
    };
    this.#seen.set(name, type);
    return type;
  }
}

function areSame(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
