/** Makes flags of a table of options, and reads their values back. */
import { checkMode, circularOptions, spellOut } from '@pal/pipeline';
import type {
  AnyValues,
  CircularValues,
  Kind,
  Mode,
  NumberOption,
  Option as Row,
  OptionTable,
} from '@pal/pipeline';
import { InvalidArgumentError, Option } from 'commander';
import { toInteger } from './options';

const NUCLEOTIDES = 'For nucleotides, in mode dna or mirror:';

function toNumber(text: string): number {
  return /^\d{1,15}(\.\d+)?$/.test(text) ? Number(text) : NaN;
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

export function flagsOf(row: Row): Option[] {
  if (row.type === 'switch') {
    const off = row.off ? [new Option(`--no-${row.flag.slice(2)}`, row.off)] : [];
    return [new Option(row.flag, row.help), ...off];
  }
  // Commander is told of no default, so that a value shows whether it was given.
  const help = row.default === undefined ? row.help : `${row.help} (default: ${row.default})`;
  const option = new Option(row.flag, help);
  return [row.type === 'choice' ? option.choices(row.choices) : option.argParser(parserOf(row))];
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
export function givenValues(table: OptionTable, parsed: object): AnyValues {
  const valueOf = ({ flag }: Row): unknown =>
    (parsed as AnyValues)[new Option(flag).attributeName()];
  return Object.fromEntries(
    Object.entries(table).map(([key, row]) => [key, valueOf(row)]),
  ) as AnyValues;
}

export function presetFlags({ presets }: Kind): Option[] {
  const names = Object.keys(presets);
  const help = 'stands for the flags below; a flag that is given wins';
  return names.length > 0 ? [new Option('--preset <name>', help).choices(names)] : [];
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
