/** The arguments and options that commands share. */
import type { LayoutName } from '@pal/manacher-compact';
import { InputError, READ_OPTIONS, SCOPE_OPTIONS, type Format, type Mode } from '@pal/pipeline';
import { Option, type Command } from 'commander';
import { flagsOf, tableFlags, toInteger } from './table';

const ANY_SOURCE = 'plain or gzipped; "-" for standard input';

export interface InputOptions {
  text?: string;
  mode?: Mode;
  encoding?: string;
  eachLine?: boolean;
  layout?: LayoutName;
  source?: string[];
  quiet?: boolean;
}

export interface ReportOptions extends InputOptions {
  region?: string;
  regions?: string;
  format?: Format | 'table';
}

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  $ ${line}`).join('\n')}`;
}

export function parsePosition(name: string, text: string): number {
  if (Number.isNaN(toInteger(text)))
    throw new InputError(`${name} must be a whole number, 0 or more, got "${text}"`);
  return toInteger(text);
}

export function checkPosition(name: string, value: number, min: number, max: number): void {
  if (value < min || value > max)
    throw new InputError(`${name} must be from ${min} to ${max}, got ${value}`);
}

/** With `--text` there is no INPUT, so what stands in its place is the first of the others. */
export function splitOperands(
  first: string | undefined,
  rest: (string | undefined)[],
  { text }: InputOptions,
): [path: string | undefined, operands: string[]] {
  const operands = (text === undefined ? rest : [first, ...rest]).filter(
    (operand) => operand !== undefined,
  );
  return [text === undefined ? first : undefined, operands];
}

export function encodingOption(): Option {
  return flagsOf(READ_OPTIONS.encoding)[0];
}

export function eachLineOption(): Option {
  return flagsOf(READ_OPTIONS.eachLine)[0];
}

export function quietOption(): Option {
  return new Option('-q, --quiet', 'no notes or progress on standard error');
}

export function sourceOption(help: string): Option {
  return flagsOf({ ...READ_OPTIONS.source, help: `${help}; repeat it for several` })[0];
}

/** Adds a command that reads an INPUT, or for `INPUT...` several. Its own options come first in its help. */
export function inputCommand(pal: Command, usage: string, summary: string, own: Option[]): Command {
  const [name, input] = usage.split(' ');
  const command = pal
    .command(name)
    .summary(summary)
    .usage(`${input} [options]`)
    .argument(
      `[${input}]`,
      `text, FASTA, FASTQ, GenBank, EMBL, GFF3, 2bit, SnapGene, CSV or .pal, ${ANY_SOURCE}`,
    );
  const shared = [
    new Option('--text <literal>', 'use this text instead of an INPUT'),
    ...tableFlags(READ_OPTIONS),
    quietOption(),
  ];
  for (const option of [...own, ...shared]) command.addOption(option);
  return command;
}

/** Has the help of a command speak of one sort of INPUT, and leave out the options for the others. */
export function narrowHelp(command: Command, input: string): void {
  command.registeredArguments[0].description = `${input}, ${ANY_SOURCE}`;
  for (const option of command.options)
    if (option.attributeName() in READ_OPTIONS) option.hideHelp();
}

export function regionOption(purpose: string): Option {
  const { flag, help } = SCOPE_OPTIONS.region;
  return new Option(flag, `${purpose}; ${help}`);
}

export function regionsOption(purpose: string): Option {
  return new Option(SCOPE_OPTIONS.regions.flag, purpose).conflicts('region');
}

export function formatOption(formats: readonly Format[]): Option {
  return new Option('--format <format>', 'default: table on a terminal, or else tsv').choices([
    'table',
    ...formats,
  ]);
}
