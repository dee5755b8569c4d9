/** The command's memory on large genomes, and its time on repetitive ones. */
import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { randomWord } from '@pal/testkit';
import { corpusPath } from '../kit/corpus';
import { pal } from '../kit/pal-process';
import { against, figure, millions, table, type Report } from '../kit/report';
import { scratch } from '../kit/tools';

const RECORDS = 24;
const RECORD_BASES = 125_000_000;
const REPEAT_BASES = 10_000_000;
const REPEAT_FLAGS = ['--min-arm', '10', '--max-loop', '20', '--format', 'bed'];

function memory(): string {
  const genome = scratch('genome.fa');
  const bases = randomWord(RECORD_BASES + RECORDS, 4).map((base) => 'ACGT'.charCodeAt(base));
  for (let record = 0; record < RECORDS; record++) {
    appendFileSync(genome, `\n>chr${record + 1}\n`);
    appendFileSync(genome, bases.subarray(record, record + RECORD_BASES));
  }
  const index = scratch('index.pal');
  const runs = {
    '`build` chrX, gzipped': pal('build', corpusPath('chrX'), '-o', index),
    [`\`build\` ${RECORDS} random records of ${millions(RECORD_BASES)} bases`]: pal(
      'build',
      genome,
      '-o',
      index,
    ),
    '`find` in that index, arms ≥ 14': pal('find', index, '--min-arm', '14'),
    '`longest` in one record of it': pal('longest', index, '--region', 'chr17'),
  };
  rmSync(genome);
  return table(
    ['Command', 'Seconds', 'Peak MB'],
    Object.entries(runs).map(([name, { seconds, megabytes }], i) => [
      name,
      figure(seconds),
      against(megabytes, i === 0 ? 250 : undefined),
    ]),
  );
}

function repeats(): string {
  const rows = ['A', 'N', 'AT', 'AACTT'].map((root) => {
    const [small, large] = [REPEAT_BASES / 10, REPEAT_BASES].map((length) => {
      writeFileSync(scratch('repeat.fa'), `>r\n${root.repeat(length / root.length)}\n`);
      return pal('find', scratch('repeat.fa'), ...REPEAT_FLAGS);
    });
    const hits = readFileSync(large.output).reduce((count, byte) => count + Number(byte === 10), 0);
    return [`(${root})n`, hits.toLocaleString('en'), ...[small.seconds, large.seconds].map(figure)];
  });
  const sizes = [REPEAT_BASES / 10, REPEAT_BASES].map((bases) => `${millions(bases)} bases, s`);
  return table([`\`find ${REPEAT_FLAGS.join(' ')}\``, 'Hits', ...sizes], rows);
}

export function command(): Report {
  return { markdown: [memory(), repeats()].join('\n') };
}
