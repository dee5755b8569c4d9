/** The key by which a long record of DNA is packed while it is read. It is not public. */
export const DRAFT: unique symbol = /* @__PURE__ */ Symbol.for('pal.draft');

/** The length of each part of a record but the last is a multiple of this. */
export const PART_UNIT = 32;

/** Takes a record in parts, which it may overwrite. */
export interface Sink {
  readonly length: number;
  add(part: Uint8Array): void;
}

/** A sink that indexes what it has taken. */
export interface Drafted<Index> extends Sink {
  index(): Index;
}
