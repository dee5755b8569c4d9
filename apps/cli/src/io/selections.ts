/** The parts of the input that a command works on, with what the user should know of them. */
import { InputError, readIntervals, select } from '@pal/pipeline';
import type { Detail, Input, Query, Scope, Selection } from '@pal/pipeline';
import type { ReportOptions } from '../arguments/options';
import { gunzip, openFile } from './files';
import { terminal } from './terminal';

/** Reads the file of `--regions`, if there is one. */
export async function scopeOf(paths: string[], { region, regions }: ReportOptions): Promise<Scope> {
  const note = (message: string): void => terminal.note(message);
  if (regions === undefined) return { region };
  if (regions === '-' && paths.includes('-'))
    throw new InputError('INPUT and --regions cannot both be standard input');
  return { regions: await readIntervals(openFile(regions), { gunzip, note }), note };
}

/** Passes selections on, and gives the first note that each of `notesOn` has for any of them. */
export async function* noting<T>(
  selections: AsyncIterable<T>,
  ...notesOn: ((selection: T) => string | false)[]
): AsyncGenerator<T> {
  const waiting = new Set(notesOn);
  for await (const selection of selections) {
    for (const noteOn of waiting) {
      const note = noteOn(selection);
      if (!note) continue;
      terminal.note(note);
      waiting.delete(noteOn);
    }
    yield selection;
  }
}

export function lacksText(detail: Detail): (selection: Selection) => string | false {
  return ({ record }) =>
    detail !== 'positions' &&
    !record.hasText &&
    'this index does not hold its text: --source would fill in the empty columns';
}

export function markedCircular({ circular }: Query): (selection: Selection) => string | false {
  return ({ record, start, end, intervals }) =>
    circular === undefined &&
    end - start === record.length &&
    intervals === undefined &&
    record.circular === true &&
    `"${record.name}" is marked circular, so hits may cross the origin; --no-circular overrides that`;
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
