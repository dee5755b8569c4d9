/** The fields of an archive's records and table of contents. See docs/format.md. */
import type { Schema } from './fields';
import { BIT_VECTOR, INDEX_FIELDS } from './schema';

/** An empty group, which says yes by being there. */
const FLAG: Schema = { fields: {} };

export const RECORD_SCHEMA: Schema = {
  fields: {
    ...INDEX_FIELDS,
    KEPT: ['kept', BIT_VECTOR],
    brks: ['breaks', BIT_VECTOR],
    spel: ['spelling', 'u8'],
    circ: ['circular', FLAG],
    alph: ['alphabet', 'text'],
    unkn: ['unknown', 'u32'],
    // An empty array is not written, and the group tells an empty mask from one that is not known.
    mask: ['mask', { fields: { BNDS: ['bounds', 'u32'] } }],
  },
};

const ENTRY: Schema = {
  fields: {
    NAME: ['name', 'text'],
    LENG: ['length', 'number'],
    FING: ['fingerprint', 'text'],
    OFFS: ['offset', 'number'],
  },
};

export const CONTENTS_SCHEMA: Schema = {
  fields: {
    MODE: ['mode', 'text'],
    FING: ['fingerprint', 'text'],
    ENTR: ['entries', ENTRY, 'list'],
  },
};

/** Whether some bounds are the starts and ends of separate stretches of a text, in order. */
export function areStretches(bounds: Uint32Array, length: number): boolean {
  const rises = bounds.every((bound, i) => bound <= length && (i === 0 || bound > bounds[i - 1]));
  return rises && bounds.length % 2 === 0;
}
