/** What the page asks of the worker. Each has its equivalent in the command. */
import type { AnyValues, OpenOptions, Value } from '@pal/pipeline';
import { blobInput } from '@pal/search/internal';

/** The values of options as a form holds them. */
export type FormValues = Readonly<Record<string, Value | File | undefined>>;

export interface ReadSettings extends Pick<
  OpenOptions,
  'mode' | 'layout' | 'encoding' | 'eachLine'
> {
  /** For an index, the file that it was built from. */
  source?: File | undefined;
}

export interface OpenRequest extends ReadSettings {
  file: File;
  /** It came from the box for sequences, so it is one even with no header. */
  isPasted?: boolean;
  /** It is an index that the page made of the user's file. */
  isSnapshot?: boolean;
  /** The options of the search that take effect as the input is read. */
  values: FormValues;
}

export interface SearchRequest {
  kind: string;
  /** For the options of its kind, and for its region or regions. */
  values: FormValues;
}

/** The same values, with each file ready to be read. */
export function withInputs(values: FormValues): AnyValues {
  const entries = Object.entries(values);
  return Object.fromEntries(
    entries.map(([key, value]) => [key, value instanceof File ? blobInput(value) : value]),
  );
}
