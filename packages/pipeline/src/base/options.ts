/** A table of options, from which come a command's flags, their help, their checks and the playground's form. */
import { checkValue } from '@pal/dna/internal';
import type { Described, LibraryOption, NumberOption, ValueOf } from '@pal/dna/internal';
import { show } from '@pal/helpers';
import { InputError } from './input-error';
import { isSequenceMode, type Mode } from './modes';
import type { RawInput } from './raw-input';

export type { NumberOption, SwitchOption } from '@pal/dna/internal';

/** The app opens a `file`, or each of several `files`. */
export interface OtherOption extends Described {
  type: 'text' | 'file' | 'files';
}

/** It has a form of its own, such as a word or a number. An app may give it as text or as its value. */
export interface ParsedOption extends Described {
  type: 'parsed';
  /** Gives undefined unless the text is what it `expects`. */
  parse(text: string): string | number | number[] | undefined;
  expects: string;
  default?: number;
  /** The options that it cannot go with, and why. */
  excludes?: Record<string, string>;
}

interface OtherValues {
  text: string;
  file: RawInput;
  files: RawInput[];
}

export type Option = LibraryOption | OtherOption | ParsedOption;
export type OptionTable = Record<string, Option>;
export type Value = number | number[] | boolean | OtherValues[keyof OtherValues];
export type AnyValues = Readonly<Record<string, Value | undefined>>;

/** What a user gave for the options of a table. */
export type Values<T extends OptionTable> = {
  [K in keyof T]?:
    | (T[K] extends OtherOption
        ? OtherValues[T[K]['type']]
        : T[K] extends ParsedOption
          ? ReturnType<T[K]['parse']>
          : ValueOf<T[K]>)
    | undefined;
};

/** A name for a set of options, and perhaps a mode. */
export interface Preset<V = AnyValues> {
  /** What it finds. */
  help: string;
  mode?: Mode;
  values: V;
}

export function flagOf({ flag }: Option): string {
  return flag.split(' ')[0];
}

function isOn(value: Value | undefined): boolean {
  return value !== undefined && value !== false;
}

/** The flags that give some values, each with its value. */
export function flagsFor(table: OptionTable, values: AnyValues): string[] {
  return Object.entries(values).flatMap(([key, value]) => {
    const option: Option | undefined = table[key];
    if (option === undefined || value === undefined) return [];
    const flag = flagOf(option);
    if (option.type === 'file' || option.type === 'files')
      return [value as RawInput].flat().map(({ name }) => `${flag} ${name}`);
    if (option.type !== 'switch') return [`${flag} ${value}`];
    return value ? [flag] : option.off ? [`--no-${flag.slice(2)}`] : [];
  });
}

/** The flags that a preset stands for. */
export function spellOut(table: OptionTable, { mode, values }: Preset): string {
  return [...(mode ? [`--mode ${mode}`] : []), ...flagsFor(table, values)].join(' ');
}

/** The flags of those of `keys` that were not given, each with its default. */
export function defaultsInForce(table: OptionTable, values: AnyValues, keys: string[]): string[] {
  const unset = keys.filter((key) => values[key] === undefined);
  return unset.map((key) => `${flagOf(table[key])} ${(table[key] as NumberOption).default}`);
}

function parsed(option: Option, given: Value | undefined): Value | undefined {
  if (option.type !== 'parsed' || given === undefined) return given;
  const value = option.parse(String(given).trim());
  if (value !== undefined) return value;
  throw new InputError(`${flagOf(option)} must be ${option.expects}, but is "${given}"`);
}

/** The values of a table's options among any others, and those of a preset where none is given. */
export function valuesOf(table: OptionTable, given: object, preset?: Preset): AnyValues {
  const entries = Object.keys(table).map((key) => [
    key,
    parsed(table[key], (given as AnyValues)[key] ?? preset?.values[key]),
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Checks what a program gives for an option that is no file. It may lift a limit with `Infinity`. */
export function checkOption(name: string, option: Option, value: unknown): void {
  if (option.type === 'text' && typeof value !== 'string')
    throw new TypeError(`${name} must be a string, got ${show(value)}`);
  if (option.type === 'parsed' && option.parse(String(value).trim()) === undefined)
    throw new RangeError(`${name} must be ${option.expects}, got ${show(value)}`);
  if (option.type === 'switch' || option.type === 'choice') checkValue(name, option, value);
  if ('min' in option)
    checkValue(name, { ...option, isLimit: option.isLimit && value !== 0 }, value);
}

function checkOrder(
  table: OptionTable,
  values: AnyValues,
  key: string,
  option: NumberOption,
): void {
  if (option.atMost === undefined) return;
  const other = table[option.atMost] as NumberOption;
  const value = (values[key] ?? option.default ?? 0) as number;
  if (value <= ((values[option.atMost] ?? other.default ?? Infinity) as number)) return;
  throw new InputError(`${flagOf(option)} ${value} needs a ${flagOf(other)} of ${value} or more`);
}

function checkExcluded(table: OptionTable, values: AnyValues, option: ParsedOption): void {
  for (const [other, why] of Object.entries(option.excludes ?? {})) {
    if (isOn(values[other]))
      throw new InputError(`${flagOf(option)} cannot go with ${flagOf(table[other])}: ${why}`);
  }
}

/** Refuses values that make no sense together, whatever the input. */
export function checkValues(table: OptionTable, values: AnyValues): void {
  for (const [key, option] of Object.entries(table)) {
    if (option.type === 'integer' || option.type === 'number')
      checkOrder(table, values, key, option);
    if (option.type === 'parsed' && isOn(values[key])) checkExcluded(table, values, option);
    const [needed, why] = option.needs ?? [];
    if (needed && isOn(values[key]) && !isOn(values[needed]))
      throw new InputError(`${flagOf(option)} needs ${flagOf(table[needed])}: ${why}`);
  }
}

/** Why an option cannot be used in a mode, if it cannot. */
export function refusalIn(mode: Mode, option: Option): string | undefined {
  if (option.notIn?.[0] === mode)
    return `${flagOf(option)} cannot go with mode ${mode}: ${option.notIn[1]}`;
  if (!option.forNucleotides || isSequenceMode(mode)) return undefined;
  return `${flagOf(option)} is for nucleotides, which need --mode dna or mirror, and this input is in mode ${mode}`;
}

export function checkMode(table: OptionTable, values: AnyValues, mode: Mode): void {
  for (const [key, option] of Object.entries(table)) {
    const refusal = isOn(values[key]) ? refusalIn(mode, option) : undefined;
    if (refusal !== undefined) throw new InputError(refusal);
  }
}
