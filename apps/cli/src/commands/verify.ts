import { checkRadii, entriesOf, InputError } from '@pal/pipeline';
import type { Command } from 'commander';
import { describeFailure } from '@pal/search/node/internal';
import { open } from '../io/open';
import { terminal } from '../io/terminal';
import {
  eachLineOption,
  encodingOption,
  examples,
  quietOption,
  sourceOption,
  type InputOptions,
} from '../arguments/options';

async function verify(path: string, options: InputOptions): Promise<void> {
  const input = await open(path, options);
  const { archive } = input;
  if (archive === undefined) throw new InputError(`${path}: it is not a .pal index`);
  try {
    archive.verify();
  } catch (cause) {
    throw new InputError(`${path}: ${describeFailure(cause)}`, { cause });
  }
  let radii = 0;
  let isOutdated = false;
  if (options.source !== undefined) {
    for await (const entry of entriesOf(input)) {
      const checked = checkRadii(entry, (fraction) =>
        terminal.progress(`checking ${entry.name}`, fraction),
      );
      radii += checked.radii;
      isOutdated ||= checked.isOutdated;
    }
  }
  const { length } = archive.entries;
  const compared = options.source === undefined ? '' : `, and all ${radii} radii match the source`;
  const advice = isOutdated ? ' in an older folding, so rebuild it' : '';
  if (isOutdated) {
    terminal.note(
      `warning: ${path} may miss Hebrew final letters and the marks that end a hit until you rebuild it`,
    );
  }
  terminal.write(
    `ok: the checksums of ${length} record${length === 1 ? '' : 's'} hold${compared}${advice}\n`,
  );
}

export function addVerify(pal: Command): void {
  pal
    .command('verify')
    .summary('check a .pal file')
    .description(
      "Check every byte of a .pal file against its checksums, and with --source every radius against Manacher's algorithm.",
    )
    .argument('<FILE.pal>', 'the index; "-" for standard input')
    .addOption(sourceOption('the file that it was built from'))
    .addOption(eachLineOption())
    .addOption(encodingOption())
    .addOption(quietOption())
    .addHelpText(
      'after',
      examples('pal verify genome.pal', 'pal verify genome.pal --source genome.fa.gz'),
    )
    .action(verify);
}
