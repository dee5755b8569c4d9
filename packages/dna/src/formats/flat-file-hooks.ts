/** The key of the options of `GenBankParser` and `EmblParser` that are not public. */
export const FLAT_FILE: unique symbol = /* @__PURE__ */ Symbol.for('pal.flatFile');

export interface FlatFileHooks {
  /** Whether GenBank and EMBL records may follow each other in one file. */
  readsBoth?: boolean | undefined;
  /** Gets each line of a record up to its sequence. The bytes are valid only during the call. */
  onLine?: ((line: Uint8Array, number: number) => void) | undefined;
}
