import {
  ROW_FORMATS,
  select,
  Statistics,
  withFile,
  type Opened,
  type Row,
  type Selection,
} from '@pal/pipeline';
import type { Command } from 'commander';
import { openAll } from '../io/open';
import { eachOf, formatOf, report } from '../io/report';
import { terminal } from '../io/terminal';
import {
  examples,
  formatOption,
  inputCommand,
  regionOption,
  type ReportOptions,
} from '../arguments/options';

const BAR_WIDTH = 30;

interface Counted {
  file: string | undefined;
  statistics: Statistics;
}

/** The statistics of each input. Under `--region`, one that lacks the record has none. */
async function* count(
  { mode, inputs }: Opened,
  region: string | undefined,
): AsyncGenerator<Counted> {
  const over = async (selections: AsyncIterable<Selection> | Selection[]): Promise<Statistics> => {
    const statistics = new Statistics(mode);
    for await (const selection of selections) {
      statistics.add(selection, (fraction) =>
        terminal.progress(`counting ${selection.record.name}`, fraction),
      );
    }
    return statistics;
  };
  if (region === undefined) {
    for await (const input of inputs)
      yield { file: input.file, statistics: await over(select([input])) };
  } else {
    for await (const each of select(inputs, { region }))
      yield { file: each.file, statistics: await over([each]) };
  }
}

/** Three small tables, the last with bars on a logarithmic scale. */
async function show({ file, statistics }: Counted, options: ReportOptions): Promise<void> {
  const { mode } = statistics;
  const summary = { ...withFile({}, file), ...statistics.summary() };
  await report({ columns: Object.keys(summary), mode }, options, () => [[summary]]);
  terminal.write('\n');
  const parts = statistics
    .parts()
    .map(({ part, bytes, bits }) => ({ part, bytes, 'bits/symbol': bits.toFixed(3).padStart(11) }));
  await report({ columns: ['part', 'bytes', 'bits/symbol'], mode }, options, () => [parts]);
  terminal.write('\n');
  const bins = statistics.histogram();
  const scale = BAR_WIDTH / Math.log1p(Math.max(...bins.map(({ count }) => count)));
  const rows = bins.map(({ lengths, count }) => ({
    length: lengths,
    palindromes: count,
    'log scale': '█'.repeat(Math.max(1, Math.round(Math.log1p(count) * scale))),
  }));
  await report({ columns: ['length', 'palindromes', 'log scale'], mode }, options, () => [rows]);
}

function rowsOf({ file, statistics }: Counted): Row[] {
  const row = (section: string, name: string, value: string | number): Row =>
    withFile({ section, name, value }, file);
  const parts = statistics.parts();
  return [
    ...Object.entries(statistics.summary()).map(([name, value]) => row('input', name, value)),
    ...parts.map(({ part, bytes }) => row('bytes', part, bytes)),
    ...parts.map(({ part, bits }) => row('bits_per_symbol', part, Number(bits.toFixed(3)))),
    ...statistics.histogram().map(({ lengths, count }) => row('length', lengths, count)),
  ];
}

async function stats(paths: string[], options: ReportOptions): Promise<void> {
  const opened = await openAll(paths, options);
  const counts = count(opened, options.region);
  if (formatOf(options) !== 'table') {
    const columns = [...opened.fileColumn, 'section', 'name', 'value'];
    await report({ columns, mode: opened.mode }, options, () => eachOf(counts, rowsOf));
    return;
  }
  let gap = '';
  for await (const counted of counts) {
    terminal.write(gap);
    await show(counted, options);
    gap = '\n';
  }
}

export function addStats(pal: Command): void {
  inputCommand(pal, 'stats INPUT...', "show the index's size and a histogram of lengths", [
    regionOption('only this record, and for the histogram this part of it'),
    formatOption(ROW_FORMATS),
  ])
    .description(
      "Show the index's size by part, and how many maximal palindromes there are of each length.",
    )
    .addHelpText('after', examples('pal stats genome.fa.gz', 'pal stats novel.txt --layout paper'))
    .action(stats);
}
