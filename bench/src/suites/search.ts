/** The whole `pal find` process on one thread, beside Biostrings' search alone, and EMBOSS. */
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { corpusFile, type CorpusName } from '../kit/corpus';
import { palAtBest, searchFlags } from '../kit/pal-process';
import { against, figure, table, type Report } from '../kit/report';
import { race } from '../kit/timing';
import { need, repositoryPath, run, scratch } from '../kit/tools';

const ROUNDS = 3;

interface Case {
  name: CorpusName;
  /** As `searchFlags` takes it. */
  search: string;
  /** The most time that pal should take, over that of Biostrings. */
  target: number;
  /** Whether EMBOSS, which is slow, runs it too. */
  emboss?: boolean;
}

const CASES: Case[] = [
  { name: 'chrX', search: '10/0/0', target: 1 },
  { name: 'chrX', search: '10/10/0', target: 0.3 },
  { name: 'E. coli', search: '10/100/0', target: 0.12, emboss: true },
  { name: 'E. coli', search: '12/100/0, wobble', target: 0.15 },
  { name: 'E. coli', search: '12/100/1', target: 0.15, emboss: true },
  { name: 'E. coli', search: '15/100/2', target: 0.15 },
  { name: 'E. coli', search: '20/1000/3', target: 0.04 },
];

/** A program's time, and the start and end of each of its hits. */
interface Found {
  seconds: number;
  spans: string[];
}

interface Result extends Case {
  ours: Found;
  byBiostrings: Found;
  byEmboss: Found | undefined;
}

function lines(path: string): string[] {
  return readFileSync(path, 'utf8').trimEnd().split('\n');
}

function find(fasta: string, search: string): Found {
  const { seconds, output } = palAtBest(
    ROUNDS,
    'find',
    fasta,
    ...searchFlags(search),
    '--threads',
    '1',
  );
  return { seconds, spans: lines(output).map((line) => line.split('\t', 3).slice(1).join('\t')) };
}

function biostrings(fasta: string, search: string): Found {
  const [script, hits] = [repositoryPath('bench/peers/biostrings.R'), scratch('hits')];
  const options = [...search.split(/[/,]/, 3), String(search.endsWith('wobble'))];
  const seconds = Number(run('Rscript', [script, fasta, ...options, hits]));
  return { seconds, spans: lines(hits) };
}

function emboss(fasta: string, search: string): Found {
  const report = scratch('emboss');
  const [arm, loop, mismatches] = search.split('/');
  const flags = `-minpallen ${arm} -maxpallen 100 -gaplimit ${loop} -nummismatches ${mismatches} -overlap`;
  const [time] = race(1, [
    () => run('palindrome', ['-auto', '-sequence', fasta, '-outfile', report, ...flags.split(' ')]),
  ]);
  const stems = readFileSync(report, 'utf8').matchAll(/^(\d+) +[acgt]+ +\d+\n.*\|\n(\d+) /gm);
  const spans = [...stems].map(([, first, last]) => `${Number(first) - 1}\t${last}`);
  return { seconds: time / 1e9, spans };
}

function measure(each: Case): Result {
  const { name, search } = each;
  const fasta = scratch('genome.fa');
  writeFileSync(fasta, corpusFile(name));
  const before = find(fasta, search);
  const byBiostrings = biostrings(fasta, search);
  const byEmboss = each.emboss ? emboss(fasta, search) : undefined;
  const ours = { ...before, seconds: Math.min(before.seconds, find(fasta, search).seconds) };
  // With mismatches Biostrings misses hits, so it is no oracle.
  if (/\/0(,|$)/.test(search)) assert.deepEqual(ours.spans.sort(), byBiostrings.spans.sort());
  // EMBOSS leaves out a repeat whose arms lie inside those of another.
  const spans = new Set(ours.spans);
  if (byEmboss)
    assert(byEmboss.spans.length > 0 && byEmboss.spans.every((span) => spans.has(span)));
  return { ...each, ours, byBiostrings, byEmboss };
}

/** Such as "E. coli, arm ≥ 12, loop ≤ 100, 1 mismatch". */
function describe({ name, search }: Case): string {
  const [arm, loop, mismatches, wobble] = search.split(/\/|, /);
  const parts = [name, `arm ≥ ${arm}`, loop === '0' ? 'no loop' : `loop ≤ ${loop}`];
  if (mismatches !== '0')
    parts.push(`${mismatches} ${mismatches === '1' ? 'mismatch' : 'mismatches'}`);
  return [...parts, ...(wobble ? [wobble] : [])].join(', ');
}

const secondsOf = (found: Found | undefined): string =>
  found ? figure(found.seconds) : 'Not timed';
const hitsOf = (found: Found | undefined): string => found?.spans.length.toLocaleString('en') ?? '';

export function search(): Report {
  need('Biostrings', 'r-bioc-biostrings', 'Rscript', '-e', 'library(Biostrings)');
  need('EMBOSS', 'emboss', 'palindrome', '-version');
  const results = CASES.map(measure);
  const beside = table(
    [
      'Search',
      'pal, hits',
      'Biostrings, hits',
      'pal, s',
      'Biostrings, s',
      'pal / Biostrings',
      'EMBOSS, s',
    ],
    results.map(({ ours, byBiostrings, byEmboss, ...each }) => [
      describe(each),
      ...[ours, byBiostrings].map(hitsOf),
      ...[ours, byBiostrings].map(secondsOf),
      against(ours.seconds / byBiostrings.seconds, each.target),
      secondsOf(byEmboss),
    ]),
  );
  const hits = table(
    ['Hits', '`pal find`', 'Biostrings', 'EMBOSS'],
    results
      .filter((row) => row.emboss)
      .map((row) => [describe(row), ...[row.ours, row.byBiostrings, row.byEmboss].map(hitsOf)]),
  );
  return { markdown: [beside, hits].join('\n'), excerpts: { search: beside } };
}
