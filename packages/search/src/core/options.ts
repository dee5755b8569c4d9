/** Checks a program's options, whose names are the command's flags in camel case. */
import { checkKeys, checkOptions, show } from '@pal/helpers';
import { checkOption, flagOf, InputError } from '@pal/pipeline';
import type { AnyValues, InputFile, Option, OptionTable } from '@pal/pipeline';
import type { FileAccess } from './platform';

/** What a program gives beside the values of the tables. */
export interface Controls {
  signal?: AbortSignal | undefined;
  onProgress?: ((fraction: number, record: string) => void) | undefined;
  onNote?: ((message: string) => void) | undefined;
}

function camelCase(flag: string): string {
  return flag.slice(2).replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

function checkControls(options: Controls): void {
  const { signal, onProgress, onNote } = options;
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function')
    throw new TypeError(`signal must be an AbortSignal, got ${show(signal)}`);
  for (const [name, value] of Object.entries({ onProgress, onNote })) {
    if (value !== undefined && typeof value !== 'function')
      throw new TypeError(`${name} must be a function, got ${show(value)}`);
  }
}

/** One input or several. */
export function filesOf(given: unknown, name: string, { fileOf }: FileAccess): InputFile[] {
  if (!Array.isArray(given)) return [fileOf(given, name)];
  if (given.length === 0) throw new RangeError(`${name} must not be an empty array`);
  return given.map((each, i) => fileOf(each, `${name} ${i + 1}`));
}

/** Checks the value of one option. It gives a function, since a file is opened anew for each run. */
function checked(
  name: string,
  option: Option,
  value: unknown,
  platform: FileAccess,
): () => unknown {
  if (option.type === 'file') return platform.fileOf(value, name).open;
  if (option.type === 'files') {
    const files = filesOf(value, name, platform);
    return () => files.map(({ open }) => open());
  }
  checkOption(name, option, value);
  return () => value;
}

/** Refuses any option that is not in a table or among the `others`. Gives a way to get the table's values. */
export function checkOptionsOf(
  table: OptionTable,
  others: string[],
  options: Controls,
  platform: FileAccess,
): () => AnyValues {
  checkOptions(options);
  const rows = Object.entries(table).map(([key, option]) => {
    const name = camelCase(flagOf(option));
    return { key, option, name, value: (options as Record<string, unknown>)[name] };
  });
  checkKeys(options, [...rows.map(({ name }) => name), ...others, 'signal', 'onNote']);
  checkControls(options);
  const given = rows.filter(({ value }) => value !== undefined);
  const getters = given.map(({ name, option, value }) => checked(name, option, value, platform));
  return () => Object.fromEntries(given.map(({ key }, i) => [key, getters[i]()])) as AnyValues;
}

/** A message of the command, with the name of an option in place of each flag. */
export function reworded(message: string): string {
  return message.replace(/(?<=^|\s|\()--(no-)?([a-z][a-z-]*)/g, (_, off, flag: string) =>
    off ? `${camelCase(`--${flag}`)}: false` : camelCase(`--${flag}`),
  );
}

export function rewordedError(error: unknown): unknown {
  if (error instanceof InputError) error.message = reworded(error.message);
  return error;
}
