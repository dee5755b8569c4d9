/** A table of options, from which come a command's flags, their help, their checks and the playground's form. */
import { InputError } from './input-error';
import { isSequenceMode, type Mode } from './modes';

interface Described {
  /** As it is typed, with the name of its value: `--min-arm <n>`. */
  flag: string;
  help: string;
  /** In a form: its name, a few words beside it, and whether it is folded away. */
  label: string;
  hint?: string;
  isRare?: boolean;
  /** It needs mode dna or mirror. */
  forNucleotides?: boolean;
  /** The option that it needs, or the mode that it cannot go with, and why. */
  needs?: [key: string, why: string];
  notIn?: [mode: Mode, why: string];
}

export interface NumberOption extends Described {
  /** A `number` may have a fraction. */
  type: 'integer' | 'number';
  min: number;
  max?: number;
  /** What holds if it is not given. Without one, it sets no limit. */
  default?: number;
  /** The option that it may not pass. */
  atMost?: string;
}

export interface SwitchOption extends Described {
  type: 'switch';
  /** If it can be turned off too, the help of `--no-FLAG`. */
  off?: string;
}

export interface ChoiceOption extends Described {
  type: 'choice';
  choices: readonly string[];
  default?: string;
}

export type Option = NumberOption | SwitchOption | ChoiceOption;
export type OptionTable = Record<string, Option>;
export type Value = number | boolean | string;
export type AnyValues = Readonly<Record<string, Value | undefined>>;

type ValueOf<O> = O extends { choices: readonly (infer C)[] }
  ? C
  : O extends { type: 'switch' }
    ? boolean
    : number;

/** What a user gave for the options of a table. */
export type Values<T extends OptionTable> = { [K in keyof T]?: ValueOf<T[K]> | undefined };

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

/** The values of a table's options among any others, and those of a preset where none is given. */
export function valuesOf(table: OptionTable, given: AnyValues, preset?: Preset): AnyValues {
  const entries = Object.keys(table).map((key) => [key, given[key] ?? preset?.values[key]]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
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

/** Refuses values that make no sense together, whatever the input. */
export function checkValues(table: OptionTable, values: AnyValues): void {
  for (const [key, option] of Object.entries(table)) {
    if (option.type === 'integer' || option.type === 'number')
      checkOrder(table, values, key, option);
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
