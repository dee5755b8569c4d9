import { statSync } from 'node:fs';
import { archiveRecords, InputError, type Entry, type Input } from '@pal/pipeline';
import { ArchiveWriter } from '@pal/serialize';
import { openArchive, saveArchive } from '@pal/serialize/node';
import { Option, type Command } from 'commander';
import { describeFailure } from '../io/failure';
import { open } from '../io/open';
import { SignalGuard } from '../io/signals';
import { terminal } from '../io/terminal';
import { examples, inputCommand, type InputOptions } from '../arguments/options';

/** A record this long may take a while to index, and is worth making interruptible. */
const LONG_RECORD = 1 << 20;

async function toStandardOutput(input: Input): Promise<void> {
  if (terminal.interactive) throw new InputError('an index is binary: send it to a file or a pipe');
  const writer = new ArchiveWriter(input.mode, (bytes) => terminal.print(bytes));
  for await (const record of archiveRecords(input)) writer.add(record);
  writer.finish();
}

async function toFile(input: Input, path: string): Promise<void> {
  const controller = new AbortController();
  const guard = new SignalGuard(() => {
    controller.abort();
    terminal.fail(`interrupted: ${path} is unchanged`);
  });
  async function* entries(): AsyncGenerator<Entry> {
    for await (const entry of input.entries) {
      const isLong = (entry.content?.length ?? 0) >= LONG_RECORD;
      yield isLong ? { ...entry, load: () => guard.run(entry.load) } : entry;
    }
  }
  try {
    const records = archiveRecords({ ...input, entries: entries() });
    await saveArchive(path, { mode: input.mode, records }, controller);
  } catch (cause) {
    throw new InputError(describeFailure(cause, `cannot write ${path}`), { cause });
  } finally {
    guard.release();
  }
}

function describeFile(path: string): string {
  const archive = openArchive(path);
  archive.close();
  const { length } = archive.entries;
  const symbols = archive.entries.reduce((sum, entry) => sum + entry.length, 0);
  const { size } = statSync(path);
  const rate = symbols > 0 ? `, ${((8 * size) / symbols).toFixed(2)} bits a symbol` : '';
  return `${length} record${length === 1 ? '' : 's'}, ${symbols} symbols, ${size} bytes${rate}`;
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
  if (output === '-') return toStandardOutput(input);
  await toFile(input, output);
  terminal.note(`wrote ${output}: ${describeFile(output)}`);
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
