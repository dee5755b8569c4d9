/** Checks what a program gives for a table of options. */
import { checkChoice, checkInteger, checkOptions, show } from '@pal/helpers';
import type { Checked, LibraryOption, LibraryTable, NumberOption } from './table';

type Values = Record<string, unknown>;

export function checkSwitch(name: string, value: unknown = false): boolean {
  if (typeof value === 'boolean') return value;
  throw new TypeError(`${name} must be true or false, got ${show(value)}`);
}

function checkNumber(name: string, option: NumberOption, value: number): void {
  const { type, min, max = Infinity, isLimit } = option;
  if (isLimit && value === Infinity) return;
  if (type === 'integer') return checkInteger(name, value, isLimit ? 0 : min, max);
  if (typeof value === 'number' && value >= min && value <= max) return;
  const range = max === Infinity ? `of at least ${min}` : `from ${min} to ${max}`;
  throw new RangeError(`${name} must be a number ${range}, got ${show(value)}`);
}

/** Gives the value, or the default if there is none. */
export function checkValue(name: string, option: LibraryOption, value: unknown): unknown {
  if (option.type === 'switch') return checkSwitch(name, value);
  if (value === undefined) return option.default;
  if (option.type === 'choice') checkChoice(name, value, option.choices);
  else checkNumber(name, option, value as number);
  return value;
}

/** Whether an option is given, and changes what a search does. */
export function isSet(option: LibraryOption, value: unknown): boolean {
  return value !== undefined && value !== (option.type === 'switch' ? false : option.default);
}

/** Refuses an option that makes no sense beside the others. */
function checkCompany(table: LibraryTable, key: string, given: Values): void {
  const [option, value] = [table[key], given[key]];
  if (!isSet(option, value)) return;
  const { needs, notIn } = option;
  if (notIn && given[notIn[0]]) throw new RangeError(`${key} cannot go with ${notIn.join(': ')}`);
  if (needs && !given[needs[0]])
    throw new RangeError(`${key} ${show(value)} needs ${needs.join(': ')}`);
  if (!('atMost' in option) || option.atMost === undefined) return;
  const other = given[option.atMost];
  const most = (other ?? (table[option.atMost] as NumberOption).default ?? Infinity) as number;
  // Limits that leave no room between them only find nothing.
  if ((value as number) <= most || option.default === undefined) return;
  const got = other === undefined ? `and its default is ${most}` : `got ${most}`;
  throw new RangeError(`${key} ${value} needs a ${option.atMost} of ${value} or more, ${got}`);
}

export function checkTable<T extends LibraryTable>(table: T, options: object): Checked<T> {
  checkOptions(options);
  const given = options as Values;
  const checked: Values = {};
  for (const key in table) checked[key] = checkValue(key, table[key], given[key]);
  for (const key in table) checkCompany(table, key, given);
  return checked as Checked<T>;
}

/** What the first option that needs the bases needs them for, if any does. */
export function needForBases(table: LibraryTable, options: object): string | undefined {
  for (const key in table) {
    const { needsBases } = table[key];
    if (needsBases && isSet(table[key], (options as Values)[key])) return needsBases;
  }
  return undefined;
}
