/**
 * Which features of a record belong to another, as a CDS and its exons belong to their gene. An owner
 * offers keys, such as its `ID`, and a member refers to one, as by its `Parent`. Either may come first.
 * A feature whose gene is not in the file belongs to none.
 *
 * A human annotation has millions of keys, so only their hashes are kept.
 */
import type { Attributes, Segment } from './feature';
import type { FeatureType } from './types';

/** Seeds, which keep equal values of different attributes apart. */
const [ID, GENE, LOCUS_TAG, GENE_ID, TRANSCRIPT_ID] = [1, 2, 3, 4, 5];
/** Members mostly follow their owners closely. So many of the last keys are tried at once. */
const RECENT = 32;

/** 53 bits, from two multiplicative hashes. */
function hashOf(seed: number, value: string): number {
  let [high, low] = [seed, ~seed];
  for (let i = 0; i < value.length; i++) {
    const code = value.charCodeAt(i);
    high = Math.imul(high ^ (high >>> 15) ^ (code << 8), 0x85ebca6b);
    low = Math.imul(low ^ (low >>> 13) ^ code, 0xc2b2ae35);
  }
  return (high >>> 0) * 2 ** 21 + (low >>> 11);
}

function addKey(keys: number[], seed: number, value: string): void {
  if (value !== '') keys.push(hashOf(seed, value));
}

function addGeneKeys(keys: number[], { gene, locus_tag, gene_id }: Attributes): void {
  addKey(keys, GENE, gene);
  addKey(keys, LOCUS_TAG, locus_tag);
  addKey(keys, GENE_ID, gene_id);
}

function addOffered(keys: number[], type: FeatureType, attributes: Attributes): void {
  if (type.name !== 'operon') addKey(keys, ID, attributes.ID);
  if (type.isGene) addGeneKeys(keys, attributes);
  if (type.isTranscript) addKey(keys, TRANSCRIPT_ID, attributes.transcript_id);
}

function referencesOf(type: FeatureType, attributes: Attributes): number[] {
  const keys: number[] = [];
  if (type.isGene) return keys;
  const { Parent, transcript_id } = attributes;
  if (!Parent.includes(',')) addKey(keys, ID, Parent);
  else for (const parent of Parent.split(',')) addKey(keys, ID, parent.trim());
  addGeneKeys(keys, attributes);
  if (!type.isTranscript) addKey(keys, TRANSCRIPT_ID, transcript_id);
  return keys;
}

export class Ownership {
  readonly #offered: number[] = [];
  /** Owners that start where the record does. One that spans it is left out, and then owns nothing. */
  readonly #leading: { end: number; keys: number[] }[] = [];
  /** The references that are still open, and the feature that made each. */
  readonly #references: number[] = [];
  readonly #referrers: number[] = [];

  /** Takes a feature, and tells whether it is already known to belong to another. */
  add(id: number, type: FeatureType, attributes: Attributes, segments: Segment[]): boolean {
    const references = referencesOf(type, attributes);
    const isMember = references.some((key) => this.#isRecent(key));
    if (!isMember) {
      for (const key of references) {
        this.#references.push(key);
        this.#referrers.push(id);
      }
    }
    const isLeading = segments.length === 1 && segments[0].start === 0;
    if (isLeading) this.#leading.push({ end: segments[0].end, keys: [] });
    const keys = isLeading ? this.#leading[this.#leading.length - 1].keys : this.#offered;
    addOffered(keys, type, attributes);
    return isMember;
  }

  /** The other features that belong to one, in a record of some length. */
  members(length: number): Set<number> {
    if (this.#references.length === 0) return new Set();
    const open = new Set(this.#references);
    for (const key of this.#offered) open.delete(key);
    for (const { end, keys } of this.#leading)
      if (end < length) for (const key of keys) open.delete(key);
    return new Set(this.#referrers.filter((_, i) => !open.has(this.#references[i])));
  }

  #isRecent(key: number): boolean {
    const offered = this.#offered;
    for (let i = offered.length - 1; i >= 0 && i >= offered.length - RECENT; i--)
      if (offered[i] === key) return true;
    return false;
  }
}
