import type { Span } from '@pal/manacher-compact';
import { InputError } from '../base/input-error';
import type { Input } from '../index/input';
import type { IndexedRecord } from '../index/indexed-record';

/** A region as samtools reads it. A name may hold colons, so `text` may be a whole name too. */
interface Region {
  text: string;
  name: string;
  /** Counted from 1 and inclusive. Absent if what follows the name is not a range. */
  range?: { from: number; to: number };
}

/** The part of a record to work on. */
export interface Selection extends Span {
  record: IndexedRecord;
}

const NUMBER = /^(\d[\d,]*(?:\.\d+)?)([kmg]?)$/i;
/** Names that a message lists. */
const LISTED = 3;

function parsePosition(text: string, missing: number): number {
  if (text === '') return missing;
  const [, digits, unit] = NUMBER.exec(text) ?? [];
  if (digits === undefined || (unit === '' && digits.includes('.'))) return NaN;
  return Math.round(
    Number(digits.replaceAll(',', '')) * 1000 ** ('kmg'.indexOf(unit.toLowerCase() || '?') + 1),
  );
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

function spanOf({ text, range }: Region, { name, length }: IndexedRecord): Span {
  const bad = (why: string): InputError => new InputError(`bad region "${text}": ${why}`);
  if (range === undefined) throw bad('write it as NAME or NAME:FROM-TO');
  if (range.from < 1) throw bad('its positions count from 1');
  if (range.from > range.to) throw bad('it ends before it starts');
  if (range.from > Math.max(1, length)) throw bad(`"${name}" has only ${length} positions`);
  return { start: range.from - 1, end: Math.min(range.to, length) };
}

/** Yields each record whole, or the one that a region names. Only those are indexed or loaded. */
export async function* select(input: Input, regionText?: string): AsyncGenerator<Selection> {
  const whole = (record: IndexedRecord): Selection => ({ record, start: 0, end: record.length });
  if (regionText === undefined) {
    for await (const entry of input.entries) yield whole(entry.load());
    return;
  }
  const region = parseRegion(regionText);
  const names: string[] = [];
  for await (const entry of input.entries) {
    if (entry.name === region.text) return yield whole(entry.load());
    // A text is one record, so its name may be left out.
    const isText = input.mode !== 'dna' && input.mode !== 'mirror';
    const bare =
      isText && /^\d[\d,]*-/.test(region.text)
        ? parseRegion(`${entry.name}:${region.text}`)
        : region;
    if (entry.name === bare.name) {
      const record = entry.load();
      return yield { record, ...spanOf(bare, record) };
    }
    if (names.length <= LISTED) names.push(`"${entry.name}"`);
  }
  const known = names.slice(0, LISTED).join(', ') + (names.length > LISTED ? ' and more' : '');
  throw new InputError(
    `bad region "${region.text}": no record is named "${region.name}"; the input has ${known || 'none'}`,
  );
}
