/** The search that the form asks for, and the command line that does the same. */
import { flagsFor, kindNamed, refusalIn, valuesOf } from '@pal/pipeline';
import type { AnyValues, Format, Mode, Option } from '@pal/pipeline';
import type { OpenRequest, SearchRequest } from '../worker/requests';
import type { InputStats } from '../worker/record-store';

/** What the form depends on. */
export type FormStats = Pick<
  InputStats,
  'mode' | 'symbols' | 'records' | 'circles' | 'firstName' | 'hasText' | 'hasProtein'
>;

/** What the form is for until something is open. */
export const DEFAULT_STATS: FormStats = {
  ...{ mode: 'dna', symbols: 50_000, records: 1, circles: 0, firstName: 'name' },
  ...{ hasText: true, hasProtein: false },
};

/** What the user has set in the form of one kind. A field that was emptied is there, as undefined. */
export interface Form {
  preset?: string | undefined;
  values: AnyValues;
}

/** What the user has set, which outlasts a file. */
export interface FormState extends Omit<SearchRequest, 'values'> {
  forms: Partial<Record<string, Form>>;
  /** It is said of the records, so it holds for every kind. */
  circular?: boolean | undefined;
}

export const EMPTY_FORM: FormState = { kind: 'find', forms: {} };

export function presetModeOf({ kind, forms }: FormState): Mode | undefined {
  const preset = forms[kind]?.preset;
  return preset === undefined ? undefined : kindNamed(kind).presets[preset].mode;
}

function isNucleotides({ mode, hasProtein }: FormStats): boolean {
  return mode === 'dna' || (mode === 'mirror' && !hasProtein);
}

/** Where the command would list few hits or far too many, limits that give some hundreds. */
function startingValues(kind: string, stats: FormStats): AnyValues {
  const { mode, symbols, hasText } = stats;
  const bits = Math.log2(symbols + 1);
  const minLength = Math.max(3, Math.round(bits / 2.5));
  if (kind === 'runs')
    return isNucleotides(stats) ? { minLength: 2 * minLength, maxPeriod: 100 } : { minLength };
  if (kind === 'count') return mode === 'dna' ? { minLength: 4, maxLength: 12 } : { minLength: 3 };
  if (kind !== 'find') return {};
  if (mode !== 'dna' && !(hasText && isNucleotides(stats))) return { minLength };
  return { minArm: Math.max(3, Math.round(bits / 2) - 2), maxLoop: hasText ? 10 : 0 };
}

/** Whether the form has a field for an option. */
export function isOffered(option: Option, stats: FormStats, values: AnyValues): boolean {
  if (option.forNucleotides && !isNucleotides(stats)) return false;
  return !refusalIn(stats.mode, option) && (!option.needs || Boolean(values[option.needs[0]]));
}

/** The user's values over those of the preset, less those that have no field. */
export function requestFor(stats: FormStats, choices: FormState): SearchRequest {
  const { kind, forms, circular, region, regions } = choices;
  const { options, presets } = kindNamed(kind);
  const { preset, values: own } = forms[kind] ?? {};
  const base = preset ? presets[preset].values : startingValues(kind, stats);
  const offered = (values: AnyValues): AnyValues =>
    Object.fromEntries(
      Object.entries(values).filter(([key]) => isOffered(options[key], stats, values)),
    );
  // An option may need one that the first pass drops.
  const values = offered(offered(valuesOf(options, { ...base, ...own, circular })));
  return { kind, values, region, regions };
}

/** As a POSIX shell reads it. */
function quoted(word: string): string {
  return /^[\w.,:+@%/=-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

function flagsOf(values: Record<string, string | File | undefined>): string[] {
  return Object.entries(values).flatMap(([flag, value]) =>
    value === undefined ? [] : `--${flag} ${quoted(value instanceof File ? value.name : value)}`,
  );
}

/** The command's first words, and then each option with its value. */
export function commandFor(
  { mode, layout, encoding, source }: Omit<OpenRequest, 'file'>,
  { kind, values, region, regions }: SearchRequest,
  format: Format,
): string[] {
  return [
    `pal ${kind} FILE`,
    ...flagsOf({ mode, layout, encoding, source }),
    ...flagsFor(kindNamed(kind).options, values),
    ...flagsOf({ region, regions, format }),
  ];
}
