import { statSync } from 'node:fs';
import { archiveRecords, InputError } from '@pal/pipeline';
import { ArchiveWriter } from '@pal/serialize';
import { saveStream } from '@pal/serialize/node';
import { Option, type Command } from 'commander';
import { BackgroundJob } from '../io/background';
import { describeFailure } from '../io/failure';
import { open } from '../io/open';
import { SignalGuard } from '../io/signals';
import { terminal } from '../io/terminal';
import { examples, inputCommand, type InputOptions } from '../arguments/options';

type BuildOptions = InputOptions & { output: string };

export interface BuildJob {
  path: string | undefined;
  options: BuildOptions;
}

interface Totals {
  records: number;
  symbols: number;
}

/** Reads and indexes the input, and gives its archive to `write`. */
export async function writeArchive(
  { path, options }: BuildJob,
  write: (bytes: Uint8Array) => void,
): Promise<Totals> {
  const { output } = options;
  const input = await open(path, options);
  const old = output === '-' ? undefined : statSync(output, { throwIfNoEntry: false });
  if (input.files.some(({ dev, ino }) => dev === old?.dev && ino === old.ino)) {
    throw new InputError(`${output} is the input: choose another name for -o`);
  }
  const totals = { records: 0, symbols: 0 };
  const writer = new ArchiveWriter(input.mode, write);
  for await (const record of archiveRecords(input)) {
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
  const background = new BackgroundJob<Totals>(job);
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

async function build(path: string | undefined, options: BuildOptions): Promise<void> {
  const { output } = options;
  terminal.quiet = options.quiet ?? false;
  if (output !== '-') {
    const totals = await toFile({ path, options });
    terminal.note(`wrote ${output}: ${describeFile(output, totals)}`);
  } else if (terminal.interactive) {
    throw new InputError('an index is binary: send it to a file or a pipe');
  } else await writeArchive({ path, options }, (bytes) => terminal.print(bytes));
}

export function addBuild(pal: Command): void {
  inputCommand(pal, 'build', 'save the index as a .pal file', [
    new Option(
      '-o, --output <file>',
      'where to save it; "-" for standard output',
    ).makeOptionMandatory(),
  ])
    .usage('INPUT -o FILE.pal [options]')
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
