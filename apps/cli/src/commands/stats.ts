import { select, Statistics } from '@pal/pipeline';
import type { Command } from 'commander';
import { open } from '../io/open';
import { formatOf, report } from '../io/report';
import { terminal } from '../io/terminal';
import {
  examples,
  formatOption,
  inputCommand,
  regionOption,
  type ReportOptions,
} from '../arguments/options';

const BAR_WIDTH = 30;

/** Three small tables, the last with bars on a logarithmic scale. */
async function show(statistics: Statistics, options: ReportOptions): Promise<void> {
  const { mode } = statistics;
  const summary = statistics.summary();
  await report(Object.keys(summary), mode, options, () => [[summary]]);
  terminal.write('\n');
  const parts = statistics
    .parts()
    .map(({ part, bytes, bits }) => ({ part, bytes, 'bits/symbol': bits.toFixed(3).padStart(11) }));
  await report(['part', 'bytes', 'bits/symbol'], mode, options, () => [parts]);
  terminal.write('\n');
  const bins = statistics.histogram();
  const scale = BAR_WIDTH / Math.log1p(Math.max(...bins.map(({ count }) => count)));
  const rows = bins.map(({ lengths, count }) => ({
    length: lengths,
    palindromes: count,
    'log scale': '█'.repeat(Math.max(1, Math.round(Math.log1p(count) * scale))),
  }));
  await report(['length', 'palindromes', 'log scale'], mode, options, () => [rows]);
}

async function stats(path: string | undefined, options: ReportOptions): Promise<void> {
  const input = await open(path, options);
  const statistics = new Statistics(input.mode);
  for await (const selection of select(input, options.region)) {
    statistics.add(selection, (fraction) =>
      terminal.progress(`counting ${selection.record.name}`, fraction),
    );
  }
  if (formatOf(options) === 'table') return show(statistics, options);
  const parts = statistics.parts();
  const rows = [
    ...Object.entries(statistics.summary()).map(([name, value]) => ({
      section: 'input',
      name,
      value,
    })),
    ...parts.map(({ part, bytes }) => ({ section: 'bytes', name: part, value: bytes })),
    ...parts.map(({ part, bits }) => ({
      section: 'bits_per_symbol',
      name: part,
      value: Number(bits.toFixed(3)),
    })),
    ...statistics
      .histogram()
      .map(({ lengths, count }) => ({ section: 'length', name: lengths, value: count })),
  ];
  await report(['section', 'name', 'value'], input.mode, options, () => [rows]);
}

export function addStats(pal: Command): void {
  inputCommand(pal, 'stats', "show the index's size and a histogram of lengths", [
    regionOption('only this record, and for the histogram this part of it'),
    formatOption(false),
  ])
    .description(
      "Show the index's size by part, and how many maximal palindromes there are of each length.",
    )
    .addHelpText('after', examples('pal stats genome.fa.gz', 'pal stats novel.txt --layout paper'))
    .action(stats);
}
