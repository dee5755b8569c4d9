/** The searches write their messages for the command. The page has fields where that has flags. */
import { flagOf, KINDS, READ_OPTIONS, SCOPE_OPTIONS, type OptionTable } from '@pal/pipeline';

/** The fields that no table of options names, or that one names in the middle of a sentence. */
const OWN_LABELS: Partial<Record<string, string>> = {
  '--preset': 'Preset',
  '--format': 'Format',
  '--regions': 'The intervals of a BED file',
};
const TABLES: OptionTable[] = [READ_OPTIONS, SCOPE_OPTIONS, ...KINDS.map(({ options }) => options)];

/** A user's name in quotes, or a flag with any placeholder such as `N` after it. */
const NAME_OR_FLAG = /"[^"]*"|(?<![\w-])--(no-)?([a-z][a-z-]*[a-z])(?: (?:N|NAME|FILE)\b)?/g;
const COMMAND = new RegExp(`\\bpal (${KINDS.map(({ name }) => name).join('|')})\\b`, 'g');

function labelOf(flag: string, own: OptionTable): string | undefined {
  const options = [own, ...TABLES].flatMap((table) => Object.values(table));
  return OWN_LABELS[flag] ?? options.find((option) => flagOf(option) === flag)?.label;
}

/** Replaces each flag with the label of its field, which is looked for among a kind's `own` first. */
export function withFieldNames(message: string, own: OptionTable = {}): string {
  return message
    .replace(COMMAND, '“Search for” $1')
    .replace(NAME_OR_FLAG, (found, off?: string, name?: string) => {
      const label = name && labelOf(`--${name}`, own);
      if (!label) return found;
      return off ? `“${label}” turned off` : `“${label}”`;
    });
}
