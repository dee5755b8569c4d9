/** A feature as any format gives it, and the rule for its name. */
import type { Span } from '@pal/manacher-compact';

export type Strand = '+' | '-' | '.';

/** One stretch of a location. If it ends before it starts, it runs across the origin of a circle. */
export interface Segment extends Span {
  strand: Strand;
}

/** The attributes, or qualifiers, that give a feature its name or tie it to another. */
export const ATTRIBUTE_KEYS = [
  'gene',
  'gene_name',
  'Name',
  'label',
  'locus_tag',
  'gene_id',
  'ID',
  'Parent',
  'transcript_id',
] as const;

export type AttributeKey = (typeof ATTRIBUTE_KEYS)[number];

/** A value that is not given is empty. */
export type Attributes = Record<AttributeKey, string>;

/** One segment of a chosen feature. */
export interface Part extends Segment {
  /** The parts of a joined location share this. */
  id: number;
  name: string;
  type: string;
  /** What a plasmid editor calls it, if that is not its name. */
  label: string | undefined;
}

export function noAttributes(): Attributes {
  // prettier-ignore
  return {
    gene: '', gene_name: '', Name: '', label: '', locus_tag: '',
    gene_id: '', ID: '', Parent: '', transcript_id: '',
  };
}

export function isAttributeKey(key: string): key is AttributeKey {
  return (ATTRIBUTE_KEYS as readonly string[]).includes(key);
}

export function nameOf(type: string, attributes: Attributes): string {
  const { gene, gene_name, Name, label, locus_tag, gene_id, ID } = attributes;
  return gene || gene_name || Name || label || locus_tag || gene_id || ID || type;
}

/** Whether a type is `gene`, or one such as `pseudogene` and `ncRNA_gene`. */
export function isGene(type: string): boolean {
  return /gene(?:_segment)?$/i.test(type);
}

/** V8 keeps a whole string alive for a slice of it. This copy lets the text of a file go. */
export function detached(slice: string): string {
  return ` ${slice}`.slice(1);
}
