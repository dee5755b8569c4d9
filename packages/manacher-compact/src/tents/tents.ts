/**
 * Tents: the lengths of the palindromes that are too long for a witness or for tokens.
 *
 * A periodic palindrome is a prefix or a suffix of its run, and other long ones lie far apart. So
 * one record covers all the consecutive long centers of a block that share a start, or an end. A
 * query bisects its block, in 11 steps at most, for the record at or before its center.
 *
 * A record is 3 bytes. From the top: 11 bits of its first center's offset in the block, 1 bit that
 * is set if the end is shared, and 12 bits of that center's radius. A radius of 4,096 or more does
 * not fit. Such palindromes all belong to one run in any one block, so a block needs at most three
 * entries of the `far` table, and the 12 bits hold an entry's distance from `farBases` instead.
 * That is less than 32, which no radius here is.
 */
import { checkArray } from '@pal/helpers';
import type { Tent } from '../base/inspection';

/** The least radius that a tent can hold. */
export const LONG_RADIUS = 32;
/** Centers in a block, as a shift. */
export const BLOCK_SHIFT = 11;
/** Centers that share a base in the far table, as a shift: 8 blocks, so at most 24 entries. */
export const FAR_SHIFT = 14;
export const RADIUS_BITS = 12;
export const SHARES_END = 1 << RADIUS_BITS;
export const OFFSET_SHIFT = RADIUS_BITS + 1;
export const RECORD_BYTES = 3;
const FAR_SLOTS = 32;

/** The tents of a `packed` or `replay` index, as plain data. With no tent, every array is empty. */
export interface TentsData {
  /** The records before each block, and then their number. */
  directory: Uint32Array;
  records: Uint8Array;
  /** The start and end of some very long palindromes. */
  far: Uint32Array;
  /** For each 8 blocks, the entry of `far` from which their records count. Empty if `far` is. */
  farBases: Uint32Array;
}

export function directoryLength(length: number): number {
  return ((2 * length) >>> BLOCK_SHIFT) + 2;
}

export function farBasesLength(length: number): number {
  return ((2 * length) >>> FAR_SHIFT) + 1;
}

export function checkTents(tents: TentsData, length: number): TentsData {
  const { directory, records, far, farBases } = tents;
  checkArray('tents.records', records, Uint8Array);
  checkArray('tents.directory', directory, Uint32Array, records.length && directoryLength(length));
  checkArray('tents.records', records, Uint8Array, (directory.at(-1) ?? 0) * RECORD_BYTES);
  checkArray('tents.far', far, Uint32Array);
  checkArray('tents.farBases', farBases, Uint32Array, far.length && farBasesLength(length));
  return { directory, records, far, farBases };
}

function recordAt(records: Uint8Array, index: number): number {
  const at = index * RECORD_BYTES;
  return records[at] | (records[at + 1] << 8) | (records[at + 2] << 16);
}

/** The record that covers a long center. */
export function findRecord({ directory, records }: TentsData, center: number): number {
  const block = center >>> BLOCK_SHIFT;
  const offset = center & ((1 << BLOCK_SHIFT) - 1);
  let index = directory[block] | 0;
  for (let count = (directory[block + 1] - index) | 0; count > 1;) {
    const half = count >>> 1;
    if (recordAt(records, index + half) >>> OFFSET_SHIFT <= offset) index += half;
    count -= half;
  }
  return recordAt(records, index);
}

function firstCenter(record: number, block: number): number {
  return (block << BLOCK_SHIFT) | (record >>> OFFSET_SHIFT);
}

/** The start or end that a record's palindromes share. */
function edgeOf({ far, farBases }: TentsData, record: number, block: number): number {
  const center = firstCenter(record, block);
  const sharesEnd = (record >>> RADIUS_BITS) & 1;
  const radius = record & (SHARES_END - 1);
  if (radius < FAR_SLOTS) return far[2 * (farBases[center >>> FAR_SHIFT] + radius) + sharesEnd] | 0;
  return sharesEnd ? ((center + 1) >>> 1) + radius : (center >>> 1) - radius;
}

/** The radius at a center that `record` covers. */
export function radiusUnder(tents: TentsData, record: number, center: number): number {
  return Math.abs(center - 2 * edgeOf(tents, record, center >>> BLOCK_SHIFT)) >>> 1;
}

/** The radius at a long center. */
export function tentRadius(tents: TentsData, center: number): number {
  return radiusUnder(tents, findRecord(tents, center), center);
}

/** Whether a center's block has any tent. */
export function hasTentsNear({ directory }: TentsData, center: number): boolean {
  const block = center >>> BLOCK_SHIFT;
  return directory.length > 0 && directory[block + 1] > directory[block];
}

/** The tent over a long center. */
export function tentAt(tents: TentsData, center: number): Tent {
  return describeTent(tents, findRecord(tents, center), center >>> BLOCK_SHIFT);
}

export function describeTent(tents: TentsData, record: number, block: number): Tent {
  return {
    center: firstCenter(record, block),
    shares: record & SHARES_END ? 'end' : 'start',
    edge: edgeOf(tents, record, block),
  };
}

/** The tents whose first center is from `first` to `last`. */
export function listTents(tents: TentsData, first: number, last: number): Tent[] {
  const { directory, records } = tents;
  const list: Tent[] = [];
  for (
    let block = first >>> BLOCK_SHIFT, index = directory[block];
    block <= last >>> BLOCK_SHIFT;
    block++
  ) {
    for (; index < Math.min(directory[block + 1], records.length / RECORD_BYTES); index++) {
      list.push(describeTent(tents, recordAt(records, index), block));
    }
  }
  return list.filter(({ center }) => center >= first && center <= last);
}
