/** What the page asks of the worker. Each has its equivalent in the command. */
import type { FindQuery, OpenOptions } from '@pal/pipeline';

export interface OpenRequest extends Pick<OpenOptions, 'mode' | 'layout' | 'encoding'> {
  file: File;
  /** It came from the box for sequences, so it is one even with no header. */
  isPasted?: boolean;
  /** For an index, the file that it was built from. */
  source?: File;
}

export interface SearchRequest extends Omit<FindQuery, 'onProgress'> {
  region?: string;
  /** A BED file. */
  regions?: File;
}
