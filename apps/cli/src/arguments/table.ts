/** Makes flags of a table of options, and reads their values back. */
import { checkMode, circularOptions, flagOf, isWellGrouped, spellOut } from '@pal/pipeline';
import { parseCount, parseNumber } from '@pal/pipeline';
import type {
  AnyValues,
  CircularValues,
  Kind,
  Mode,
  NumberOption,
  Option as Row,
  OptionTable,
  ParsedOption,
  RawInput,
  Value,
} from '@pal/pipeline';
import { InvalidArgumentError, Option } from 'commander';

const NUCLEOTIDES = 'For nucleotides, in mode dna or mirror:';

/** It takes 10000, 10,000, 10k or 1e4. */
export function toInteger(text: string): number {
  const value = isWellGrouped(text) ? parseCount(text) : NaN;
  return Number.isSafeInteger(value) ? value : NaN;
}

function toNumber(text: string): number {
  const value = text.includes(',') ? NaN : parseNumber(text);
  return Number.isFinite(value) ? value : NaN;
}

function parserOf({ type, min, max = Infinity }: NumberOption): (text: string) => number {
  return (text) => {
    const value = type === 'integer' ? toInteger(text) : toNumber(text);
    if (value >= min && value <= max) return value;
    const range = max === Infinity ? `${min} or more` : `from ${min} to ${max}`;
    if (type === 'integer') throw new InvalidArgumentError(`It must be a whole number, ${range}.`);
    const like = max === Infinity ? 'such as 3 or 2.5' : range;
    throw new InvalidArgumentError(`It must be a number, ${like}.`);
  };
}

function ownParserOf({ parse, expects }: ParsedOption): (text: string) => Value {
  return (text) => {
    const value = parse(text);
    if (value === undefined) throw new InvalidArgumentError(`It must be ${expects}.`);
    return value;
  };
}

export function flagsOf(row: Row): Option[] {
  if (row.type === 'switch') {
    const off = row.off ? [new Option(`--no-${row.flag.slice(2)}`, row.off)] : [];
    return [new Option(row.flag, row.help), ...off];
  }
  // Commander is told of no default, so that a value shows whether it was given.
  const help = 'default' in row ? `${row.help} (default: ${row.default})` : row.help;
  const option = new Option(row.flag, help);
  if (row.type === 'choice') return [option.choices(row.choices)];
  if (row.type === 'parsed') return [option.argParser(ownParserOf(row))];
  if (row.type === 'files')
    return [option.argParser((path, others: string[] = []) => [...others, path])];
  return ['min' in row ? option.argParser(parserOf(row)) : option];
}

/** Those for nucleotides stand apart in the help, unless all are. */
export function tableFlags(table: OptionTable): Option[] {
  const rows = Object.values(table);
  const isMixed = rows.some((row) => !row.forNucleotides);
  return rows.flatMap((row) =>
    flagsOf(row).map((flag) =>
      isMixed && row.forNucleotides ? flag.helpGroup(NUCLEOTIDES) : flag,
    ),
  );
}

/** The values that commander has parsed, under the keys of the table. */
export function givenValues(
  table: OptionTable,
  parsed: object,
  open: (path: string, flag: string) => RawInput,
): AnyValues {
  const valueOf = (row: Row): unknown => {
    const value = (parsed as Record<string, unknown>)[new Option(row.flag).attributeName()];
    if (value === undefined) return undefined;
    if (row.type === 'file') return open(value as string, flagOf(row));
    return row.type === 'files'
      ? (value as string[]).map((path) => open(path, flagOf(row)))
      : value;
  };
  return Object.fromEntries(
    Object.entries(table).map(([key, row]) => [key, valueOf(row)]),
  ) as AnyValues;
}

export function presetFlags({ presets }: Kind): Option[] {
  const names = Object.keys(presets);
  const help = 'stands for the flags below; a flag that is given wins';
  const option = new Option('--preset <name>', help).choices(names).hideHelp(names.length === 0);
  // The search checks the name, and knows whose preset it is.
  return [option.argParser(String)];
}

export function presetHelp({ presets, options }: Kind): string {
  const lines = Object.entries(presets).map(
    ([name, preset]) => `  ${name}: ${preset.help}\n    ${spellOut(options, preset)}\n`,
  );
  return lines.length > 0 ? `\nPresets:\n${lines.join('')}` : '';
}

/** For the commands that have no table. */
export function circularFlags(purpose: string): Option[] {
  return tableFlags(circularOptions(purpose));
}

export function checkCircular({ circular, circularIfTagged }: CircularValues, mode: Mode): void {
  checkMode(circularOptions(''), { circular, circularIfTagged }, mode);
}
