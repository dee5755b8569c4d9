/** What the user has set, and the search that this asks for. */
import { flagOf, kindNamed, KINDS, refusalIn } from '@pal/pipeline';
import type { Mode, Option, OptionTable } from '@pal/pipeline';
import type { InputStats } from '../worker/record-store';
import type { FormValues, SearchRequest } from '../worker/requests';

/** What the form depends on. */
export type FormStats = Pick<
  InputStats,
  'mode' | 'symbols' | 'records' | 'circles' | 'names' | 'hasText' | 'hasProtein'
>;

/** What the form is for until something is open. */
export const DEFAULT_STATS: FormStats = {
  ...{ mode: 'dna', symbols: 50_000, records: 1, circles: 0, names: ['name'] },
  ...{ hasText: true, hasProtein: false },
};

/**
 * What the user has set in the form of one kind. A field that was emptied is there, as undefined, and
 * a field for a number that holds anything else is there as its text.
 */
export interface Form {
  preset?: string | undefined;
  values: FormValues;
}

export interface FormState {
  kind: string;
  forms: Partial<Record<string, Form>>;
  /** What is said of the input's records holds for every kind. */
  shared: FormValues;
}

export const EMPTY_FORM: FormState = { kind: KINDS[0].name, forms: {}, shared: {} };

/** The options that describe the input, and so mean nothing for the next one. */
const SHARED = ['region', 'regions', 'circular', 'circularIfTagged', 'annotation', 'title'];
/** The options that take effect as the input is read. */
const READ = ['circularIfTagged', 'features'];

export function withValues(state: FormState, changes: FormValues): FormState {
  const { kind, forms } = state;
  const entries = Object.entries(changes);
  const pick = (areShared: boolean): FormValues =>
    Object.fromEntries(entries.filter(([key]) => SHARED.includes(key) === areShared));
  const form = { ...forms[kind], values: { ...forms[kind]?.values, ...pick(false) } };
  return { kind, forms: { ...forms, [kind]: form }, shared: { ...state.shared, ...pick(true) } };
}

/** The mode that the preset or the kind asks for. */
export function impliedModeOf({ kind, forms }: FormState): Mode | undefined {
  const { presets, input } = kindNamed(kind);
  return presets[forms[kind]?.preset ?? '']?.mode ?? input?.mode;
}

export function readValuesOf({ kind, forms, shared }: FormState): FormValues {
  const values = { ...forms[kind]?.values, ...shared };
  const keys = values.features ? [...READ, 'featureTypes'] : READ;
  return Object.fromEntries(keys.map((key) => [key, values[key]]));
}

function isNucleotides({ mode, hasProtein }: FormStats): boolean {
  return mode === 'dna' || (mode === 'mirror' && !hasProtein);
}

/** Why an option is beside the point, given the mode and the other values. */
function reasonToOmit(
  option: Option,
  table: OptionTable,
  mode: Mode,
  values: FormValues,
): string | undefined {
  if (option.notIn?.[0] === mode) return `it cannot go with mode ${mode}`;
  const [needed] = option.needs ?? [];
  return needed && !values[needed] ? `it needs ${flagOf(table[needed])}` : undefined;
}

/** Whether the form has a field for an option that is not set. */
export function isOffered(key: string, stats: FormStats, { kind, values }: SearchRequest): boolean {
  const { options } = kindNamed(kind);
  const option = options[key];
  if (option.forNucleotides && !isNucleotides(stats)) return false;
  return !refusalIn(stats.mode, option) && !reasonToOmit(option, options, stats.mode, values);
}

/** With one record, a bare range needs no name. */
function regionFor(region: string, { names, records }: FormStats): string {
  const isBare = records === 1 && region !== names[0] && /^\d[\d,.]*[a-z]*\s*-[^:]*$/i.test(region);
  return isBare ? `${names[0]}:${region.replaceAll(' ', '')}` : region;
}

export interface FormOutcome {
  request: SearchRequest;
  /** A sentence for each option that is set, but is no part of the request. */
  omissions: string[];
  /** The labels of the fields that hold no valid number. */
  faults: string[];
}

/** The user's values over those of the preset. What does not fit the input stays, and the search refuses it. */
export function requestFor(stats: FormStats, { kind, forms, shared }: FormState): FormOutcome {
  const { options, presets, form } = kindNamed(kind);
  const { preset, values: own } = forms[kind] ?? {};
  const base = preset
    ? presets[preset].values
    : form?.startingValues?.({ ...stats, isNucleotides: isNucleotides(stats) });
  const { region, regions, ...described } = shared;
  const given: FormValues = { ...base, ...own, ...described };

  const values: Record<string, FormValues[string]> = {};
  const omissions: string[] = [];
  for (const [key, option] of Object.entries(options)) {
    if (given[key] === undefined) continue;
    const reason = reasonToOmit(option, options, stats.mode, values);
    if (reason === undefined) values[key] = given[key];
    else omissions.push(`${flagOf(option)} is left out, since ${reason}`);
  }
  for (const key of Object.keys(described).filter((each) => !(each in options))) {
    const option = KINDS.find((other) => key in other.options)?.options[key] as Option;
    if (given[key] !== undefined)
      omissions.push(`${flagOf(option)} is left out, since ${kind} has no such option`);
  }
  const faults = Object.keys(values)
    .filter((key) => 'min' in options[key] && typeof values[key] === 'string')
    .map((key) => options[key].label);
  const scope = { region: region && regionFor(region as string, stats), regions };
  return { request: { kind, values: { ...values, ...scope } }, omissions, faults };
}
