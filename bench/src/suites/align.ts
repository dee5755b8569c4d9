/** The whole `pal align` process on one thread beside EMBOSS `einverted`, and what its seeds find. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { DnaIndex } from '@pal/dna';
import { armsOverlapSlow, parseEinverted, plantRepeats, randomDna, seeded } from '@pal/testkit';
import type { SlowAlignment } from '@pal/testkit';
import { palAlign } from '../kit/alignments';
import { symbolsOf } from '../kit/corpus';
import { fastaFile } from '../kit/fasta';
import { against, figure, table, type Report } from '../kit/report';
import { race } from '../kit/timing';
import { need, run, scratch } from '../kit/tools';

const MB = 1_000_000;
const SPAN = 2000;
const TANDEM = 15_000;
const PLANTED = 400;
const ARMS = [50, 100, 200];
const IDENTITIES = [95, 90, 85, 80];

interface Searched {
  hits: SlowAlignment[];
  seconds: number;
}

/** Its default scores and span are pal's. */
function einverted(fasta: string): Searched {
  const flags = ['-auto', '-sequence', fasta, '-outfile', scratch('report')];
  const [time] = race(1, [() => run('einverted', [...flags, '-outseq', scratch('arms')])]);
  return { hits: parseEinverted(readFileSync(scratch('report'), 'utf8')), seconds: time / 1e9 };
}

function row(name: string, ours: Searched, theirs: Searched, target: number): string[] {
  const counts = [ours, theirs].map(({ hits }) => hits.length.toLocaleString('en'));
  const seconds = [ours.seconds, theirs.seconds].map(figure);
  return [name, ...counts, ...seconds, against(ours.seconds / theirs.seconds, target)];
}

function compared(fasta: string): [ours: Searched, theirs: Searched] {
  const [ours, theirs] = [palAlign(3, fasta), einverted(fasta)];
  const isMatched = (hit: SlowAlignment): boolean =>
    ours.hits.some((own) => armsOverlapSlow(own, hit) && own.score >= hit.score);
  // Where it loses the path of a hit, it prints arms of 1,000 that do not pair and pass its span.
  const sound = theirs.hits.filter(({ start, end }) => end - start <= SPAN);
  assert(sound.length > 0);
  assert.deepEqual(
    sound.filter((hit) => !isMatched(hit)),
    [],
  );
  return [ours, theirs];
}

/** Bases that are 80% A and T, with a microsatellite about every 1,000. */
function richInAT(): Uint8Array {
  const random = seeded(1);
  let text = '';
  while (text.length < MB) {
    text += randomDna(random, 200 + random(1600), 'AAAATTTTCG');
    text += ['A', 'T', 'AT', 'AAT', 'ATT'][random(5)].repeat(8 + random(23));
  }
  return Buffer.from(text.slice(0, MB));
}

function tandemRow(motif: string): string[] {
  const [short, long] = [TANDEM, 10 * TANDEM].map(
    (length) => palAlign(1, fastaFile('tandem', [Buffer.alloc(length, motif)])).seconds,
  );
  return [`(${motif})n`, figure(short), figure(long), against(long / short, 12)];
}

/** The percent of planted repeats that a hit overlaps on both arms, at the default least score. */
function sensitivity(arm: number, identity: number, apart: number): string {
  const planting = { count: PLANTED, arm, identity, apart };
  const [bases, planted] = plantRepeats(seeded(arm + identity), planting);
  const hits = [...DnaIndex.from(bases).alignedRepeats({ maxSpan: apart + 1000 })];
  const found = planted.filter((each) => hits.some((hit) => armsOverlapSlow(hit, each)));
  const percent = Math.floor((1000 * found.length) / PLANTED) / 10;
  const isMiss = arm === 200 && identity === 90 && percent < 99;
  return isMiss ? `**${percent}% (misses 99%)**` : `${percent}%`;
}

function sensitivities(): string {
  const distances = Object.entries({ '10 kb': MB / 100, '1 Mb': MB });
  return table(
    ['Arms', ...IDENTITIES.map((identity) => `${identity}% identity`)],
    distances.flatMap(([name, apart]) =>
      ARMS.map((arm) => [
        `${arm} bases, ${name} apart`,
        ...IDENTITIES.map((identity) => sensitivity(arm, identity, apart)),
      ]),
    ),
  );
}

export function align(): Report {
  need('EMBOSS', 'emboss', 'einverted', '-version');
  const chrX = symbolsOf('chrX');
  const slice = (from: number, to: number): string =>
    fastaFile('chrX', [chrX.subarray(from * MB, to * MB)]);
  const [near, peer] = compared(slice(20, 24));
  const times = table(
    ['Search', 'pal, hits', 'einverted, hits', 'pal, s', 'einverted, s', 'pal / einverted'],
    [
      row('chrX, 20–24 Mb', near, peer, 0.1),
      row('1 Mb that is 80% A and T', ...compared(fastaFile('rich', [richInAT()])), 1),
    ],
  );
  const tandems = table(
    ['Tandem repeat', '15 kb, s', '150 kb, s', 'Ratio'],
    ['AT', 'CTAG'].map(tandemRow),
  );
  const found = sensitivities();
  return {
    markdown: [times, tandems, found].join('\n'),
    excerpts: { align: times, 'align-sensitivity': found },
  };
}
