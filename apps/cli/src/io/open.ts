/** Opens the INPUTs of a command. */
import { accessSync, constants } from 'node:fs';
import { InputError, openInputs, READ_OPTIONS } from '@pal/pipeline';
import type { AnyValues, Input, InputFile, Opened, OpenOptions, OptionTable } from '@pal/pipeline';
import type { InputOptions } from '../arguments/options';
import { givenValues } from '../arguments/table';
import { gunzip, literal, openFile } from './files';
import { inflatedAhead } from './inflater';
import { terminal } from './terminal';

type Reading = InputOptions & Pick<OpenOptions, 'taggedCircles' | 'drafts' | 'masks'>;

export function showIndexing(record: string, fraction: number): void {
  if (fraction < 1) terminal.progress(`indexing ${record}`, fraction);
}

/** With `inflatesAhead`, a large gzipped file is inflated by a thread of its own. */
export function inputFiles(
  paths: string[],
  { text }: InputOptions,
  inflatesAhead?: boolean,
): InputFile[] {
  if (paths.length === 0 && text === undefined)
    throw new InputError('give an INPUT, "-" for standard input, or --text');
  if (paths.length > 0 && text !== undefined)
    throw new InputError(`give an INPUT or --text, not both: got "${paths[0]}"`);
  if (text !== undefined) return [{ path: '--text', open: () => literal(text) }];
  if (paths.indexOf('-') !== paths.lastIndexOf('-'))
    throw new InputError('standard input can be read only once');
  const isSeveral = paths.length > 1;
  return paths.map((path) => {
    if (isSeveral && path !== '-') accessSync(path, constants.R_OK);
    const label = isSeveral ? `${path}: ` : '';
    return {
      path,
      open: () => (inflatesAhead ? inflatedAhead(openFile(path), label) : openFile(path)),
    };
  });
}

/** The values of a table's options and of those for reading, with their files open. */
export function valuesFor(table: OptionTable, paths: string[], options: InputOptions): AnyValues {
  terminal.quiet = options.quiet ?? false;
  let reader = paths.includes('-') ? 'INPUT' : undefined;
  const values = givenValues({ ...READ_OPTIONS, ...table }, options, (path, flag) => {
    if (path === '-' && reader)
      throw new InputError(`${reader} and ${flag} cannot both be standard input`);
    if (path === '-') reader = flag;
    return openFile(path);
  });
  return options.text === undefined ? values : { ...values, encoding: 'utf-8' };
}

/** Opens any number of INPUTs, which must be of one mode. */
export function openAll(paths: string[], options: Reading): Promise<Opened> {
  const { taggedCircles, drafts, masks } = options;
  return openInputs(inputFiles(paths, options), {
    ...valuesFor({}, paths, options),
    ...{ taggedCircles, drafts, masks, gunzip },
    note: (message) => terminal.note(message),
    onProgress: showIndexing,
  });
}

export async function open(path: string | undefined, options: Reading): Promise<Input> {
  const { inputs } = await openAll(path === undefined ? [] : [path], options);
  return (inputs as Input[])[0];
}
