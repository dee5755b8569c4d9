/** The arguments and options that commands share. */
import type { LayoutName } from '@pal/manacher-compact';
import { FORMATS, InputError, MODES, type Format, type Mode } from '@pal/pipeline';
import { InvalidArgumentError, Option, type Command } from 'commander';

export interface InputOptions {
  text?: string;
  mode?: Mode;
  encoding?: string;
  layout?: LayoutName;
  source?: string;
  quiet?: boolean;
}

export interface ReportOptions extends InputOptions {
  region?: string;
  format?: Format | 'table';
}

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  $ ${line}`).join('\n')}`;
}

function toInteger(text: string): number {
  return /^\d{1,15}$/.test(text) ? Number(text) : NaN;
}

/** A parser of an option's value. */
export function atLeast(min: number): (text: string) => number {
  return (text) => {
    if (toInteger(text) >= min) return toInteger(text);
    throw new InvalidArgumentError(`It must be a whole number, ${min} or more.`);
  };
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
  return new Option('--encoding <label>', 'such as utf-8, latin2 or shift_jis (default: detected)');
}

export function quietOption(): Option {
  return new Option('-q, --quiet', 'no notes or progress on standard error');
}

/** Adds a command that reads an INPUT. Its own options come first in its help. */
export function inputCommand(pal: Command, name: string, summary: string, own: Option[]): Command {
  const command = pal
    .command(name)
    .summary(summary)
    .usage('INPUT [options]')
    .argument('[INPUT]', 'text, FASTA or .pal, plain or gzipped; "-" for standard input');
  const shared = [
    new Option('--text <literal>', 'use this text instead of an INPUT'),
    new Option(
      '--mode <mode>',
      'what a palindrome is (default: dna for nucleotide FASTA, mirror for protein, or else text)',
    ).choices(MODES),
    encodingOption(),
    new Option('--layout <layout>', 'how to index (default: packed)').choices([
      'packed',
      'paper',
      'replay',
    ]),
    new Option('--source <file>', 'the text or FASTA that a .pal INPUT was built from'),
    quietOption(),
  ];
  for (const option of [...own, ...shared]) command.addOption(option);
  return command;
}

export function regionOption(purpose: string): Option {
  return new Option(
    '--region <name[:from-to]>',
    `${purpose}; 1-based and inclusive, as in samtools`,
  );
}

/** BED and GFF3 suit only rows that are ranges. */
export function formatOption(ranges: boolean): Option {
  const formats = ranges ? FORMATS : ['tsv', 'jsonl'];
  return new Option('--format <format>', 'default: table on a terminal, or else tsv').choices([
    'table',
    ...formats,
  ]);
}
