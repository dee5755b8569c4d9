/** Where each structure's data goes in a file. Released tags never change. See docs/format.md. */
import { BitVector, EliasFano, PackedArray } from '@pal/bits';
import { show } from '@pal/helpers';
import { CompactManacher } from '@pal/manacher-compact';
import { SdcArray } from '@pal/sdc';
import type { Data, Schema } from './fields';
import { FormatError } from './format-error';

/** Whatever can be saved. */
export type Structure = BitVector | PackedArray | EliasFano | SdcArray | CompactManacher;

const SELECT: Schema = {
  fields: { SHFT: ['shift', 'number'], SMPL: ['samples', 'u32'], SPIL: ['spill', 'u32'] },
};

export const BIT_VECTOR: Schema = {
  implied: { type: 'BitVector' },
  fields: {
    LENG: ['length', 'number'],
    ONES: ['ones', 'number'],
    WRDS: ['words', 'u32'],
    RANK: ['rank', { fields: { SUPR: ['supers', 'u32'], BLKS: ['blocks', 'u16'] } }],
    SEL1: ['select1', SELECT],
    SEL0: ['select0', SELECT],
  },
};

const PACKED_ARRAY: Schema = {
  implied: { type: 'PackedArray' },
  fields: { LENG: ['length', 'number'], WDTH: ['width', 'number'], WRDS: ['words', 'u32'] },
};

const ELIAS_FANO: Schema = {
  implied: { type: 'EliasFano' },
  fields: { LOWS: ['low', PACKED_ARRAY], HIGH: ['high', BIT_VECTOR] },
};

/** For values past 32 bits. A reader that knows only `ELFA` would cut them, and refuses this tag. */
const WIDE_ELIAS_FANO: Schema = {
  implied: { type: 'EliasFano' },
  fields: {
    LOWS: ['low', PACKED_ARRAY],
    MIDS: ['middle', PACKED_ARRAY],
    HIGH: ['high', BIT_VECTOR],
  },
};

const SDC_ARRAY: Schema = {
  implied: { type: 'SdcArray' },
  fields: {
    LENG: ['length', 'number'],
    MARK: ['markers', 'u32'],
    PAYL: ['payload', 'u32'],
    SUPR: ['supers', 'u32'],
    BLKS: ['blocks', 'u16'],
  },
};

const PLANES: Schema = {
  fields: {
    CONT: ['count', 'number'],
    DENS: ['dense', 'number'],
    WRDS: ['words', 'u32'],
    THRD: ['third', 'u32'],
    DIRE: ['directory', 'u32'],
    BLKS: ['blocks', 'u32'],
  },
};

const TENTS: Schema = {
  fields: {
    DIRE: ['directory', 'u32'],
    RECS: ['records', 'u8'],
    FARS: ['far', 'u32'],
    FARB: ['farBases', 'u32'],
  },
};

const PACKED_INDEX: Schema = {
  implied: { type: 'CompactManacher', layout: 'packed' },
  fields: {
    LENG: ['length', 'number'],
    WITN: ['witness', { fields: { PLNS: ['planes', PLANES], ALPH: ['alphabet', 'u32'] } }],
    TENT: ['tents', TENTS],
  },
};

const LOCATOR: Schema = {
  implied: { type: 'BoundaryLocator' },
  fields: {
    LENG: ['length', 'number'],
    LAYR: ['layers', 'number'],
    FRST: ['firsts', BIT_VECTOR],
    LAST: ['lasts', BIT_VECTOR],
  },
};

const PAPER_INDEX: Schema = {
  implied: { type: 'CompactManacher', layout: 'paper' },
  fields: {
    LENG: ['length', 'number'],
    SPRS: ['sparse', SDC_ARRAY],
    PERS: ['periods', SDC_ARRAY],
    RUNS: ['runs', SDC_ARRAY],
    LOCT: ['locator', LOCATOR],
  },
};

const TOKENS: Schema = {
  fields: {
    WRDS: ['words', 'u32'],
    SUPR: ['supers', 'u32'],
    BLKS: ['blocks', 'u16'],
    CTXS: ['contexts', 'u32'],
    TABS: ['tables', 'u16'],
  },
};

const REPLAY_INDEX: Schema = {
  implied: { type: 'CompactManacher', layout: 'replay' },
  fields: { LENG: ['length', 'number'], TOKS: ['tokens', TOKENS], TENT: ['tents', TENTS] },
};

/** Exactly one of these is present. Each key is its data's layout, or else its type. */
export const INDEX_FIELDS: Schema['fields'] = {
  IPAK: ['packed', PACKED_INDEX],
  IPAP: ['paper', PAPER_INDEX],
  IREP: ['replay', REPLAY_INDEX],
};

export const VALUE_SCHEMA: Schema = {
  fields: {
    BITV: ['BitVector', BIT_VECTOR],
    PACK: ['PackedArray', PACKED_ARRAY],
    ELFA: ['EliasFano', ELIAS_FANO],
    ELFW: ['WideEliasFano', WIDE_ELIAS_FANO],
    SDCA: ['SdcArray', SDC_ARRAY],
    ...INDEX_FIELDS,
  },
};

const CLASSES = { BitVector, PackedArray, EliasFano, SdcArray, CompactManacher };
/** Their names, apart from them, so that a program that only saves need not bundle them all. */
const TYPES = ['BitVector', 'PackedArray', 'EliasFano', 'SdcArray', 'CompactManacher'];

/** A structure's data, under its key in `VALUE_SCHEMA`. */
export function keyedData(value: Structure): Data {
  const data = typeof value?.toData === 'function' ? value.toData() : undefined;
  if (data === undefined || !TYPES.includes(data.type)) {
    throw new TypeError(`value must be a ${TYPES.join(' or ')}, got ${show(value)}`);
  }
  if (data.type === 'EliasFano' && (data.middle || (value as EliasFano).successor(2 ** 32) >= 0)) {
    return { WideEliasFano: data };
  }
  return { ['layout' in data ? data.layout : data.type]: data };
}

/** The one structure in keyed data. Its class checks every length against the arrays present. */
export function structureOf(keyed: Data): Structure {
  const all = Object.values(keyed) as { type: keyof typeof CLASSES }[];
  if (all.length !== 1)
    throw new FormatError('damaged', `a section holds ${all.length} structures`);
  try {
    return CLASSES[all[0].type].fromData(all[0] as never);
  } catch (cause) {
    throw new FormatError('damaged', (cause as Error).message, { cause });
  }
}
