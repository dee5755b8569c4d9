import { gzipSync } from 'node:zlib';
import { snapGeneFile, twoBitFile } from '@pal/testkit';
import { expect, test } from 'vitest';
import { download, file, openFile, runShown, set } from './harness';

/** Its one repeat with arms of 6 crosses the origin. */
const RING = `TTCGCA${'A'.repeat(30)}TGCGAA`;
const GENOME = twoBitFile([
  ['a', RING],
  ['b', 'NNtgcgaaTTCGCANN'],
]);
const PLASMID = snapGeneFile([0, `\x01${RING}`]);

test.each([
  ['genome.2bit', GENOME, 'b\t2\t14\t'],
  ['genome.2bit.gz', gzipSync(GENOME), 'b\t2\t14\t'],
  ['pDemo.dna', PLASMID, 'pDemo\t36\t42\t'],
  ['pDemo.dna.gz', gzipSync(PLASMID), 'pDemo\t36\t42\t'],
])('%s is read as the command reads it', async (name, content, hit) => {
  const page = await openFile(file(name, content), { 'Min arm': 6 });
  const bed = `${await download(page, 'Download BED')}`;
  expect(bed).toContain(hit);
  expect(bed).toBe(await runShown(page, name));
});

test('a tagged circle gets a note, and is a circle on request', async () => {
  const path = file('tagged.fa', `>ring circular=true\n${RING}\n>line\n${RING}\n`);
  const page = await openFile(path, { 'Min arm': 6 });
  await page.getByText('is tagged as circular').waitFor();
  await set(page, { 'Circles by tag': true });
  const bed = `${await download(page, 'Download BED')}`;
  expect(bed).toMatch(/^(ring\t.*\n)+$/);
  expect(bed).toBe(await runShown(page, 'tagged.fa'));
});
