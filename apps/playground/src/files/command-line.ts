/** The command that does what the page does. */
import { flagsFor, kindNamed, READ_OPTIONS, SCOPE_OPTIONS } from '@pal/pipeline';
import type { Format } from '@pal/pipeline';
import { withInputs, type ReadSettings, type SearchRequest } from '../worker/requests';

/** As a POSIX shell reads it. */
function quoted(word: string): string {
  return /^[\w.,:+@%/=-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** The command's first words, and then each option with its value. */
export function commandFor(
  { mode, eachLine, layout, encoding, source }: ReadSettings,
  { kind, values }: SearchRequest,
  format: Format | undefined,
): string[] {
  const { options, input } = kindNamed(kind);
  // A kind with an input of its own builds no index.
  const reading = { mode, eachLine, encoding, ...(!input && { layout, source }) };
  const table = { ...READ_OPTIONS, ...options, ...SCOPE_OPTIONS };
  const flags = flagsFor(table, withInputs({ ...reading, ...values }));
  return [
    `pal ${kind} FILE`,
    ...flags.map((flag) => flag.replace(/ (.*)/s, (_, value) => ` ${quoted(value)}`)),
    ...(format ? [`--format ${format}`] : []),
  ];
}
