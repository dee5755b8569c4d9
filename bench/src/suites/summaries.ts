/** The whole process with `--per` and `--shuffles`, over the searches that they replace. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { symbolsOf } from '../kit/corpus';
import { fastaFile } from '../kit/fasta';
import { pal, palsInTurn } from '../kit/pal-process';
import { against, figure, table, type Report } from '../kit/report';

const ROUNDS = 5;
const SHUFFLES = 100;
const HITS_COLUMN = 3;

function find(path: string, arm: number): string[] {
  return ['find', path, '--min-arm', `${arm}`, '--max-loop', '10'];
}

function rowsOf(path: string): string[] {
  return readFileSync(path, 'latin1').trimEnd().split('\n').slice(1);
}

function row(name: string, seconds: number, baseline: number, target: number): string[] {
  return [name, figure(seconds), figure(baseline), against(seconds / baseline, target)];
}

function windows(chrX: string, arm: number): string[] {
  const [listed, summed] = palsInTurn(ROUNDS, find(chrX, arm), [
    ...find(chrX, arm),
    '--per',
    '10000',
  ]);
  const hits = rowsOf(summed.output).reduce(
    (sum, line) => sum + Number(line.split('\t')[HITS_COLUMN]),
    0,
  );
  assert.equal(hits, rowsOf(listed.output).length);
  const name = `\`--per 10000\` on chrX at arm ${arm}, over listing its ${hits.toLocaleString('en')} hits`;
  return row(name, summed.seconds, listed.seconds, 1);
}

function shuffles(genome: string): string[] {
  const together = pal(...find(genome, 10), '--per', 'record', '--shuffles', `${SHUFFLES}`).seconds;
  let apart = 0;
  for (let round = 0; round < SHUFFLES; round++) apart += pal(...find(genome, 10)).seconds;
  const name = `\`--shuffles ${SHUFFLES}\` on E. coli at arm 10, over ${SHUFFLES} separate searches`;
  return row(name, together, apart, 0.5);
}

export function summaries(): Report {
  const chrX = fastaFile('chrX', [symbolsOf('chrX')]);
  const markdown = table(
    ['With loops of up to 10', 'Summary, s', 'Baseline, s', 'Ratio'],
    [windows(chrX, 10), windows(chrX, 7), shuffles(fastaFile('ecoli', [symbolsOf('E. coli')]))],
  );
  return { markdown };
}
