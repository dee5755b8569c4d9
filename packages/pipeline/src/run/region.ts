import type { Span } from '@pal/manacher-compact';
import { InputError } from '../base/input-error';
import { isSequenceMode, type Mode } from '../base/modes';
import { parseCount } from '../base/numbers';
import type { IndexedRecord } from '../index/indexed-record';
import { entriesOf, type Input } from '../index/input';
import { whole, type Selection } from './selection';

/** A region as samtools reads it. A name may hold colons, so `text` may be a whole name too. */
interface Region {
  text: string;
  name: string;
  /** Counted from 1 and inclusive. Absent if what follows the name is not a range. */
  range?: { from: number; to: number };
}

/** Names that a message lists. */
const LISTED = 3;
const FORM = 'write it as NAME or NAME:FROM-TO';

function parsePosition(text: string, missing: number): number {
  if (text === '') return missing;
  return Math.round(parseCount(text));
}

function parseRegion(text: string): Region {
  const [, name = text, rest = ''] =
    /^\{(.*)\}(?::(.*))?$/s.exec(text) ?? /^(.*):([^:]*)$/s.exec(text) ?? [];
  const [first, last = '', ...more] = rest.split('-');
  const range = { from: parsePosition(first, 1), to: parsePosition(last, Infinity) };
  return more.length > 0 || Number.isNaN(range.from + range.to)
    ? { text, name }
    : { text, name, range };
}

function badRegion({ text }: Region, why: string): InputError {
  return new InputError(`bad region "${text}": ${why}`);
}

function spanOf(region: Region, { name, length }: IndexedRecord): Span {
  const { range } = region;
  const bad = (why: string): InputError => badRegion(region, why);
  if (range === undefined) throw bad(FORM);
  if (range.from < 1) throw bad('its positions count from 1');
  if (range.from > range.to) throw bad('it ends before it starts');
  if (range.from > Math.max(1, length)) throw bad(`"${name}" has only ${length} positions`);
  return { start: range.from - 1, end: Math.min(range.to, length) };
}

function ambiguous(region: Region): InputError {
  const { text, name } = region;
  const range = text.slice(name.length);
  return badRegion(
    region,
    `it is ambiguous, so write {${text}} for that record or {${name}}${range} for a part of "${name}"`,
  );
}

/** A region's record is not in an input, though it may be in another. */
export class UnknownRecord extends InputError {}

function unknown(region: Region, names: string[]): InputError {
  const listed = names.slice(0, LISTED).map((known) => `"${known}"`);
  const known = listed.join(', ') + (names.length > LISTED ? ' and more' : '');
  const why = `no record is named "${region.name}"; the input has ${known || 'none'}`;
  return new UnknownRecord(badRegion(region, why).message);
}

/** A text is one record, so its name may be left out. */
function regionFor(region: Region, mode: Mode, name: string): Region {
  const isBare = !isSequenceMode(mode) && /^\d[^:]*-[^:]*$/.test(region.text);
  return isBare ? parseRegion(`${name}:${region.text}`) : region;
}

/**
 * The part of a record that a region names. The input is read to its end first, since a checksum or
 * a later name may show that the record is not the one that it seemed.
 */
export async function selectRegion(input: Input, text: string): Promise<Selection> {
  const region = parseRegion(text);
  const names: string[] = [];
  /** The record that the whole text names, and the one that the text before its range does. */
  let named: IndexedRecord | undefined;
  let ranged: { record: IndexedRecord; part: Region } | undefined;
  let lacksRange = false;
  for await (const entry of entriesOf(input)) {
    if (names.length <= LISTED) names.push(entry.name);
    const part = regionFor(region, input.mode, entry.name);
    if (entry.name === region.text) {
      if (ranged) throw ambiguous(region);
      named ??= entry.load();
    } else if (entry.name === part.name) {
      if (part.range === undefined) lacksRange = true;
      else if (named) throw ambiguous(region);
      else ranged ??= { record: entry.load(), part };
    }
  }
  if (named) return whole(named);
  if (ranged) return { record: ranged.record, ...spanOf(ranged.part, ranged.record) };
  throw lacksRange ? badRegion(region, FORM) : unknown(region, names);
}
