/** An entry of its own, so that the published types of `@pal/search` take no more than they need. */
import type { ValueOf } from '@pal/dna/internal';
import type { READ_OPTIONS } from './index/inputs';
import type { circularOptions } from './kind/shared';
import type { SCOPE_OPTIONS } from './search/request';
import type { FileRow, WindowRow } from './summary/rows';

export type { KindTypes } from './kinds/types';

/** The options that every search has, and those of them that reading alone has. */
export type CommonTable = typeof READ_OPTIONS & typeof SCOPE_OPTIONS;
export type ReadingTable = Omit<typeof READ_OPTIONS, 'layout'> &
  Omit<ReturnType<typeof circularOptions>, 'circular'>;

/** The value of an option that is no file. */
export type PlainValue<Option> = Option extends { parse(text: string): infer Value }
  ? Value
  : Option extends { type: 'text' }
    ? string
    : ValueOf<Option>;

/** A row of `per: 'file'` has no `record`, `start` or `end`, and any other has no `records` or `length`. */
export type SummaryRow = Partial<WindowRow & FileRow> &
  Pick<WindowRow, 'hits' | 'covered' | 'best'>;
export type SummaryFormat = 'tsv' | 'jsonl' | 'bedgraph' | 'svg';
