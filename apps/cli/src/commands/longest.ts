import { hitColumns, hitRow } from '@pal/pipeline';
import type { Command } from 'commander';
import { open, selectToShow } from '../io/open';
import { eachOf, report } from '../io/report';
import {
  examples,
  formatOption,
  inputCommand,
  regionOption,
  type ReportOptions,
} from '../arguments/options';

async function longest(path: string | undefined, options: ReportOptions): Promise<void> {
  const input = await open(path, options);
  await report(hitColumns(input.mode), input.mode, options, (detail) =>
    eachOf(selectToShow(input, options.region, detail !== 'positions'), ({ record, ...range }) => [
      hitRow(record, record.longest(range), detail),
    ]),
  );
}

export function addLongest(pal: Command): void {
  inputCommand(pal, 'longest', 'show the longest palindrome in each record', [
    regionOption('look inside this, cutting palindromes down to it'),
    formatOption(true),
  ])
    .description('Show the longest palindrome in each record, the leftmost on ties.')
    .addHelpText(
      'after',
      examples('pal longest contigs.fa.gz', 'pal longest --text "Madam, I\'m Adam" --mode letters'),
    )
    .action(longest);
}
