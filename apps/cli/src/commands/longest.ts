import { checkMode, HIT_FORMATS, hitColumns, hitRow, longestIn, select } from '@pal/pipeline';
import type { Command } from 'commander';
import {
  circularOptions,
  examples,
  formatOption,
  inputCommand,
  regionOption,
  regionsOption,
  type ReportOptions,
} from '../arguments/options';
import { openAll } from '../io/open';
import { eachOf, report, withFile } from '../io/report';
import { lacksText, markedCircular, noting, scopeOf } from '../io/selections';

async function longest(
  paths: string[],
  options: ReportOptions & { circular?: boolean },
): Promise<void> {
  const query = { circular: options.circular };
  const { mode, inputs, fileColumn } = await openAll(paths, options);
  checkMode(query, mode);
  const selections = select(inputs, await scopeOf(paths, options));
  await report([...fileColumn, ...hitColumns(mode)], mode, options, (detail) =>
    eachOf(noting(selections, lacksText(detail), markedCircular(query)), (each) => [
      withFile(hitRow(each.record, longestIn(each, query), detail, query), each.file),
    ]),
  );
}

export function addLongest(pal: Command): void {
  inputCommand(pal, 'longest INPUT...', 'show the longest palindrome in each record', [
    regionOption('look inside this, cutting palindromes down to it'),
    regionsOption('the same, inside any of its intervals'),
    ...circularOptions('a palindrome of nucleotides may cross the origin'),
    formatOption(HIT_FORMATS),
  ])
    .description('Show the longest palindrome in each record, the leftmost on ties.')
    .addHelpText(
      'after',
      examples('pal longest contigs.fa.gz', 'pal longest --text "Madam, I\'m Adam" --mode letters'),
    )
    .action(longest);
}
