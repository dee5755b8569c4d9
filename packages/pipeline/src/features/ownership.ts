/**
 * Which features of a record belong to another, as a CDS and its exons belong to their gene. An owner
 * offers keys, such as its `ID`, and a member refers to one, as by its `Parent`. Either may come first.
 * A feature whose gene is not in the file belongs to none.
 *
 * A human annotation has millions of keys, so only their hashes are kept.
 */
import { GENE, GENE_ID, ID, LOCUS_TAG, PARENT, TRANSCRIPT_ID, type Attributes } from './attributes';
import type { Segment } from './feature';
import type { FeatureType } from './types';

/** Members mostly follow their owners closely. So many of the last keys are tried at once. */
const RECENT = 32;
const COMMA = 0x2c;

/** 53 bits, from two multiplicative hashes. The key keeps equal values of different attributes apart. */
function hashOf(key: number, bytes: Uint8Array, start: number, end: number): number {
  let high = key;
  let low = ~key;
  for (let at = start; at < end; at++) {
    high = Math.imul(high ^ (high >>> 15) ^ (bytes[at] << 8), 0x85ebca6b);
    low = Math.imul(low ^ (low >>> 13) ^ (bytes[at] << 16), 0xc2b2ae35);
  }
  return (high >>> 0) * 2 ** 21 + (low >>> 11);
}

function addKey(keys: number[], attributes: Attributes, key: number): void {
  if (attributes.has(key))
    keys.push(hashOf(key, attributes.bytes, attributes.startOf(key), attributes.endOf(key)));
}

function addGeneKeys(keys: number[], attributes: Attributes): void {
  addKey(keys, attributes, GENE);
  addKey(keys, attributes, LOCUS_TAG);
  addKey(keys, attributes, GENE_ID);
}

function addOffered(keys: number[], type: FeatureType, attributes: Attributes): void {
  if (!type.isOperon) addKey(keys, attributes, ID);
  if (type.isGene) addGeneKeys(keys, attributes);
  if (type.isTranscript) addKey(keys, attributes, TRANSCRIPT_ID);
}

/** `Parent` lists IDs, with commas between them. */
function addParents(keys: number[], attributes: Attributes): void {
  const { bytes } = attributes;
  const end = attributes.endOf(PARENT);
  for (let start = attributes.startOf(PARENT), at = start; at <= end; at++) {
    if (at < end && bytes[at] !== COMMA) continue;
    keys.push(hashOf(ID, bytes, start, at));
    start = at + 1;
  }
}

function addReferences(keys: number[], type: FeatureType, attributes: Attributes): void {
  if (attributes.has(PARENT)) addParents(keys, attributes);
  // Some files give a gene's transcript a type such as `processed_pseudogene`.
  if (type.isGene) return;
  addGeneKeys(keys, attributes);
  if (!type.isTranscript) addKey(keys, attributes, TRANSCRIPT_ID);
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
    const isMember = type.name !== 'gene' && this.#refer(id, type, attributes);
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

  /** Keeps a feature's references for later, unless one is to a recent owner. Tells whether it is. */
  #refer(id: number, type: FeatureType, attributes: Attributes): boolean {
    const references = this.#references;
    const first = references.length;
    addReferences(references, type, attributes);
    let isMember = false;
    for (let i = first; i < references.length; i++) isMember ||= this.#isRecent(references[i]);
    while (isMember && references.length > first) references.pop();
    while (this.#referrers.length < references.length) this.#referrers.push(id);
    return isMember;
  }

  #isRecent(key: number): boolean {
    const offered = this.#offered;
    for (let i = offered.length - 1; i >= 0 && i >= offered.length - RECENT; i--)
      if (offered[i] === key) return true;
    return false;
  }
}
