/** The options for features, which every kind that lists hits has, and what they ask to be read. */
import { InputError } from '../base/input-error';
import type { OptionTable, Values } from '../base/options';
import { FeatureTypes } from '../features/types';
import { readAnnotation } from '../read/annotation';
import type { ReadOptions } from '../read/open';
import { Annotator } from '../run/annotator';
import type { CircularValues } from './shared';

// prettier-ignore
export const FEATURE_OPTIONS = {
  /** Add the features at each hit, from the input itself: GenBank, EMBL, SnapGene, or GFF3 with its sequence. */
  features: {
    flag: '--features', help: "add the genes and other features at each hit, from the input's own annotation",
    label: 'Features', hint: "the file's own genes", type: 'switch', forNucleotides: true,
  },
  /** The same from a file of GFF3, GTF, BED, GenBank, EMBL or SnapGene, plain or gzipped. */
  annotation: {
    flag: '--annotation <file>', help: 'the same from a GFF3, GTF, BED or GenBank file',
    label: 'Annotation', hint: 'GFF3, GTF, BED or GenBank', type: 'file', forNucleotides: true,
  },
  /** The types of feature to take, joined by commas, as in `CDS,tRNA`. By default all but the parts of genes. */
  featureTypes: {
    flag: '--feature-types <types>', help: 'take these, as in CDS,tRNA (default: all but the parts of genes)',
    label: 'Feature types', hint: 'such as CDS,tRNA', type: 'text', isRare: true, forNucleotides: true,
  },
} as const satisfies OptionTable;

export type FeatureValues = Values<typeof FEATURE_OPTIONS>;

/** A spec that has been given its features, if it asks for any. */
export interface Annotated {
  annotator?: Annotator | undefined;
}

function listedTypes({ features, annotation, featureTypes }: FeatureValues): string[] | undefined {
  if (featureTypes === undefined) return undefined;
  if (!features && annotation === undefined)
    throw new InputError(
      '--feature-types needs --features or --annotation, to choose among theirs',
    );
  const types = featureTypes.split(',').flatMap((type) => type.trim() || []);
  if (types.length === 0) throw new InputError('--feature-types needs a type, as in CDS,tRNA');
  return types;
}

/** The option `features` with which to open the inputs for these values. */
export function featuresToRead(values: FeatureValues): FeatureTypes | undefined {
  const types = listedTypes(values);
  return values.features ? new FeatureTypes(types) : undefined;
}

/** Reads the annotation, if there is one. */
export async function annotatorFor(
  values: FeatureValues & CircularValues,
  { gunzip, note }: Pick<ReadOptions, 'gunzip' | 'note'>,
): Promise<Annotator | undefined> {
  const { features: takesOwn = false, annotation: file, circular } = values;
  const types = listedTypes(values);
  if (!takesOwn && file === undefined) return undefined;
  const annotation =
    file && (await readAnnotation(file, { gunzip, note, features: new FeatureTypes(types) }));
  return new Annotator({ takesOwn, annotation, types, circular, note });
}
