/** The command of any kind of search. */
import { availableParallelism } from 'node:os';
import { formatsOf, SCOPE_OPTIONS, Search, type App, type Kind } from '@pal/pipeline';
import type { Command } from 'commander';
import {
  examples,
  formatOption,
  inputCommand,
  narrowHelp,
  regionOption,
  regionsOption,
} from '../arguments/options';
import type { ReportOptions } from '../arguments/options';
import { flagsOf, presetFlags, presetHelp, tableFlags } from '../arguments/table';
import { gunzip } from '../io/files';
import { inputFiles, showIndexing, valuesFor } from '../io/open';
import { formatOf, printTable } from '../io/report';
import { terminal } from '../io/terminal';
import { WorkerPool } from '@pal/search/node/internal';

/** By default, since reading and writing stay on one thread and more would mostly wait. */
const USUAL_THREADS = 4;
const MAX_THREADS = 256;

interface SearchOptions extends ReportOptions {
  preset?: string;
  threads?: number;
}

function appWith(workers: WorkerPool): App {
  const note = (message: string): void => terminal.note(message);
  return {
    ...{ gunzip, workers, note, hint: note },
    warn(message) {
      note(message);
      terminal.flush();
    },
    onIndexing: showIndexing,
    onProgress: (record, fraction) => terminal.progress(`searching ${record.name}`, fraction),
    // eslint-disable-next-line no-restricted-syntax -- No other format has to load the drawing code.
    loadDrawing: () => import('@pal/pipeline/picture'),
  };
}

async function search(kind: Kind, paths: string[], options: SearchOptions): Promise<void> {
  const { preset, threads = Math.min(USUAL_THREADS, availableParallelism()) } = options;
  const files = inputFiles(paths, options, threads > 1);
  const request = { ...valuesFor({ ...kind.options, ...SCOPE_OPTIONS }, paths, options), preset };
  const [format, workers] = [formatOf(options), new WorkerPool(threads, new URL(import.meta.url))];
  try {
    const found = await Search.open(kind, files, request, appWith(workers));
    if (found.bytes) for await (const bytes of found.bytes()) terminal.writeBytes(bytes);
    else if (format === 'table') await printTable(found.layout, found.rows('brief'));
    else for await (const text of found.text(format, terminal.width)) terminal.write(text);
  } finally {
    await workers.close();
  }
}

export function addSearch(pal: Command, kind: Kind): void {
  const threads = flagsOf({
    ...{ type: 'integer', flag: '--threads <n>', label: 'Threads', min: 1, max: MAX_THREADS },
    help: kind.kernelFrom
      ? `search on n threads, for the same output (default: the cores, up to ${USUAL_THREADS})`
      : `accepted as in the other searches, but ${kind.name} uses one thread`,
  });
  const command = inputCommand(pal, `${kind.name} INPUT...`, kind.summary, [
    ...presetFlags(kind),
    ...tableFlags(kind.options),
    ...(kind.scope ? [regionOption(kind.scope.region), regionsOption(kind.scope.regions)] : []),
    formatOption(formatsOf(kind)).conflicts(kind.rewrite?.option ?? []),
    ...threads,
  ])
    .description(kind.description)
    .addHelpText('after', presetHelp(kind) + examples(...kind.examples))
    .action((paths: string[], options: SearchOptions) => search(kind, paths, options));
  if (kind.input) narrowHelp(command, kind.input.help);
}
