import type { Stats } from 'node:fs';
import {
  describeMode,
  InputError,
  openInput,
  select,
  type Input,
  type Selection,
} from '@pal/pipeline';
import type { InputOptions } from '../arguments/options';
import { gunzip, literal, openFile } from './files';
import { terminal } from './terminal';

export interface OpenInput extends Input {
  /** The files that are being read. */
  files: Stats[];
}

/** Opens a command's INPUT, and says which mode it is read in. */
export async function open(path: string | undefined, options: InputOptions): Promise<OpenInput> {
  const { text, mode, encoding, layout } = options;
  terminal.quiet = options.quiet ?? false;
  if (path === undefined && text === undefined)
    throw new InputError('give an INPUT, "-" for standard input, or --text');
  if (path !== undefined && text !== undefined)
    throw new InputError(`give an INPUT or --text, not both: got "${path}"`);
  if (path === '-' && options.source === '-')
    throw new InputError('INPUT and --source cannot both be standard input');

  const file = path === undefined ? undefined : openFile(path);
  const source = options.source === undefined ? undefined : openFile(options.source);
  const input = await openInput(file ?? literal(text ?? ''), {
    mode,
    encoding: file ? encoding : 'utf-8',
    layout,
    source,
    gunzip,
    note: (message) => terminal.note(message),
    onProgress: (record, fraction) =>
      fraction < 1 && terminal.progress(`indexing ${record}`, fraction),
  });
  terminal.note(describeMode(input.mode));
  return { ...input, files: [file, source].flatMap((opened) => opened?.stats ?? []) };
}

/** As `select`, with a note the first time that a record's text cannot be shown. */
export async function* selectToShow(
  input: Input,
  region: string | undefined,
  showsText: boolean,
): AsyncGenerator<Selection> {
  let wanted = showsText;
  for await (const selection of select(input, region)) {
    if (wanted && !selection.record.hasText) {
      terminal.note('this index does not hold its text: --source would fill in the empty columns');
      wanted = false;
    }
    yield selection;
  }
}

/** The one record that a command is about. */
export async function selectOne(input: Input, region: string | undefined): Promise<Selection> {
  let only: Selection | undefined;
  for await (const selection of select(input, region)) {
    if (only)
      throw new InputError(
        `the input has several records: choose one, as with --region "${only.record.name}"`,
      );
    only = selection;
  }
  if (only === undefined) throw new InputError('the input has no record');
  return only;
}
