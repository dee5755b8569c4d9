/** Opens the INPUTs of a command. */
import { accessSync, constants } from 'node:fs';
import { describeMode, InputError, openInput } from '@pal/pipeline';
import type { Input, Inputs, Mode, OpenOptions, RawInput } from '@pal/pipeline';
import type { InputOptions } from '../arguments/options';
import { gunzip, literal, openFile } from './files';
import { inflatedAhead } from './inflater';
import { terminal } from './terminal';

export interface Opened {
  mode: Mode;
  inputs: Inputs;
  /** The column that says which input a row is from, if there are several. */
  fileColumn: string[];
}

type Reading = InputOptions &
  Pick<OpenOptions, 'taggedCircles' | 'drafts'> & { inflatesAhead?: boolean };

function checkPaths(paths: string[], { text, source = [] }: InputOptions): void {
  if (paths.length === 0 && text === undefined)
    throw new InputError('give an INPUT, "-" for standard input, or --text');
  if (paths.length > 0 && text !== undefined)
    throw new InputError(`give an INPUT or --text, not both: got "${paths[0]}"`);
  if (paths.includes('-') && source.includes('-'))
    throw new InputError('INPUT and --source cannot both be standard input');
  if (paths.length < 2) return;
  if (source.length > 0) throw new InputError('--source goes with one INPUT, its index');
  if (paths.indexOf('-') !== paths.lastIndexOf('-'))
    throw new InputError('standard input can be read only once');
  for (const path of paths) if (path !== '-') accessSync(path, constants.R_OK);
}

/** `label` starts each note about the input. */
function openRaw(raw: RawInput, options: Reading, label: string = ''): Promise<Input> {
  const { text, mode, eachLine, encoding, layout, source, taggedCircles, drafts } = options;
  return openInput(options.inflatesAhead ? inflatedAhead(raw, label) : raw, {
    mode,
    encoding: text === undefined ? encoding : 'utf-8',
    eachLine,
    layout,
    taggedCircles,
    drafts,
    sources: source?.map(openFile),
    gunzip,
    note: (message) => terminal.note(label + message),
    onProgress: (record, fraction) =>
      fraction < 1 && terminal.progress(`indexing ${record}`, fraction),
  });
}

/** Opens a command's one INPUT, and says which mode it is read in. */
export async function open(path: string | undefined, options: Reading): Promise<Input> {
  terminal.quiet = options.quiet ?? false;
  checkPaths(path === undefined ? [] : [path], options);
  const input = await openRaw(
    path === undefined ? literal(options.text ?? '') : openFile(path),
    options,
  );
  terminal.note(describeMode(input.mode));
  return input;
}

/** One file is open at a time. An empty one is passed over, as it has no mode to agree with the others. */
async function* openEach(paths: string[], options: Reading): AsyncGenerator<Input> {
  let first: { mode: Mode; name: string } | undefined;
  for (const path of paths) {
    const file = openFile(path);
    const input = await openRaw(file, options, `${file.name}: `);
    if (!input.isEmpty) first ??= { mode: input.mode, name: file.name };
    if (first && !input.isEmpty && input.mode !== first.mode) {
      throw new InputError(
        `${file.name} reads in mode ${input.mode}, and ${first.name} in mode ${first.mode}: give them apart, or with --mode`,
      );
    }
    if (!input.isEmpty) yield { ...input, file: path };
    file.close();
  }
  if (first === undefined) throw new InputError('every input is empty');
}

/** Opens any number of INPUTs, which must be of one mode. */
export async function openAll(paths: string[], options: Reading): Promise<Opened> {
  if (paths.length < 2) {
    const input = await open(paths[0], options);
    return { mode: input.mode, inputs: [input], fileColumn: [] };
  }
  terminal.quiet = options.quiet ?? false;
  checkPaths(paths, options);
  const rest = openEach(paths, options);
  const first: Input = (await rest.next()).value;
  terminal.note(describeMode(first.mode));
  async function* inputs(): AsyncGenerator<Input> {
    yield first;
    yield* rest;
  }
  return { mode: first.mode, inputs: inputs(), fileColumn: ['file'] };
}
