/** What 200,000 features add to a search of chrX, as a whole process. */
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { seeded } from '@pal/testkit';
import { symbolsOf } from '../kit/corpus';
import { fastaFile } from '../kit/fasta';
import { palsInTurn } from '../kit/pal-process';
import { against, figure, table, type Report } from '../kit/report';
import { need, run, scratch } from '../kit/tools';

const COUNT = 200_000;
const ROUNDS = 5;
const TARGET = 1.3;
const SEARCH = ['--min-arm', '10', '--max-loop', '10'];

interface Gene {
  name: string;
  start: number;
  end: number;
  strand: string;
}

/** In no order. */
function randomGenes(length: number): Gene[] {
  const random = seeded(1);
  return Array.from({ length: COUNT }, (_, i) => {
    const start = random(length - 1000);
    return { name: `g${i}`, start, end: start + 20 + random(500), strand: '+-'[random(2)] };
  });
}

function fileOf(name: string, genes: Gene[], rowOf: (gene: Gene) => unknown[]): string {
  const path = scratch(name);
  writeFileSync(path, genes.map((gene) => `${rowOf(gene).join('\t')}\n`).join(''));
  return path;
}

/** The files to time, by their descriptions. All have the same genes, and the last has one more. */
function annotations(record: string, length: number): Record<string, string> {
  const shuffled = randomGenes(length);
  const sorted = shuffled.toSorted((a, b) => a.start - b.start);
  const long = { name: 'long', start: 1, end: length - 1, strand: '+' };
  const bed = ({ name, start, end, strand }: Gene): unknown[] => [
    record,
    start,
    end,
    name,
    0,
    strand,
  ];
  const gff =
    (attributes: (name: string) => string) =>
    (gene: Gene): unknown[] => [
      ...[record, 'bench', 'gene', gene.start + 1, gene.end, '.', gene.strand, '.'],
      attributes(gene.name),
    ];
  const gff3 = gff((name) => `ID=gene-${name};Name=${name};gene_biotype=protein_coding`);
  const gtf = gff((name) => `gene_id "id-${name}"; gene_name "${name}"; gene_version "1";`);
  return {
    BED: fileOf('genes.bed', sorted, bed),
    GFF3: fileOf('genes.gff3', sorted, gff3),
    GTF: fileOf('genes.gtf', sorted, gtf),
    'GFF3 in no order': fileOf('shuffled.gff3', shuffled, gff3),
    'GFF3, and one feature of 70 Mb': fileOf('long.gff3', [long, ...sorted], gff3),
  };
}

function rowsOf(text: string): string[][] {
  return text
    .split('\n')
    .slice(0, -1)
    .map((line) => line.split('\t'));
}

/** Checks the distances on both sides against `bedtools closest`, which counts neighbors as 1 apart. */
function checkDistances(output: string, bed: string): void {
  const [header, ...rows] = rowsOf(readFileSync(output, 'utf8'));
  const hits = scratch('hits.bed');
  writeFileSync(hits, rows.map((row) => `${row.slice(0, 3).join('\t')}\n`).join(''));
  for (const [column, ignored] of Object.entries({ beforeDistance: '-id', afterDistance: '-iu' })) {
    const flags = ['-io', ignored, '-D', 'ref', '-t', 'first'];
    const closest = rowsOf(run('bedtools', ['closest', '-a', hits, '-b', bed, ...flags]));
    assert.deepEqual(
      rows.map((row) => row[header.indexOf(column)]),
      closest.map((row) => (row[3] === '.' ? '' : `${Math.abs(Number(row.at(-1))) - 1}`)),
    );
  }
}

export function features(): Report {
  need('bedtools', 'bedtools', 'bedtools', '--version');
  const bases = symbolsOf('chrX');
  const search = ['find', fastaFile('chrX', [bases]), ...SEARCH];
  const files = annotations('r0', bases.length);
  const calls = Object.values(files).map((path) => [...search, '--annotation', path]);
  const [plain, ...others] = palsInTurn(ROUNDS, search, ...calls);
  checkDistances(others[0].output, files.BED);
  for (const { output } of others.slice(1, -1))
    assert(readFileSync(output).equals(readFileSync(others[0].output)));
  const rows = Object.keys(files).map((name, i) => {
    const { seconds } = others[i];
    return [name, figure(seconds), against(seconds / plain.seconds, TARGET)];
  });
  const header = ['Annotation of 200,000 genes', 'Seconds', 'Time, with / without'];
  const markdown = table(header, [['None', figure(plain.seconds), '1'], ...rows]);
  return { markdown, excerpts: { features: markdown } };
}
