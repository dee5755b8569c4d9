/** The command's memory on large inputs, and its time on awkward ones. */
import { appendFileSync, rmSync, writeFileSync } from 'node:fs';
import { randomWord } from '@pal/testkit';
import { corpusFile, corpusPath } from '../kit/corpus';
import { countLines, pal, PAL, palsInTurn, searchFlags, type Finished } from '../kit/pal-process';
import { against, figure, millions, table, type Report } from '../kit/report';
import { race } from '../kit/timing';
import { run, scratch } from '../kit/tools';

const RECORDS = 24;
const RECORD_BASES = 125_000_000;
const READS = 500_000;
const READ_BASES = 40;
const ROUNDS = 2;
const START_ROUNDS = 20;

function randomBases(length: number): Uint8Array {
  return randomWord(length, 4).map((base) => 'ACGT'.charCodeAt(base));
}

function written(name: string, content: string | Uint8Array): string {
  writeFileSync(scratch(name), content);
  return scratch(name);
}

/** The same bases as many records, and as one. */
function reads(): [many: string, one: string] {
  const lines = new TextDecoder()
    .decode(randomBases(READS * READ_BASES))
    .match(new RegExp(`.{${READ_BASES}}`, 'g')) as string[];
  return [
    written('many.fa', lines.map((line, i) => `>read${i}\n${line}\n`).join('')),
    written('one.fa', `>all\n${lines.join('\n')}\n`),
  ];
}

function memory(many: string): string {
  const [genome, index] = [scratch('genome.fa'), scratch('index.pal')];
  const bases = randomBases(RECORD_BASES + RECORDS);
  for (let record = 0; record < RECORDS; record++) {
    appendFileSync(genome, `\n>chr${record + 1}\n`);
    appendFileSync(genome, bases.subarray(record, record + RECORD_BASES));
  }
  const row = (name: string, { seconds, megabytes }: Finished, target?: number): string[] => [
    name,
    figure(seconds),
    against(megabytes, target),
  ];
  const chrX = corpusPath('chrX');
  const rows = [
    row(
      '`find` in gzipped chrX, arm ≥ 15, loop ≤ 100, 2 mismatches',
      pal('find', chrX, ...searchFlags('15/100/2')),
      250,
    ),
    row('`build` gzipped chrX', pal('build', chrX, '-o', index), 250),
    row(
      `\`build\` ${millions(READS)} records of ${READ_BASES} bases`,
      pal('build', many, '-o', index),
      400,
    ),
    row(
      `\`build\` ${RECORDS} random records of ${millions(RECORD_BASES)} bases`,
      pal('build', genome, '-o', index),
    ),
    row('`find` in that index, arm ≥ 14', pal('find', index, '--min-arm', '14')),
    row('`longest` in one record of it', pal('longest', index, '--region', 'chr17')),
  ];
  rmSync(genome);
  return table(['Command', 'Seconds', 'Peak MB'], rows);
}

function comparisons(many: string, one: string): string {
  const compare = (name: string, args: string[], baseline: string[], target: number): string[] => {
    const [{ seconds, output }, { seconds: before }] = palsInTurn(ROUNDS, args, baseline);
    return [
      name,
      countLines(output),
      figure(seconds),
      figure(before),
      against(seconds / before, target),
    ];
  };
  const fasta = (name: string, bases: string): string => written(name, `>r\n${bases}\n`);
  const both = (
    name: string,
    search: string,
    input: string,
    other: string,
    target: number,
  ): string[] =>
    compare(
      `${name}, ${search}`,
      ['find', input, ...searchFlags(search)],
      ['find', other, ...searchFlags(search)],
      target,
    );
  const [eColi, chrX] = [
    written('e.fa', corpusFile('E. coli')),
    written('x.fa', corpusFile('chrX')),
  ];
  const gap = fasta('gap.fa', 'N'.repeat(8000) + 'CT'.repeat(4000));
  const stem = fasta('stem.fa', 'A'.repeat(50_000) + 'T'.repeat(50_000));
  const [long, short] = [5_000_000, 500_000].map((n) => fasta(`${n}.fa`, 'AT'.repeat(n)));
  const microsatellites = '--max-period 6 --min-length 12 --format bed'.split(' ');
  return table(
    ['A against B', 'Rows of A', 'A, s', 'B, s', 'A / B'],
    [
      both('8,000 N then 4,000 CT against E. coli', '20/10000/0', gap, eColi, 2),
      both('50,000 A then 50,000 T against E. coli', '20/10000/0', stem, eColi, 2),
      both('(AT)n of 10 M bases against 1 M', '20/5/1', long, short, 15),
      both(`${millions(READS)} records of ${READ_BASES} bases against one`, '10/0/0', many, one, 6),
      both('The same', '10/20/0', many, one, 6),
      compare(
        'Microsatellites of chrX against its search at 10/0/0',
        ['runs', chrX, ...microsatellites],
        ['find', chrX, ...searchFlags('10/0/0')],
        2,
      ),
      start(),
    ],
  );
}

function start(): string[] {
  const [ours, node] = race(START_ROUNDS, [
    () => run(process.execPath, [PAL, '--version']),
    () => run(process.execPath, ['-e', '0']),
  ]);
  const times = [ours / 1e9, node / 1e9].map(figure);
  return ['`pal --version` against `node -e 0`', '', ...times, against(ours / node, 1.5)];
}

export function command(): Report {
  const [many, one] = reads();
  const peaks = memory(many);
  return { markdown: [peaks, comparisons(many, one)].join('\n'), excerpts: { memory: peaks } };
}
