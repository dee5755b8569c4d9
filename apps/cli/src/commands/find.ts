import { findHits, hitColumns, hitRow, InputError, SCREENFUL, type FindQuery } from '@pal/pipeline';
import { Option, type Command } from 'commander';
import { open, selectToShow } from '../io/open';
import { report } from '../io/report';
import { terminal } from '../io/terminal';
import {
  atLeast,
  examples,
  formatOption,
  inputCommand,
  regionOption,
  type ReportOptions,
} from '../arguments/options';

async function find(path: string | undefined, options: ReportOptions & FindQuery): Promise<void> {
  const { minLength, top, minArm, minLoop, maxLoop } = options;
  if ((minLoop ?? 0) > (maxLoop ?? 0))
    throw new InputError(`--min-loop ${minLoop} needs a --max-loop of ${minLoop} or more`);
  const input = await open(path, options);
  const isDna = input.mode === 'dna';
  if (!isDna && (minArm ?? minLoop ?? maxLoop) !== undefined) {
    throw new InputError(
      `--min-arm, --min-loop and --max-loop need --mode dna, and this input is in mode ${input.mode}`,
    );
  }
  const onProgress = (fraction: number): void => terminal.progress('searching', fraction);
  const count = await report(hitColumns(input.mode), input.mode, options, (detail) => {
    const selections = selectToShow(input, options.region, detail !== 'positions');
    return findHits(
      selections,
      { minLength, top, minArm, minLoop, maxLoop, onProgress },
      (record, hit) => hitRow(record, hit, detail),
    );
  });
  if (count === 0) terminal.note('nothing found');
  else if ((minLength ?? top ?? minArm) === undefined) {
    terminal.note(
      `showing up to ${SCREENFUL} of the longest; ${isDna ? '--min-arm' : '--min-length'} N lists all from that size up`,
    );
  }
}

export function addFind(pal: Command): void {
  inputCommand(pal, 'find', 'list maximal palindromes and inverted repeats', [
    new Option('--min-length <n>', 'every hit of at least n symbols, loop included').argParser(
      atLeast(1),
    ),
    new Option(
      '--top <k>',
      'the k longest in the whole input, longest first; DNA goes by arm',
    ).argParser(atLeast(0)),
    new Option('--min-arm <n>', 'DNA: every hit with arms of at least n bases').argParser(
      atLeast(1),
    ),
    new Option(
      '--min-loop <n>',
      'DNA: open each stem until its loop has n bases (default: 0)',
    ).argParser(atLeast(0)),
    new Option('--max-loop <n>', 'DNA: the longest loop between the arms (default: 0)').argParser(
      atLeast(0),
    ),
    regionOption('only hits wholly inside this'),
    formatOption(true),
  ])
    .description(
      'List maximal palindromes, or for DNA inverted repeats, by record, start and end.\n' +
        `Without --min-length, --min-arm or --top it shows up to ${SCREENFUL} of the longest.`,
    )
    .addHelpText(
      'after',
      examples(
        'pal find genome.fa --min-arm 10 --max-loop 100 --format bed',
        'pal find genome.pal --region chr2:1-1,000,000 --top 5',
        'pal find novel.txt --mode letters --min-length 9',
        'pal find --text ATGCATGCAT --mode dna --min-arm 3',
      ),
    )
    .action(find);
}
