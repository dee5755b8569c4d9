/**
 * What `pal folds` finds in real and in simulated reads, and its time beside mapping them. Its rules
 * were tuned on the odd PacBio reads and on as many reads simulated with other seeds, so this reports the rest.
 */
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import type { Fold } from '@pal/dna';
import { symbolsOf } from '../kit/corpus';
import { fastaFile } from '../kit/fasta';
import { pal, palAtBest } from '../kit/pal-process';
import { simulateReads, truthOf } from '../kit/reads';
import { against, figure, table, type Report } from '../kit/report';
import { race } from '../kit/timing';
import { Missing, need, run, scratch } from '../kit/tools';

const PACBIO = '/usr/share/doc/wtdbg2-examples/selfSampleData.tar.gz';
const SIMULATED = 8000;
/** The bases by which a fold may miss its true place. */
const NEAR = 50;

/** The places of the folds in some output, by read. */
function positionsIn(output: string): Map<string, number[]> {
  const positions = new Map<string, number[]>();
  for (const line of readFileSync(output, 'utf8').split('\n').slice(0, -1)) {
    const { record, position } = JSON.parse(line) as Fold & { record: string };
    positions.set(record, [...(positions.get(record) ?? []), position]);
  }
  return positions;
}

/** A row that counts the reads that pass a test. Their percent must be at least or at most a target. */
function shareRow(name: string, passed: boolean[], sign: '≥' | '≤', target: number): string[] {
  assert(passed.length > 0);
  const count = passed.filter(Boolean).length;
  const percent = (100 * count) / passed.length;
  const isMet = sign === '≥' ? percent >= target : percent <= target;
  const shown = `${Number(percent.toFixed(2))}%`;
  const counts = [count, passed.length].map((each) => each.toLocaleString('en')).join(' of ');
  return [name, counts, isMet ? shown : `**${shown} (misses ${target}%)**`];
}

function unpackPacBio(): [reference: string, reads: string] {
  if (!existsSync(PACBIO)) throw new Missing('PacBio', 'wtdbg2-examples');
  run('tar', ['-xzf', PACBIO, '-C', scratch(''), '--strip-components=1']);
  return [scratch('reference.fasta'), scratch('pacbio_filtered.fastq')];
}

function pacBio(): { accuracy: string[][]; speed: string[] } {
  const [reference, reads] = unpackPacBio();
  const flags = ['-t1', '-x', 'map-pb', '--secondary=no', '-o', scratch('paf')];
  const [mapping] = race(1, [() => run('minimap2', [...flags, reference, reads])]);
  const truth = truthOf(readFileSync(scratch('paf'), 'utf8'));
  const ours = palAtBest(3, 'folds', reads, '--threads', '1', '--format', 'jsonl');
  const found = positionsIn(ours.output);
  const evenNames = run('awk', ['NR % 8 == 5 { print substr($1, 2) }', reads]).split('\n');
  const calls = (label: string): boolean[] =>
    evenNames.filter((name) => truth.get(name) === label).map((name) => found.has(name));
  const ratio = ours.seconds / (mapping / 1e9);
  return {
    accuracy: [
      shareRow('PacBio: folded reads that are found', calls('folded'), '≥', 90),
      shareRow('PacBio: clean reads that are called folded', calls('clean'), '≤', 0.1),
    ],
    speed: [
      figure(ours.seconds),
      figure(mapping / 1e9),
      against(ratio, 0.25),
      against(ours.megabytes, 250),
    ],
  };
}

function simulated(): string[][] {
  const chrX = symbolsOf('chrX');
  const reads = simulateReads(chrX, SIMULATED, 4);
  const fasta = fastaFile(
    'simulated',
    reads.map(({ bases }) => Buffer.from(bases)),
  );
  const found = positionsIn(pal('folds', fasta, '--format', 'jsonl').output);
  const hits = reads.flatMap(({ folds }, i) =>
    folds.map((fold) => (found.get(`r${i}`) ?? []).some((at) => Math.abs(at - fold) <= NEAR)),
  );
  const falseCalls = reads.flatMap(({ folds }, i) =>
    folds.length > 0 ? [] : [found.has(`r${i}`)],
  );
  return [
    shareRow(`Simulated: folds that are found within ${NEAR} bases`, hits, '≥', 99),
    shareRow('Simulated: unfolded reads that are called folded', falseCalls, '≤', 0.5),
  ];
}

export function folds(): Report {
  need('minimap2', 'minimap2', 'minimap2', '--version');
  const real = pacBio();
  const accuracy = table(['Reads', 'Count', 'Share'], [...real.accuracy, ...simulated()]);
  const speed = table(
    ['On one thread', 'pal, s', 'minimap2, s', 'pal / minimap2', 'pal, MB'],
    [['All 139 Mb of PacBio reads', ...real.speed]],
  );
  const markdown = [accuracy, speed].join('\n');
  return { markdown, excerpts: { folds: markdown } };
}
