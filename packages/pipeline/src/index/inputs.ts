/** Opens any number of inputs, which must be of one mode. */
import { InputError } from '../base/input-error';
import { describeMode, MODES, type Mode } from '../base/modes';
import type { OptionTable, Values } from '../base/options';
import type { RawInput } from '../base/raw-input';
import type { OpenOptions } from './entry';
import { openInput, type Input, type Inputs } from './input';
import { LAYOUTS } from './records';

// prettier-ignore
export const READ_OPTIONS = {
  /** What a palindrome is. By default `dna` for nucleotides, `mirror` for protein, or else `text`. */
  mode: {
    flag: '--mode <mode>', help: 'what a palindrome is (default: dna for nucleotides, mirror for protein, or else text)',
    label: 'Mode', type: 'choice', choices: MODES,
  },
  /** Take each line for a record, named by its number. */
  eachLine: {
    flag: '--each-line', help: 'take each line for a record, named by its number',
    label: 'Each line', hint: 'is a record of its own', type: 'switch',
  },
  /** That of a text, such as `latin2`. By default it is detected. */
  encoding: {
    flag: '--encoding <label>', help: 'such as utf-8, latin2 or shift_jis (default: detected)',
    label: 'Encoding', type: 'text',
  },
  /** How to index. The default is `packed`. */
  layout: {
    flag: '--layout <layout>', help: 'how to index (default: packed)',
    label: 'Layout', type: 'choice', choices: LAYOUTS,
  },
  /** The files that a `.pal` input was built from. */
  source: {
    flag: '--source <file>', help: 'the file that a .pal INPUT was built from; repeat it for several',
    label: 'Source', type: 'files',
  },
} satisfies OptionTable;

export type ReadValues = Values<typeof READ_OPTIONS>;

/** An input that is not open yet. */
export interface InputFile {
  /** As the user gave it, for the column `file`. */
  path: string;
  open(): RawInput;
}

export interface Opened {
  mode: Mode;
  inputs: Inputs;
  /** The column that says which input a row is from, if there are several. */
  fileColumn: string[];
  /** Those of all the files, the empty ones too. They name the rows of `--per file`. */
  paths?: string[];
}

/** One file is open at a time. An empty one is passed over, as it has no mode to agree with the others. */
async function* openEach(files: InputFile[], options: OpenOptions): AsyncGenerator<Input> {
  let first: { mode: Mode; name: string } | undefined;
  for (const { path, open } of files) {
    const raw = open();
    const note = (message: string): void => options.note(`${raw.name}: ${message}`);
    const input = await openInput(raw, { ...options, note });
    if (!input.isEmpty) first ??= { mode: input.mode, name: raw.name };
    if (first && !input.isEmpty && input.mode !== first.mode) {
      throw new InputError(
        `${raw.name} reads in mode ${input.mode}, and ${first.name} in mode ${first.mode}: give them apart, or with --mode`,
      );
    }
    if (!input.isEmpty) yield { ...input, path, file: path };
    raw.close?.();
  }
  if (first === undefined) throw new InputError('every input is empty');
}

async function openSeveral(files: InputFile[], options: OpenOptions): Promise<Opened> {
  if (options.source?.length) throw new InputError('--source goes with one INPUT, its index');
  const rest = openEach(files, options);
  const first: Input = (await rest.next()).value;
  async function* inputs(): AsyncGenerator<Input> {
    yield first;
    yield* rest;
  }
  return {
    mode: first.mode,
    inputs: inputs(),
    fileColumn: ['file'],
    paths: files.map(({ path }) => path),
  };
}

async function openOne({ path, open }: InputFile, options: OpenOptions): Promise<Opened> {
  const input = await openInput(open(), options);
  return { mode: input.mode, inputs: [{ ...input, path }], fileColumn: [], paths: [path] };
}

/** It notes which mode they are read in. */
export async function openInputs(files: InputFile[], options: OpenOptions): Promise<Opened> {
  const opened = await (files.length > 1
    ? openSeveral(files, options)
    : openOne(files[0], options));
  options.note(describeMode(opened.mode));
  return opened;
}
