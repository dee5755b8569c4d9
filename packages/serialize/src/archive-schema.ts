/** The fields of an archive's records and table of contents. See docs/format.md. */
import type { Schema } from './fields';
import { BIT_VECTOR, INDEX_FIELDS } from './schema';

export const RECORD_SCHEMA: Schema = { fields: { ...INDEX_FIELDS, KEPT: ['kept', BIT_VECTOR] } };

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
