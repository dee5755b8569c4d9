import { Attributes } from './attributes';
import { FeatureList } from './feature-list';
import type { FeatureTypes } from './types';

/** The features of many records, by the records' names. */
export class Annotation {
  readonly lists = new Map<string, FeatureList>();
  readonly types: FeatureTypes;
  /** Those of the row that is being read. */
  readonly attributes = new Attributes();
  /** Rows mostly come record by record. */
  #latest: { name: string; list: FeatureList } | undefined;

  constructor(types: FeatureTypes) {
    this.types = types;
  }

  /** The list of a record, which is made if need be. `unescape` gives another spelling of its name. */
  listOf(name: string, unescape?: (name: string) => string): FeatureList {
    if (this.#latest?.name === name) return this.#latest.list;
    let list = this.lists.get(name);
    if (list === undefined) {
      const plain = unescape?.(name) ?? name;
      list = this.lists.get(plain) ?? new FeatureList(this.types);
      this.lists.set(plain, list).set(name, list);
    }
    this.#latest = { name, list };
    return list;
  }
}
