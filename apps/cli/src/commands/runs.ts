import { findRuns, runColumns, runRows, select } from '@pal/pipeline';
import { Option, type Command } from 'commander';
import { open } from '../io/open';
import { eachOf, report } from '../io/report';
import { terminal } from '../io/terminal';
import {
  atLeast,
  examples,
  formatOption,
  inputCommand,
  regionOption,
  type ReportOptions,
} from '../arguments/options';

interface RunsOptions extends ReportOptions {
  palindromic?: boolean;
  minLength?: number;
}

async function runs(path: string | undefined, options: RunsOptions): Promise<void> {
  const { palindromic = false, minLength = 0 } = options;
  const input = await open(path, options);
  if (input.mode === 'dna') terminal.note('runs compare bases as letters, with no complement');
  const count = await report(runColumns(input.mode, palindromic), input.mode, options, (detail) =>
    eachOf(select(input, options.region), (selection) => {
      const onProgress = (fraction: number): void =>
        terminal.progress(`searching ${selection.record.name}`, fraction);
      return runRows(
        selection.record,
        findRuns(selection, { palindromic, minLength, onProgress }),
        detail,
      );
    }),
  );
  if (count === 0) terminal.note('nothing found');
}

export function addRuns(pal: Command): void {
  inputCommand(pal, 'runs', 'list maximal repetitions', [
    new Option('--palindromic', 'only runs whose root is two palindromes, with their descriptors'),
    new Option('--min-length <n>', 'only runs of at least n symbols').argParser(atLeast(1)),
    regionOption('look inside this, cutting runs down to it'),
    formatOption(true),
  ])
    .description(
      'List every run: a stretch that holds its shortest period at least twice and cannot be extended.',
    )
    .addHelpText(
      'after',
      examples(
        'pal runs genome.fa --min-length 30 --format bed',
        'pal runs --text xxabababay --palindromic',
      ),
    )
    .action(runs);
}
