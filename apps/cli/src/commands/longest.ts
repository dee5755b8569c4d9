import { FIND, HIT_FORMATS, lacksText, longestIn, markedCircular } from '@pal/pipeline';
import {
  noting,
  select,
  settle,
  taggedCircles,
  withFile,
  type CircularValues,
} from '@pal/pipeline';
import type { Command } from 'commander';
import {
  examples,
  formatOption,
  inputCommand,
  regionOption,
  regionsOption,
  type ReportOptions,
} from '../arguments/options';
import { circularFlags } from '../arguments/table';
import { openAll } from '../io/open';
import { eachOf, report } from '../io/report';
import { scopeOf } from '../io/selections';
import { terminal } from '../io/terminal';

async function longest(paths: string[], options: ReportOptions & CircularValues): Promise<void> {
  const { circular, circularIfTagged } = options;
  const { mode, inputs, fileColumn } = await openAll(paths, {
    ...options,
    drafts: true,
    taggedCircles: taggedCircles(options),
  });
  const spec = settle(FIND, { circular, circularIfTagged }, mode);
  const layout = FIND.layout(spec);
  const selections = select(inputs, await scopeOf(paths, options));
  const note = (message: string): void => terminal.note(message);
  await report({ ...layout, columns: [...fileColumn, ...layout.columns] }, options, (detail) =>
    eachOf(
      noting(selections, note, lacksText(detail !== 'positions'), markedCircular(circular)),
      (each) => [withFile(FIND.row(each.record, longestIn(each, spec), detail, spec), each.file)],
    ),
  );
}

export function addLongest(pal: Command): void {
  inputCommand(pal, 'longest INPUT...', 'show the longest palindrome in each record', [
    regionOption('look inside this, cutting palindromes down to it'),
    regionsOption('the same, inside any of its intervals'),
    ...circularFlags('a palindrome of nucleotides may cross the origin'),
    formatOption(HIT_FORMATS),
  ])
    .description('Show the longest palindrome in each record, the leftmost on ties.')
    .addHelpText(
      'after',
      examples('pal longest contigs.fa.gz', 'pal longest --text "Madam, I\'m Adam" --mode letters'),
    )
    .action(longest);
}
