/** The features of a SnapGene file, which one of its packets holds as XML. */
import { snapGenePackets } from '@pal/dna/internal';
import type { TNode } from 'txml/txml';
import { InputError } from '../base/input-error';
import { Attributes, isKey } from './attributes';
import type { Segment, Strand } from './feature';
import { FeatureList } from './feature-list';
import type { FeatureTypes } from './types';

const FEATURES_PACKET = 10;
/** By a feature's `directionality`. The others point both ways or neither. */
const STRANDS: Record<string, Strand> = { 1: '+', 2: '-' };
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: ' ' };

function damaged(why: string, cause?: unknown): InputError {
  return new InputError(`the SnapGene data is damaged: ${why}`, { cause });
}

function childrenOf(node: Pick<TNode, 'children'>, tag: string): TNode[] {
  return node.children.filter((child) => (child as TNode).tagName === tag) as TNode[];
}

/** A qualifier may be rich text, as in `<html><body><i>bla</i></body></html>`. */
function plainText(value: string): string {
  if (!value.startsWith('<html>')) return value.trim();
  const text = value.replace(/<[^<>]*>/g, '');
  return text.replace(/&(amp|lt|gt|quot|nbsp);/g, (_, name: string) => ENTITIES[name]).trim();
}

function attributesOf(feature: TNode): Attributes {
  const qualifiers = childrenOf(feature, 'Q')
    .filter(({ attributes: { name } }) => isKey(name ?? ''))
    .map((qualifier): [string, string] => {
      const { text, predef, int } = childrenOf(qualifier, 'V').at(0)?.attributes ?? {};
      return [qualifier.attributes.name ?? '', plainText(text ?? predef ?? int ?? '')];
    });
  return Attributes.of([...qualifiers, ['label', plainText(feature.attributes.name ?? '')]]);
}

function segmentsOf(feature: TNode): Segment[] {
  const strand = STRANDS[Number(feature.attributes.directionality)] ?? '.';
  const segments = childrenOf(feature, 'Segment')
    .filter(({ attributes }) => attributes.type !== 'gap')
    .map(({ attributes: { range } }) => {
      const [, first, last] = /^([1-9]\d{0,14})-(\d{1,15})$/.exec(range ?? '') ?? [];
      if (first === undefined) throw damaged(`a feature has the range "${range?.slice(0, 40)}"`);
      return { start: Number(first) - 1, end: Number(last), strand };
    });
  if (segments.length === 0) throw damaged('a feature has no range');
  return strand === '-' ? segments.reverse() : segments;
}

async function parseXml(data: Uint8Array): Promise<Pick<TNode, 'children'>> {
  // eslint-disable-next-line no-restricted-syntax -- No other input has to load it.
  const { parse } = await import('txml/txml');
  try {
    return { children: parse(new TextDecoder().decode(data), { decodeEntities: true }) };
  } catch (cause) {
    throw damaged('its features are not XML', cause);
  }
}

/** `file` is one that `parseSnapGene` has accepted. */
export async function snapGeneFeatures(
  file: Uint8Array,
  isCircle: boolean,
  types: FeatureTypes,
): Promise<FeatureList> {
  const list = new FeatureList(types);
  list.isCircle = isCircle;
  for (const [type, data] of snapGenePackets(file)) {
    if (type !== FEATURES_PACKET) continue;
    const features = childrenOf(await parseXml(data), 'Features').flatMap((all) =>
      childrenOf(all, 'Feature'),
    );
    for (const feature of features)
      list.add(
        types.named(feature.attributes.type ?? 'misc_feature'),
        attributesOf(feature),
        segmentsOf(feature),
      );
  }
  return list;
}
