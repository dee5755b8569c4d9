import { dataPath } from '@pal/testkit';
import { expect, test } from 'vitest';
import { file, pal } from '../test/harness';

const run = (line) => pal(line.split(' '));
const DNA = file(
  'presets.fa',
  '>a\nCCTGACTGAAAATCAGTCTTAGGAGAAGGACTCAAGGAAGAGGATCACACACACACACAGT\n',
);

test.each([
  ['find', 'cruciform', '--min-arm 6 --max-loop 4 --outermost'],
  ['find', 'triplex', '--mode mirror --min-arm 10 --max-loop 8 --min-purity 90 --outermost'],
  ['runs', 'microsatellite', '--max-period 6 --min-length 12 --min-copies 3 --canonical'],
])('%s --preset %s is its flags, which a note and the help spell out', (command, name, flags) => {
  const { out, err, rows } = run(`${command} ${DNA} --preset ${name}`);
  expect(rows).not.toEqual([]);
  expect(out).toBe(run(`${command} ${DNA} ${flags}`).out);
  expect(err).toContain(`--preset ${name} stands for ${flags}`);
  expect(run(`${command} --help`).out.replace(/\s+/g, ' ')).toContain(flags);
});

test('a flag wins over a preset, before it or after it', () => {
  const { out } = run(`find ${DNA} --min-arm 3 --max-loop 4 --outermost`);
  expect(out).not.toBe(run(`find ${DNA} --preset cruciform`).out);
  expect(run(`find ${DNA} --min-arm 3 --preset cruciform`).out).toBe(out);
  expect(run(`find ${DNA} --preset cruciform --min-arm 3`).out).toBe(out);
});

test('an unknown preset is refused with the names of the others', () => {
  const { status, err } = run(`find ${DNA} --preset hairpin`);
  expect([status, err]).toEqual([2, expect.stringMatching(/cruciform, triplex/)]);
});

test('BED and GFF3 name the canonical motif', () => {
  const flags = `runs ${DNA} --preset microsatellite --format`;
  expect(run(`${flags} bed`).out.split('\t')[3]).toMatch(/AC/);
  expect(run(`${flags} gff3`).out).toMatch(/canonical=AC/);
});

test('an empty result names the defaults that were in force, and what to try', () => {
  const find = (...flags) =>
    pal(['find', dataPath('lambda.fa'), '--min-arm', '1000', ...flags]).err;
  expect(find()).toMatch(
    /nothing found with the defaults --max-loop 0 .*try --max-loop N.*pal align/,
  );
  expect(find('--max-loop', '9')).toMatch(/the default --mismatches 0; try a lower --min-arm/);
});
