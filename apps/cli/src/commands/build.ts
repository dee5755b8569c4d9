import { statSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { archiveRecords, InputError } from '@pal/pipeline';
import { ArchiveWriter, type ArchiveRecord } from '@pal/serialize';
import { saveArchive } from '@pal/serialize/node';
import { Option, type Command } from 'commander';
import { describeFailure } from '../failure';
import { open } from '../io/open';
import { terminal } from '../io/terminal';
import { examples, inputCommand, type InputOptions } from '../options';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

type Records = AsyncIterable<ArchiveRecord>;

async function toStandardOutput(mode: string, records: Records): Promise<void> {
  if (terminal.interactive) throw new InputError('an index is binary: send it to a file or a pipe');
  const writer = new ArchiveWriter(mode, (bytes) => terminal.writeBytes(bytes));
  for await (const record of records) writer.add(record);
  writer.finish();
}

/**
 * A signal removes the temporary file before it ends the process. A handler can run only between
 * records, so none is set until the first is built and there is something to remove.
 */
async function toFile(path: string, mode: string, records: Records): Promise<void> {
  const controller = new AbortController();
  const stop = (signal: NodeJS.Signals): void => {
    controller.abort();
    terminal.fail(`interrupted: ${path} is unchanged`);
    process.kill(process.pid, signal);
  };
  async function* interruptible(): Records {
    let watching = false;
    for await (const record of records) {
      if (!watching) for (const signal of SIGNALS) process.once(signal, stop);
      watching = true;
      yield record;
      await setImmediate();
    }
  }
  try {
    await saveArchive(path, { mode, records: interruptible() }, controller);
  } catch (cause) {
    throw new InputError(describeFailure(cause, `cannot write ${path}`), { cause });
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop);
  }
}

async function build(
  path: string | undefined,
  options: InputOptions & { output: string },
): Promise<void> {
  const { output } = options;
  const input = await open(path, options);
  const old = output === '-' ? undefined : statSync(output, { throwIfNoEntry: false });
  if (input.files.some(({ dev, ino }) => dev === old?.dev && ino === old.ino)) {
    throw new InputError(`${output} is the input: choose another name for -o`);
  }
  let count = 0;
  let symbols = 0;
  async function* counted(): Records {
    for await (const record of archiveRecords(input)) {
      count++;
      symbols += record.index.length;
      yield record;
    }
  }
  if (output === '-') return toStandardOutput(input.mode, counted());
  await toFile(output, input.mode, counted());
  const { size } = statSync(output);
  const rate = symbols > 0 ? `, ${((8 * size) / symbols).toFixed(2)} bits a symbol` : '';
  terminal.note(
    `wrote ${output}: ${count} record${count === 1 ? '' : 's'}, ${symbols} symbols, ${size} bytes${rate}`,
  );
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
