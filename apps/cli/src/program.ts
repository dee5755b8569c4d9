import { KINDS } from '@pal/pipeline';
import { Command } from 'commander';
import { addBuild } from './commands/build';
import { addCheck } from './commands/check';
import { addLongest } from './commands/longest';
import { addRadius } from './commands/radius';
import { addSearch } from './commands/search';
import { addStats } from './commands/stats';
import { addVerify } from './commands/verify';
import { terminal } from './io/terminal';
import { examples } from './arguments/options';

export function program(version: string): Command {
  const pal = new Command('pal')
    .description(
      'Find palindromes in texts, and inverted repeats in genomes.\n' +
        'An input is text, FASTA, FASTQ, GenBank, EMBL, GFF3 with its sequence, 2bit, SnapGene\n' +
        'or a .pal index, plain or gzipped.\n' +
        'Positions are 0-based and half-open, as in BED.',
    )
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.print(text),
      writeErr: (text) => terminal.printError(text),
      outputError: (message) =>
        terminal.fail(
          message
            .replace(/^error: /, '')
            .trim()
            .replace(/\n\(/, ' ('),
        ),
    })
    .addHelpText(
      'after',
      examples(
        'pal find genome.fa.gz --min-arm 10 --max-loop 100 --format bed > hairpins.bed',
        'pal longest novel.txt --mode letters',
        'pal build genome.fa.gz -o genome.pal',
        'pal find --help',
      ),
    );
  for (const kind of KINDS) addSearch(pal, kind);
  for (const add of [addLongest, addRadius, addCheck, addBuild, addStats, addVerify]) add(pal);
  return pal;
}
