/** The whole `pal align` process on one thread, for repeats up to 1 Mb apart, beside the chains of minimap2. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { armsOverlapSlow, partnerArm, randomDna, reverseComplement, seeded } from '@pal/testkit';
import type { SlowAlignment } from '@pal/testkit';
import { palAlign, type Aligned } from '../kit/alignments';
import { symbolsOf } from '../kit/corpus';
import { fastaFile } from '../kit/fasta';
import { against, figure, table, type Report } from '../kit/report';
import { race } from '../kit/timing';
import { need, repositoryPath, run } from '../kit/tools';

const MB = 1_000_000;
const FLAGS = ['--max-span', '1000000', '--min-score', '10000'];
const PEER_FLAGS = ['-t1', '-DP', '-k19', '-w19', '-m200', '--rev-only'];
/** Where each stretch of 8 Mb starts. The first has the large palindromes. */
const STARTS = [48, 20];
const SATELLITE = MB / 2;
const UNIT = 171;

interface Stretch {
  name: string;
  ours: Aligned;
  peerSeconds: number;
}

function searchStretch(chrX: Uint8Array, from: number): Stretch {
  const fasta = fastaFile('chrX', [chrX.subarray(from * MB, (from + 8) * MB)]);
  const [time] = race(1, [() => run('minimap2', [...PEER_FLAGS, fasta, fasta])]);
  const name = `chrX, ${from}–${from + 8} Mb`;
  return { name, ours: palAlign(1, fasta, ...FLAGS), peerSeconds: time / 1e9 };
}

/** An array with 2% of errors, and then the same inverted. Its best hit has to be the fold between them. */
function searchSatellite(): Aligned {
  const random = seeded(1);
  const unit = randomDna(random, UNIT).repeat(10);
  let array = '';
  while (array.length < SATELLITE) array += partnerArm(unit, 2, random);
  array = array.slice(0, SATELLITE);
  const fasta = fastaFile('satellite', [Buffer.from(array + reverseComplement(array))]);
  const found = palAlign(1, fasta, ...FLAGS);
  assert.equal(Math.max(...found.hits.map(({ score }) => score)), 3 * SATELLITE);
  return found;
}

/** The percent of the hits of a slower, wider search that no hit matches with 95% of the score. */
function percentLost(hits: SlowAlignment[]): number {
  const text = readFileSync(repositoryPath('bench/data/chrX-far-repeats.tsv'), 'utf8');
  const known = text
    .trim()
    .split('\n')
    .slice(2)
    .map((line): SlowAlignment => {
      const [start, end, leftEnd, rightStart, score] = line.split('\t').map(Number);
      return { start, end, leftEnd, rightStart, score };
    });
  const isMatched = (hit: SlowAlignment): boolean =>
    hits.some((own) => armsOverlapSlow(own, hit) && own.score >= 0.95 * hit.score);
  return (100 * known.filter((hit) => !isMatched(hit)).length) / known.length;
}

function row({ name, ours, peerSeconds }: Stretch, target: number): string[] {
  const seconds = [ours.seconds, peerSeconds].map(figure);
  return [
    name,
    ...seconds,
    against(ours.seconds / peerSeconds, target),
    against(ours.megabytes, 400),
  ];
}

export function far(): Report {
  need('minimap2', 'minimap2', 'minimap2', '--version');
  const chrX = symbolsOf('chrX');
  const stretches = STARTS.map((from) => searchStretch(chrX, from));
  const [first] = stretches;
  const times = table(
    ['Search', 'pal, s', 'minimap2, s', 'pal / minimap2', 'pal, MB'],
    stretches.map((each) => row(each, 0.7)),
  );
  const whole = palAlign(1, fastaFile('chrX', [chrX]), ...FLAGS);
  const others = table(
    [`Beside ${first.name}`, 'Figure'],
    [
      ['Percent of the known hits that are lost', against(percentLost(first.ours.hits), 2)],
      [
        'A folded satellite, over minimap2',
        against(searchSatellite().seconds / first.peerSeconds, 1),
      ],
      ['All 70 Mb of chrX, over pal', against(whole.seconds / first.ours.seconds, 12)],
    ],
  );
  return { markdown: [times, others].join('\n'), excerpts: { far: times } };
}
