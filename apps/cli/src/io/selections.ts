/** The parts of the input that a command works on, with what the user should know of them. */
import { InputError, readIntervals, select } from '@pal/pipeline';
import type { Input, Scope, Selection } from '@pal/pipeline';
import type { ReportOptions } from '../arguments/options';
import { gunzip, openFile } from './files';
import { terminal } from './terminal';

/** Reads the file of `--regions`, if there is one. */
export async function scopeOf(paths: string[], { region, regions }: ReportOptions): Promise<Scope> {
  const note = (message: string): void => terminal.note(message);
  if (regions === undefined) return { region, note };
  if (regions === '-' && paths.includes('-'))
    throw new InputError('INPUT and --regions cannot both be standard input');
  return { regions: await readIntervals(openFile(regions), { gunzip, note }), note };
}

/** The one record that a command is about. */
export async function selectOne(input: Input, region: string | undefined): Promise<Selection> {
  let only: Selection | undefined;
  for await (const selection of select([input], { region })) {
    if (only)
      throw new InputError(
        `the input has several records: choose one, as with --region "${only.record.name}"`,
      );
    only = selection;
  }
  if (only === undefined) throw new InputError('the input has no record');
  return only;
}
