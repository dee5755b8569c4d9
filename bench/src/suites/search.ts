/** The whole `pal find` process, beside the search time alone of Biostrings, and EMBOSS. */
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { corpusFile, type CorpusName } from '../kit/corpus';
import { pal } from '../kit/pal-process';
import { against, figure, table, type Report } from '../kit/report';
import { race } from '../kit/timing';
import { need, repositoryPath, run, scratch } from '../kit/tools';

const MIN_ARM = '10';
const ROUNDS = 3;
const CASES: [name: CorpusName, maxLoop: string, target: number][] = [
  ['E. coli', '100', 0.2],
  ['chrX', '0', 1],
  ['chrX', '10', 0.3],
];
/** EMBOSS is given this much of each genome, since the whole would take it too long. */
const EMBOSS_BASES = 500_000;

function lines(path: string): string[] {
  return readFileSync(path, 'utf8').trimEnd().split('\n');
}

function find(fasta: string, maxLoop: string): ReturnType<typeof pal> {
  return pal('find', fasta, '--min-arm', MIN_ARM, '--max-loop', maxLoop, '--format', 'bed');
}

function spansIn(bed: string): string[] {
  return lines(bed).map((line) => line.split('\t', 3).slice(1).join('\t'));
}

function biostrings([name, maxLoop, target]: (typeof CASES)[number]): string[] {
  const [fasta, hits] = [scratch('genome.fa'), scratch('hits')];
  writeFileSync(fasta, corpusFile(name));
  const script = repositoryPath('bench/peers/biostrings.R');
  let [ours, theirs] = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    theirs = Math.min(theirs, Number(run('Rscript', [script, fasta, MIN_ARM, maxLoop, hits])));
    const { seconds, output } = find(fasta, maxLoop);
    assert.deepEqual(spansIn(output).sort(), lines(hits).sort());
    ours = Math.min(ours, seconds, find(fasta, maxLoop).seconds);
  }
  const count = lines(hits).length.toLocaleString('en');
  return [
    `${name}, loop ≤ ${maxLoop}`,
    count,
    figure(ours),
    figure(theirs),
    against(ours / theirs, target),
  ];
}

function emboss(): string[] {
  const [fasta, report] = [scratch('part.fa'), scratch('emboss')];
  const [name, maxLoop] = CASES[0];
  writeFileSync(fasta, corpusFile(name).subarray(0, EMBOSS_BASES));
  const flags = `-minpallen ${MIN_ARM} -maxpallen 100 -gaplimit ${maxLoop} -nummismatches 0 -overlap`;
  const [time] = race(1, [
    () => run('palindrome', ['-auto', '-sequence', fasta, '-outfile', report, ...flags.split(' ')]),
  ]);
  const stems = readFileSync(report, 'utf8').matchAll(/^(\d+) +[acgt]+ +\d+\n.*\|\n(\d+) /gm);
  const theirs = [...stems].map(([, first, last]) => `${Number(first) - 1}\t${last}`);
  const { seconds, output } = find(fasta, maxLoop);
  const ours = new Set(spansIn(output));
  // EMBOSS leaves out a repeat whose arms lie inside those of another.
  assert(theirs.length > 0 && theirs.every((span) => ours.has(span)));
  return [
    `First ${EMBOSS_BASES / 1e3} kB of ${name}, loop ≤ ${maxLoop}`,
    `${ours.size} and ${theirs.length}`,
    ...[seconds, time / 1e9, seconds / (time / 1e9)].map(figure),
  ];
}

export function search(): Report {
  need('Biostrings', 'r-bioc-biostrings', 'Rscript', '-e', 'library(Biostrings)');
  need('EMBOSS', 'emboss', 'palindrome', '-version');
  const header = (peer: string): string[] => [
    `Arms ≥ ${MIN_ARM}`,
    'Hits',
    'pal, s',
    `${peer}, s`,
    `pal / ${peer}`,
  ];
  return {
    markdown: [
      table(header('Biostrings'), CASES.map(biostrings)),
      table(header('EMBOSS'), [emboss()]),
    ].join('\n'),
  };
}
