/** What the page asks of the worker. Each has its equivalent in the command. */
import type { AnyValues, OpenOptions } from '@pal/pipeline';

export interface OpenRequest extends Pick<
  OpenOptions,
  'mode' | 'layout' | 'encoding' | 'taggedCircles'
> {
  file: File;
  /** It came from the box for sequences, so it is one even with no header. */
  isPasted?: boolean;
  /** For an index, the file that it was built from. */
  source?: File;
}

export interface SearchRequest {
  kind: string;
  /** For the options in the table of its kind. */
  values: AnyValues;
  region?: string;
  /** A BED file. */
  regions?: File;
}
