/** The options and notes that several kinds share. */
import type { OptionTable, SwitchOption } from '../base/options';
import type { RecordView } from '../index/indexed-record';
import { isWhole, type Selection } from '../run/selection';
import type { SourceOptions } from '../read/records';

type CircularOptions = {
  /** Take every record for a circle, or if false for a line. By default each is as its file marks it. */
  circular: SwitchOption;
  /** Take a record for a circle if its header says that it is one. */
  circularIfTagged: SwitchOption;
};

/** The second takes effect as the input is read: see `taggedCircles`. */
export function circularOptions(purpose: string): CircularOptions {
  return {
    circular: {
      type: 'switch',
      flag: '--circular',
      help: `${purpose} (default: as the file marks it)`,
      off: 'take every record as linear, however it is marked',
      label: 'Circular',
      forNucleotides: true,
    },
    circularIfTagged: {
      type: 'switch',
      flag: '--circular-if-tagged',
      help: 'take a record for a circle if its header has circular=true or [topology=circular]',
      label: 'Circles by tag',
      hint: 'where a header has circular=true',
      isRare: true,
      forNucleotides: true,
    },
  };
}

/** What a user gave for those. */
export interface CircularValues {
  circular?: boolean | undefined;
  circularIfTagged?: boolean | undefined;
}

/** How to read an input for those values. Tags do not matter once `circular` is given either way. */
export function taggedCircles(values: CircularValues): SourceOptions['taggedCircles'] {
  if (values.circular !== undefined) return undefined;
  return values.circularIfTagged ? 'take' : 'mention';
}

// prettier-ignore
export const PICTURE_OPTIONS = {
  /** The title of the picture that the format `svg` draws. */
  title: {
    flag: '--title <text>', help: 'the title of the picture, with --format svg',
    label: 'Title', hint: 'of the SVG', type: 'text', isRare: true,
  },
} as const satisfies OptionTable;

export function lacksText(showsText: boolean = false): (selection: Selection) => string | false {
  return ({ record }) =>
    showsText &&
    !record.hasText &&
    'this index does not hold its text: --source would fill in the empty columns';
}

export function markedCircular(
  circular: boolean | undefined,
): (selection: Selection<RecordView>) => string | false {
  return (selection) =>
    circular === undefined &&
    isWhole(selection) &&
    selection.record.circular === true &&
    `"${selection.record.name}" is marked circular, so hits may cross the origin; --no-circular overrides that`;
}

/** The note on an empty result: the defaults that limited the search, and what to try. */
export function nothingFound(defaults: string[], next: string[]): string {
  const limits =
    defaults.length > 0
      ? ` with the default${defaults.length > 1 ? 's' : ''} ${defaults.join(' and ')}`
      : '';
  return `nothing found${limits}${next.length > 0 ? `; try ${next.join(', or ')}` : ''}`;
}
