/** The options, presets, formats and rows of each kind, as types for `@pal/search`. */
import type { Fold } from '@pal/dna';
import type { FilterColumns } from '@pal/dna/internal';
import type { FeatureColumns } from '../format/feature-columns';
import type { Format } from '../format/lines';
import type { Parts } from '../format/rows';
import type { AlignRow } from './align/alignment';
import type * as Align from './align/kind';
import type * as Count from './count/kind';
import type { CountRow } from './count/rows';
import type * as Find from './find/kind';
import type { HitRow } from './find/rows';
import type * as Folds from './folds/kind';
import type * as Runs from './runs/kind';
import type { RunRow } from './runs/rows';

/** What a row carries for other formats than JSONL. */
type Hidden = 'circle' | 'pairing' | 'left' | 'right';

/** A row as JSONL has it, where a column that has no value is null. */
type Written<Row> = {
  [K in keyof Row as Exclude<K, Hidden>]: undefined extends Row[K]
    ? Exclude<Row[K], Parts | undefined> | null
    : Row[K];
};

type InFile = { file?: string | undefined };
type WithShared<Row> = Written<Row & InFile & Partial<FeatureColumns>> & FilterColumns;

/** The flag of `maxMismatches` has a shorter name. */
type FindOptions = Omit<typeof Find.OPTIONS, 'maxMismatches'> & {
  /** How many pairs of a stem may fail to match, from 0, the default, to 100. */
  mismatches: (typeof Find.OPTIONS)['maxMismatches'];
};

export interface KindTypes {
  find: {
    options: FindOptions;
    preset: keyof typeof Find.PRESETS;
    format: Format;
    row: WithShared<HitRow>;
  };
  align: {
    options: typeof Align.OPTIONS;
    preset: keyof typeof Align.PRESETS;
    format: Format;
    row: WithShared<AlignRow>;
  };
  runs: {
    options: typeof Runs.OPTIONS;
    preset: keyof typeof Runs.PRESETS;
    format: Format;
    row: WithShared<RunRow>;
  };
  count: {
    options: typeof Count.OPTIONS;
    preset: never;
    format: 'tsv' | 'jsonl';
    row: Written<CountRow>;
  };
  folds: {
    options: typeof Folds.OPTIONS;
    preset: never;
    format: 'tsv' | 'jsonl';
    row: InFile & { record: string; length: number } & Fold;
  };
}
