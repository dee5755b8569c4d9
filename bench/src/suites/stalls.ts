/** Searches that invite wasted work, each over a like one that does not. */
import { readFileSync, writeFileSync } from 'node:fs';
import { parseFasta } from '@pal/dna';
import { symbolsOf } from '../kit/corpus';
import { fastaFile, slices } from '../kit/fasta';
import { palsInTurn } from '../kit/pal-process';
import { against, figure, table, type Report } from '../kit/report';
import { repositoryPath, scratch } from '../kit/tools';

const ROUNDS = 3;
const LAMBDA = repositoryPath('data/lambda.fa');

type Case = [name: string, args: string[], baseline: string[], target: number];

function bedFile(name: string, count: number, rowOf: (i: number) => (string | number)[]): string {
  const rows = Array.from({ length: count }, (_, i) => `${rowOf(i).join('\t')}\n`);
  writeFileSync(scratch(`${name}.bed`), rows.join(''));
  return scratch(`${name}.bed`);
}

function manyOutermost(): Case {
  const top = (k: string): string[] => [LAMBDA, '--outermost', '--max-loop', '50000', '--top', k];
  return ['The top 100 outermost of lambda / the top 20', top('100'), top('20'), 8];
}

function shortRegions(bases: Uint8Array): Case {
  const regions = bedFile('short', 1000, (i) => ['r0', 1000 * i, 1000 * i + 200]);
  const args = [fastaFile('megabase', [bases.subarray(0, 1e6)]), '--regions', regions];
  const loop = (most: string): string[] => [...args, '--min-arm', '6', '--max-loop', most];
  return ['1,000 regions of 200 bases, loop 100,000 / loop 200', loop('100000'), loop('200'), 2];
}

function shortRecordsFirst(bases: Uint8Array): Case {
  const short = slices(bases.subarray(0, 200), 10);
  const [{ sequence }] = parseFasta(readFileSync(LAMBDA));
  const [last, first] = [
    fastaFile('last', [...short, sequence]),
    fastaFile('first', [sequence, ...short]),
  ].map((path) => [path, '--max-loop', '50000']);
  return ['Lambda after 20 short records / before them', last, first, 2];
}

function regionOnEachRead(bases: Uint8Array): Case {
  const reads = slices(bases.subarray(0, 2e7), 100);
  const regions = bedFile('reads', reads.length, (i) => [`r${i}`, 10, 90]);
  const args = [fastaFile('reads', reads), '--min-arm', '8', '--max-loop', '10'];
  return ['A region on each of 200,000 reads / none', [...args, '--regions', regions], args, 3];
}

function oneCode(bases: Uint8Array): Case {
  const coded = Buffer.from(bases.subarray(0, 1e5)).fill('R', 5e4, 5e4 + 1);
  const args = [fastaFile('coded', [coded]), '--min-arm', '20', '--max-loop', '100000'];
  return ['One R in 100 kb, with `--iupac` / without', [...args, '--iupac'], args, 2];
}

function compare([name, args, baseline, target]: Case): string[] {
  const calls = [args, baseline].map((each) => ['find', ...each, '--threads', '1']);
  const [hard, easy] = palsInTurn(ROUNDS, ...calls).map(({ seconds }) => seconds);
  return [name, figure(hard), figure(easy), against(hard / easy, target)];
}

export function stalls(): Report {
  const [bacterium, human] = [symbolsOf('E. coli'), symbolsOf('chrX').subarray(1e7)];
  const cases = [
    manyOutermost(),
    shortRegions(bacterium),
    shortRecordsFirst(bacterium),
    regionOnEachRead(human),
    oneCode(bacterium),
  ];
  return {
    markdown: table(['Search / baseline', 's', 'Baseline, s', 'Ratio'], cases.map(compare)),
  };
}
