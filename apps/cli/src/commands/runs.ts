import {
  findRuns,
  InputError,
  RANGE_FORMATS,
  runColumns,
  runRow,
  selectSymbols,
} from '@pal/pipeline';
import type { Detail, Row, RunQuery, Selection, SymbolSource } from '@pal/pipeline';
import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  countOption,
  examples,
  formatOption,
  inputCommand,
  regionOption,
  regionsOption,
  type ReportOptions,
} from '../arguments/options';
import { openAll } from '../io/open';
import { eachOf, report, withFile } from '../io/report';
import { noting, scopeOf } from '../io/selections';
import { terminal } from '../io/terminal';

function parseCopies(text: string): number {
  if (/^\d{1,15}(\.\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a number, such as 3 or 2.5.');
}

function queryOf(options: Partial<RunQuery>): RunQuery {
  const { palindromic = false, minLength, minPeriod, maxPeriod, minCopies } = options;
  if ((minPeriod ?? 1) > (maxPeriod ?? Infinity))
    throw new InputError(`--min-period ${minPeriod} needs a --max-period of ${minPeriod} or more`);
  return { palindromic, minLength, minPeriod, maxPeriod, minCopies };
}

function* rowsOf(
  selection: Selection<SymbolSource>,
  query: RunQuery,
  detail: Detail,
): Generator<Row> {
  const { record, file } = selection;
  const onProgress = (fraction: number): void =>
    terminal.progress(`searching ${record.name}`, fraction);
  for (const run of findRuns(selection, { ...query, onProgress }))
    yield withFile(runRow(record, run, detail, query), file);
}

function markedCircular({ record }: Selection<SymbolSource>): string | false {
  return (
    record.circular === true && `"${record.name}" is marked circular, but runs stop at the origin`
  );
}

async function runs(paths: string[], options: ReportOptions & Partial<RunQuery>): Promise<void> {
  const query = queryOf(options);
  const { mode, inputs, fileColumn } = await openAll(paths, options);
  if (mode === 'dna') terminal.note('runs compare bases as letters, with no complement');
  const selections = noting(selectSymbols(inputs, await scopeOf(paths, options)), markedCircular);
  const count = await report([...fileColumn, ...runColumns(mode, query)], mode, options, (detail) =>
    eachOf(selections, (selection) => rowsOf(selection, query, detail)),
  );
  if (count === 0) terminal.note('nothing found');
}

export function addRuns(pal: Command): void {
  inputCommand(pal, 'runs INPUT...', 'list maximal repetitions, such as tandem repeats', [
    countOption('--min-length <n>', 'only runs of at least n symbols', 1),
    countOption('--min-period <n>', 'only runs with a period of at least n', 1),
    countOption('--max-period <n>', 'only runs with a period of at most n', 1),
    new Option('--min-copies <x>', 'only runs at least x periods long').argParser(parseCopies),
    new Option('--palindromic', 'only runs whose root is two palindromes, with their descriptors'),
    regionOption('look inside this, cutting runs down to it'),
    regionsOption('only runs wholly inside any of its intervals'),
    formatOption(RANGE_FORMATS),
  ])
    .description(
      'List every run: a stretch that holds its shortest period at least twice and cannot be extended.\n' +
        'With --min-period, --max-period or --min-copies, rows also have copies and motif.',
    )
    .addHelpText(
      'after',
      examples(
        'pal runs genome.fa --max-period 6 --min-length 12 --min-copies 3 --format bed',
        'pal runs --text xxabababay --palindromic',
      ),
    )
    .action(runs);
}
