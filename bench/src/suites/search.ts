/** The whole `pal find` process, beside the search time alone of Biostrings, and EMBOSS. */
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { corpusFile, type CorpusName } from '../kit/corpus';
import { palAtBest, searchFlags } from '../kit/pal-process';
import { against, figure, table, type Report } from '../kit/report';
import { race } from '../kit/timing';
import { need, repositoryPath, run, scratch } from '../kit/tools';

/** A peer gets up to this many rounds, while they take it less than this many seconds in all. */
const ROUNDS = 3;
const PATIENCE = 15;
const CASES: [name: CorpusName, search: string, target: number][] = [
  ['E. coli', '10/100/0', 0.12],
  ['E. coli', '12/100/1', 0.15],
  ['E. coli', '15/100/2', 0.15],
  ['E. coli', '12/100/0, wobble', 0.15],
  ['E. coli', '20/1000/3', 0.04],
  ['chrX', '10/0/0', 1],
  ['chrX', '10/10/0', 0.3],
];
const EMBOSS_CASES = ['10/100/0', '12/100/1'];

function lines(path: string): string[] {
  return readFileSync(path, 'utf8').trimEnd().split('\n');
}

function fastaOf(name: CorpusName): string {
  writeFileSync(scratch('genome.fa'), corpusFile(name));
  return scratch('genome.fa');
}

function find(fasta: string, search: string): { seconds: number; spans: string[] } {
  const { seconds, output } = palAtBest(ROUNDS, 'find', fasta, ...searchFlags(search));
  return { seconds, spans: lines(output).map((line) => line.split('\t', 3).slice(1).join('\t')) };
}

function counts(...lists: string[][]): string[] {
  return lists.map(({ length }) => length.toLocaleString('en'));
}

function biostrings([name, search, target]: (typeof CASES)[number]): string[] {
  const [fasta, hits] = [fastaOf(name), scratch('hits')];
  const limits = search.split(/[/,]/, 3);
  const script = repositoryPath('bench/peers/biostrings.R');
  const args = [script, fasta, ...limits, String(search.endsWith('wobble')), hits];
  let [ours, theirs] = [{ seconds: Infinity, spans: [''] }, Infinity];
  for (let round = 0; round === 0 || (round < ROUNDS && round * theirs < PATIENCE); round++) {
    theirs = Math.min(theirs, Number(run('Rscript', args)));
    const again = find(fasta, search);
    if (again.seconds < ours.seconds) ours = again;
  }
  // With mismatches Biostrings misses hits, so it is no oracle.
  if (limits[2] === '0') assert.deepEqual(ours.spans.sort(), lines(hits).sort());
  return [
    `${name}, ${search}`,
    ...counts(ours.spans, lines(hits)),
    ...[ours.seconds, theirs].map(figure),
    against(ours.seconds / theirs, target),
  ];
}

function emboss(search: string): string[] {
  const [fasta, report] = [fastaOf('E. coli'), scratch('emboss')];
  const [arm, loop, mismatches] = search.split('/');
  const flags = `-minpallen ${arm} -maxpallen 100 -gaplimit ${loop} -nummismatches ${mismatches} -overlap`;
  const [time] = race(1, [
    () => run('palindrome', ['-auto', '-sequence', fasta, '-outfile', report, ...flags.split(' ')]),
  ]);
  const stems = readFileSync(report, 'utf8').matchAll(/^(\d+) +[acgt]+ +\d+\n.*\|\n(\d+) /gm);
  const theirs = [...stems].map(([, first, last]) => `${Number(first) - 1}\t${last}`);
  const { seconds, spans } = find(fasta, search);
  const ours = new Set(spans);
  // EMBOSS leaves out a repeat whose arms lie inside those of another.
  assert(theirs.length > 0 && theirs.every((span) => ours.has(span)));
  return [
    `E. coli, ${search}`,
    ...counts(spans, theirs),
    ...[seconds, time / 1e9, seconds / (time / 1e9)].map(figure),
  ];
}

export function search(): Report {
  need('Biostrings', 'r-bioc-biostrings', 'Rscript', '-e', 'library(Biostrings)');
  need('EMBOSS', 'emboss', 'palindrome', '-version');
  const header = (peer: string): string[] => [
    'Arm/loop/mismatches',
    ...['pal, hits', `${peer}, hits`, 'pal, s', `${peer}, s`, `pal / ${peer}`],
  ];
  return {
    markdown: [
      table(header('Biostrings'), CASES.map(biostrings)),
      table(header('EMBOSS'), EMBOSS_CASES.map(emboss)),
    ].join('\n'),
  };
}
