/** The command of any kind of search. */
import { availableParallelism } from 'node:os';
import { formatsOf, SCOPE_OPTIONS, type Kind, type Search } from '@pal/pipeline';
import { MAX_THREADS, runSearch, WorkerPool, type Runtime } from '@pal/search/node/internal';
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

/** By default, since reading and writing stay on one thread and more would mostly wait. */
const USUAL_THREADS = 4;

interface SearchOptions extends ReportOptions {
  preset?: string;
  threads?: number;
}

function runtimeWith(threads: number): Runtime {
  const note = (message: string): void => terminal.note(message);
  return {
    ...{ gunzip, note, hint: note },
    // A worker runs this same bundle.
    startWorkers: () => new WorkerPool(threads, new URL(import.meta.url)),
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

/** Prints the table itself, and yields any other output. */
async function* outputOf(
  found: Search,
  options: ReportOptions,
): AsyncGenerator<string | Uint8Array> {
  const format = formatOf(options);
  if (found.bytes) yield* found.bytes();
  else if (format === 'table') await printTable(found.layout, found.rows('brief'));
  else yield* found.text(format, terminal.width);
}

async function search(kind: Kind, paths: string[], options: SearchOptions): Promise<void> {
  const { preset, threads = Math.min(USUAL_THREADS, availableParallelism()) } = options;
  const files = inputFiles(paths, options, threads > 1);
  const request = { ...valuesFor({ ...kind.options, ...SCOPE_OPTIONS }, paths, options), preset };
  const conclusions: string[] = [];
  const runtime = { ...runtimeWith(threads), conclude: (note: string) => conclusions.push(note) };
  const output = runSearch(kind, files, request, runtime, (found) => outputOf(found, options));
  for await (const piece of output) {
    if (typeof piece === 'string') terminal.write(piece);
    else terminal.writeBytes(piece);
  }
  terminal.flush();
  for (const note of conclusions) terminal.note(note);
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
