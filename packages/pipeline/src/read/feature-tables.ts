import { FLAT_FILE, type FlatFileHooks } from '@pal/dna/internal';
import { FeatureList } from '../features/feature-list';
import { FeatureTable } from '../features/feature-table';
import { lineDecoder } from './decode';
import { fewWarnings } from './notes';
import type { SourceOptions } from './records';

interface FeatureTables {
  /** For a parser of GenBank or EMBL. */
  options: { [FLAT_FILE]: FlatFileHooks };
  /** The features of the record that it has just given, if they are wanted. */
  take(isCircle: boolean): FeatureList | undefined;
}

/** Reads the feature tables of a file of GenBank or EMBL while its parser reads the rest. */
export function featureTables({ features, encoding, note }: SourceOptions): FeatureTables {
  const [table, decode, warn] = [new FeatureTable(), lineDecoder(encoding), fewWarnings(note)];
  const onLine = (line: Uint8Array, number: number): void => table.addLine(decode(line), number);
  return {
    options: { [FLAT_FILE]: { readsBoth: true, onLine: features && onLine } },
    take: (isCircle) => features && table.finish(new FeatureList(features), isCircle, warn),
  };
}
