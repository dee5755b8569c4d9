import { fstatSync, statSync } from 'node:fs';
import { archiveRecords, InputError, taggedCircles, type CircularValues } from '@pal/pipeline';
import { ArchiveWriter } from '@pal/serialize';
import { saveStream } from '@pal/serialize/node';
import { Option, type Command } from 'commander';
import { BackgroundJob } from '../io/background';
import { describeFailure } from '@pal/search/node/internal';
import { openAll } from '../io/open';
import { SignalGuard } from '../io/signals';
import { terminal } from '../io/terminal';
import { examples, inputCommand, type InputOptions } from '../arguments/options';
import { checkCircular, circularFlags } from '../arguments/table';

type BuildOptions = InputOptions & CircularValues & { output: string };

export interface BuildJob {
  paths: string[];
  options: BuildOptions;
}

interface Totals {
  records: number;
  symbols: number;
}

function checkOutput({ paths, options: { output, source = [] } }: BuildJob): void {
  // An inode number may pass 2^53, where two of them round to one double.
  const exact = { bigint: true } as const;
  const old = output === '-' ? undefined : statSync(output, { ...exact, throwIfNoEntry: false });
  for (const path of old ? [...paths, ...source] : []) {
    const { dev, ino } = path === '-' ? fstatSync(0, exact) : statSync(path, exact);
    if (dev === old?.dev && ino === old.ino)
      throw new InputError(`${output} is the input: choose another name for -o`);
  }
}

/** Reads and indexes the inputs, and gives their archive to `write`. */
export async function writeArchive(
  job: BuildJob,
  write: (bytes: Uint8Array) => void,
): Promise<Totals> {
  const { paths, options } = job;
  const { circular } = options;
  const { mode, inputs } = await openAll(paths, {
    ...options,
    masks: true,
    taggedCircles: taggedCircles(options),
  });
  checkCircular(options, mode);
  checkOutput(job);
  const totals = { records: 0, symbols: 0 };
  const writer = new ArchiveWriter(mode, write);
  const note = (message: string): void => terminal.note(message);
  for await (const record of archiveRecords(inputs, { circular, note })) {
    writer.add(record);
    totals.records++;
    totals.symbols += record.index.length;
  }
  writer.finish();
  return totals;
}

/** Another thread does the work, so that this one can answer a signal at any time. */
async function toFile(job: BuildJob): Promise<Totals> {
  const { output } = job.options;
  const controller = new AbortController();
  const guard = new SignalGuard(() => {
    controller.abort();
    terminal.fail(`interrupted: ${output} is unchanged`);
  });
  const background = new BackgroundJob<Totals>('build', job);
  try {
    await saveStream(output, background.output(), controller);
    return background.result;
  } catch (cause) {
    throw new InputError(describeFailure(cause, `cannot write ${output}`), { cause });
  } finally {
    guard.release();
  }
}

function describeFile(path: string, { records, symbols }: Totals): string {
  const { size } = statSync(path);
  const rate = symbols > 0 ? `, ${((8 * size) / symbols).toFixed(2)} bits a symbol` : '';
  return `${records} record${records === 1 ? '' : 's'}, ${symbols} symbols, ${size} bytes${rate}`;
}

async function build(paths: string[], options: BuildOptions): Promise<void> {
  const { output } = options;
  terminal.quiet = options.quiet ?? false;
  if (output !== '-') {
    const totals = await toFile({ paths, options });
    terminal.note(`wrote ${output}: ${describeFile(output, totals)}`);
  } else if (terminal.interactive) {
    throw new InputError('an index is binary: send it to a file or a pipe');
  } else {
    for await (const bytes of new BackgroundJob('build', { paths, options }).output())
      terminal.print(bytes);
  }
}

export function addBuild(pal: Command): void {
  inputCommand(pal, 'build INPUT...', 'save the index as a .pal file', [
    new Option(
      '-o, --output <file>',
      'where to save it; "-" for standard output',
    ).makeOptionMandatory(),
    ...circularFlags('mark every record as a circle'),
  ])
    .usage('INPUT... -o FILE.pal [options]')
    .description(
      'Index each record and save them all. An old file is replaced only once the new one is whole.',
    )
    .addHelpText(
      'after',
      examples(
        'pal build genome.fa.gz -o genome.pal',
        'pal build novel.txt --mode letters --layout paper -o novel.pal',
      ),
    )
    .action(build);
}
