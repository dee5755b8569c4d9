/** What a user asks of a kind: its own options, and those that every search has. */
import { InputError } from '../base/input-error';
import { checkValues, valuesOf } from '../base/options';
import type { AnyValues, OptionTable, Preset, Values } from '../base/options';
import type { Format } from '../format/lines';
import type { ReadValues } from '../index/inputs';
import type { Kind } from '../kind/kind';
import { KINDS } from '../kinds/kinds';

// prettier-ignore
export const SCOPE_OPTIONS = {
  /** One record or a part of it, as samtools writes it: `chr2:1-1,000,000`, counted from 1. */
  region: {
    flag: '--region <name[:from-to]>', help: '1-based and inclusive, as in samtools',
    label: 'Region', type: 'text',
  },
  /** A BED file of the intervals to search. */
  regions: {
    flag: '--regions <file.bed>', help: 'intervals', label: 'Or the intervals of a BED file', type: 'file',
  },
} satisfies OptionTable;

export type SearchRequest = ReadValues &
  Values<typeof SCOPE_OPTIONS> & { preset?: string | undefined } & AnyValues;

/** The formats of a kind's rows, and of any summary of them. */
export function formatsOf({ formats, options }: Kind): readonly Format[] {
  return 'per' in options ? [...formats, 'bedgraph'] : formats;
}

export function presetOf(
  { name: own, presets }: Kind,
  name: string | undefined,
): Preset | undefined {
  if (name === undefined || Object.hasOwn(presets, name)) return presets[name as string];
  const owner = KINDS.find((kind) => Object.hasOwn(kind.presets, name));
  const known = Object.keys(presets).join(', ');
  const others = known === '' ? `pal ${own} has none` : `those of pal ${own} are ${known}`;
  const fault = owner
    ? `the preset ${name} belongs to pal ${owner.name}`
    : `there is no preset "${name}"`;
  throw new InputError(`${fault}; ${others}`);
}

/** The values of a kind's own options, over those of the preset. */
export function ownValues(kind: Kind, request: SearchRequest): AnyValues {
  const values = valuesOf(kind.options, request, presetOf(kind, request.preset));
  checkValues(kind.options, values);
  if (request.region !== undefined && request.regions !== undefined)
    throw new InputError('give --region or --regions, not both');
  if (kind.scope === undefined && (request.region ?? request.regions) !== undefined)
    throw new InputError(`${kind.name} searches whole records, and takes no --region or --regions`);
  return values;
}

/** Whether a request asks for the records of the input again, in place of rows. */
export function rewrites({ rewrite }: Kind, request: AnyValues): boolean {
  return rewrite !== undefined && request[rewrite.option] !== undefined;
}
