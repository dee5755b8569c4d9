/** Filters, folded reads, summaries, features and sheets give what the command gives. */
import { expect, test } from 'vitest';
import {
  column,
  download,
  drop,
  expectCommand,
  expectCount,
  file,
  openFile,
  paste,
  runShown,
  set,
} from './harness';
import { bases, fastq, genbank, lambda, opposite, plastid } from './samples';

const STEM = 'GCGATCCGTAGTTTTCTACGGATCGC';

test('a block from a GenBank page gives its hits', async () => {
  const block = genbank('any', STEM).replace(/^LOCUS.*\n/, '');
  const page = await paste(block, { 'Min arm': 9, 'Max loop': 4 });
  await expect.poll(column(page, 'end')).toEqual(['26']);
});

test('a pasted sheet of primers has a record for each row, and so have bare lines', async () => {
  const sheet = `Name\tSequence\tNotes\nplain\tACGTTGACCATTGACAGT\t\nfolded\t5'-${STEM}-3'\t"a, b"\n`;
  const page = await paste(sheet, { 'Min arm': 9, 'Max loop': 4 });
  await expect.poll(column(page, 'record')).toEqual(['folded']);
  await page.getByText('More options').click();
  await set(page, { 'Sum up per': 'record' });
  await expect.poll(column(page, 'hits')).toEqual(['0', '1']);
  file('primers.tsv', sheet);
  await expectCommand(page, 'primers.tsv', '--per record');

  await set(page, {
    'Sum up per': '',
    Sequence: `ACGTTGACCATTGACAGT\n${STEM}\n`,
    'Each line': true,
  });
  await expect.poll(column(page, 'record')).toEqual(['2']);
});

test('the two filters hold for a genome and for many short reads', async () => {
  const reads = fastq(1200).replace(/(?<=@read\d*[05]\n).*/g, (letters) => letters.toLowerCase());
  const genome = `@long\n${STEM.toLowerCase()}${'AT'.repeat(20)}${bases(3000)}\n+\n${'I'.repeat(3066)}\n`;
  const settings = { 'Min arm': 6, 'Max masked': 50, 'Max simple': 0, Format: 'tsv' };
  const page = await openFile(file('masked.fq', genome + reads), settings);
  await expectCommand(page, 'masked.fq', '--max-masked 50 --max-simple 0');
  expect(await column(page, 'masked')()).toEqual(Array(12).fill('0'));
});

test('folded reads are listed, and can be downloaded cut in two', async () => {
  const arm = bases(2500);
  const read = arm + opposite(arm);
  const reads = `${fastq(3, 4000)}@turned note\n${read}\n+\n${'I'.repeat(read.length)}\n`;
  const page = await openFile(file('long.fq', reads), { 'Search for': 'folds' });
  await expectCount(page, '1 fold');
  await expect.poll(column(page, 'position')).toEqual(['2,500']);
  expect(`${await download(page, 'Download TSV')}`).toBe(await runShown(page, 'long.fq'));
  await set(page, { 'Write the reads': 'split' });
  await expectCommand(page, 'long.fq', '--reads split');
});

test('a summary has a density plot, and the formats of a summary', async () => {
  const page = await openFile(file('summed.fa', lambda), { 'Sum up per': '5k' });
  await expectCount(page, '10 rows');
  await page.getByRole('img', { name: 'Density of hits' }).waitFor();
  for (const settings of [
    { Format: 'bedgraph' },
    { Format: 'svg' },
    { Shuffles: 5, Format: 'tsv' },
  ]) {
    await set(page, settings);
    await expectCommand(page, 'summed.fa', `--format ${settings.Format}`);
  }
  await page.locator('.density path.expected').waitFor({ state: 'attached' });
  await set(page, { 'Sum up per': 'file' });
  await expect.poll(column(page, 'length')).toEqual(['48,502']);
});

test('genes come from the input or from an annotation, and show in the rows and on the map', async () => {
  const table =
    'FEATURES             Location/Qualifiers\n     gene            31000..35000\n                     /gene="ycf2"\n';
  const path = file('genes.gb', plastid().replace('ORIGIN', `${table}ORIGIN`));
  const page = await openFile(path, { Preset: 'plastid', Features: true });
  await expect.poll(column(page, 'features')).toEqual(['ycf2']);
  await page.locator('.ring text').getByText('ycf2').waitFor();
  await set(page, { Format: 'svg' });
  await expectCommand(page, 'genes.gb', '--features');

  const bed = 'round\t30500\t33000\t<b>mine\t0\t-\n';
  file('my genes.bed', bed);
  await set(page, { Features: false, Circular: false, Format: 'gff3' });
  await drop(page.getByLabel('Annotation'), { 'my genes.bed': bed });
  await page.locator('.line text').getByText('<b>mine').waitFor();
  await expectCommand(page, 'genes.gb', "--annotation 'my genes.bed'");
  await set(page, { 'Filter rows': 'MINE' });
  await page.getByText('1 of 1 row').waitFor();
});
