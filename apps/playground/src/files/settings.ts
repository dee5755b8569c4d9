/** The search that the form asks for, and the command line that does the same. */
import type { Format } from '@pal/pipeline';
import type { OpenRequest, SearchRequest } from '../worker/requests';
import type { Facts } from '../worker/shelf';

/** What the form depends on. */
export type FileKind = Pick<
  Facts,
  'mode' | 'symbols' | 'records' | 'circles' | 'firstName' | 'hasText' | 'hasProtein'
>;

/** What the form is for until something is open. */
export const PLASMID: FileKind = {
  ...{ mode: 'dna', symbols: 50_000, records: 1, circles: 0, firstName: 'name' },
  ...{ hasText: true, hasProtein: false },
};

const FLAGS: Record<keyof SearchRequest, string> = {
  minArm: 'min-arm',
  maxArm: 'max-arm',
  minLoop: 'min-loop',
  maxLoop: 'max-loop',
  minLength: 'min-length',
  maxLength: 'max-length',
  maxMismatches: 'mismatches',
  wobble: 'wobble',
  strand: 'strand',
  iupac: 'iupac',
  circular: 'circular',
  outermost: 'outermost',
  top: 'top',
  region: 'region',
  regions: 'regions',
};

export function isNucleotides({ mode, hasProtein }: FileKind): boolean {
  return mode === 'dna' || (mode === 'mirror' && !hasProtein);
}

/** Thresholds that chance alone reaches some hundreds of times. */
function defaultsFor(kind: FileKind): SearchRequest {
  const { mode, symbols, hasText } = kind;
  const bits = Math.log2(symbols + 1);
  if (mode !== 'dna' && !(hasText && isNucleotides(kind)))
    return { minLength: Math.max(3, Math.round(bits / 2.5)) };
  return { minArm: Math.max(3, Math.round(bits / 2) - 2), maxLoop: hasText ? 10 : 0 };
}

/** The user's choices over the defaults, less those that the form does not show for this kind. */
export function requestFor(kind: FileKind, choices: SearchRequest): SearchRequest {
  const all = { ...defaultsFor(kind), ...choices };
  const { minLength, maxLength, outermost, top, region, regions } = all;
  if (!isNucleotides(kind)) return { minLength, maxLength, outermost, top, region, regions };
  const wobble = kind.mode === 'dna' ? all.wobble : undefined;
  return { ...all, wobble, strand: wobble ? all.strand : undefined };
}

/** As a POSIX shell reads it. */
function quoted(word: string): string {
  return /^[\w.,:+@%/=-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

function optionOf(flag: string, value: string | number | boolean | File | undefined): string[] {
  if (value === undefined) return [];
  if (typeof value === 'boolean') return [value ? `--${flag}` : `--no-${flag}`];
  return [`--${flag} ${quoted(value instanceof File ? value.name : `${value}`)}`];
}

/** The command's first words, and then each option with its value. */
export function commandFor(
  { mode, layout, encoding, source }: Omit<OpenRequest, 'file'>,
  search: SearchRequest,
  format: Format,
): string[] {
  const searching = Object.entries(FLAGS).map(
    ([key, flag]) => [flag, search[key as keyof SearchRequest]] as const,
  );
  const options = { mode, layout, encoding, source, ...Object.fromEntries(searching), format };
  return [
    'pal find FILE',
    ...Object.entries(options).flatMap(([flag, value]) => optionOf(flag, value)),
  ];
}
