import { gzipSync } from 'node:zlib';
import { snapGeneFile, twoBitFile } from '@pal/testkit';
import { describe, expect, test } from 'vitest';
import { file, pal } from '../test/harness';

/** One block of BGZF, which is gzip with an extra field, and no end block after it. */
function bgzfBlock(text) {
  const body = gzipSync(text).subarray(10);
  const header = Buffer.from('1f8b08040000000000ff0600424302000000', 'hex');
  header.writeUInt16LE(header.length + body.length - 1, 16);
  return Buffer.concat([header, body]);
}

test('--quiet drops notes and keeps warnings', () => {
  const [whole, cut] = [file('a.fa', '>a\nGAATTC\n'), file('cut.gz', bgzfBlock('>a\nGAATTC\n'))];
  const bed = file('two.bed', 'a\t0\t6\nb\t0\t6\n');
  expect(pal(['find', whole, '-q']).err).toBe('');
  expect(pal(['find', cut, '-q']).err).toMatch(/^pal: warning: .*end marker.*\n$/);
  expect(pal(['find', whole, cut, '-q']).err).toMatch(/^pal: cut.gz: warning: .*\n$/);
  expect(pal(['build', cut, '-o', 'cut.pal', '-q']).err).toMatch(/^pal: warning: .*\n$/);
  expect(pal(['find', whole, '--regions', bed, '-q']).err).toMatch(/^pal: warning: .*"b".*\n$/);
});

const places = ({ rows }) => rows.map((row) => row.slice(0, 3).join(' '));

describe('a header that tags a circle', () => {
  const tagged = file('tagged.fa', '>ring circular=true\nTTCAAAAGAA\n>line\nTTCAAAAGAA\n');
  const find = (...args) => pal(['find', '--min-arm', '3', ...args]);

  test('gets a note, unless the user has chosen or the command has no circles', () => {
    const plain = find(tagged);
    expect([places(plain), plain.err]).toEqual([[], expect.stringMatching(/"ring".*-if-tagged/)]);
    for (const { err } of [find(tagged, '--no-circular'), pal(['runs', tagged])])
      expect(err).not.toMatch(/tagged/);
  });

  test('makes just that record a circle under --circular-if-tagged', () => {
    const flag = '--circular-if-tagged';
    expect(places(find(tagged, flag))).toEqual(['ring 7 13']);
    expect(places(find(tagged, flag, '--no-circular'))).toEqual([]);
    expect(places(pal(['longest', tagged, flag]))[0]).toBe('ring 7 13');
    expect(pal(['check', tagged, '7', '13', '--region', 'ring', flag]).status).toBe(0);
    expect(pal(['count', tagged, '--min-length', '6', flag]).out).toMatch(/GAATTC/);
    expect(places(pal(['align', tagged, '--min-score', '9', flag]))[0]).toBe('ring 7 13');
    pal(['build', tagged, '-o', 'tagged.pal', flag]);
    expect(places(find('tagged.pal'))).toEqual(['ring 7 13']);
    expect(find('tagged.pal', flag, '-q').err).toMatch(/warning: an index keeps no tags/);
    expect(pal(['longest', '--text', 'a level', flag]).err).toMatch(/is for nucleotides/);
  });
});

test.each([
  ['', (bytes) => bytes],
  ['.gz', gzipSync],
])('2bit and SnapGene are read from a file%s or a pipe', (ending, packed) => {
  const genome = packed(twoBitFile([['c', 'NNgaattcA']], { version: 1, bigEndian: true }));
  const plasmid = packed(snapGeneFile([0, '\x01ttcaaaagaa']));
  const hits = (path, input) => places(pal(['find', path, '--min-arm', '3'], input));
  expect(hits(file(`g.2bit${ending}`, genome))).toEqual(['c 2 8']);
  expect(hits('-', genome)).toEqual(['c 2 8']);
  expect(hits(file(`pDemo.dna${ending}`, plasmid))).toEqual(['pDemo 7 13']);
  expect(hits('-', plasmid)).toEqual(['sequence 7 13']);
});

test('--each-line keeps lines apart, and a warning names it under --quiet too', () => {
  const lines = file('primers.txt', 'CCCCGAA\nTTCAGGATCCAA\n');
  const find = (...args) => pal(['find', lines, '--min-arm', '3', '-q', ...args]);
  const joined = find('--mode', 'dna');
  expect([places(joined), joined.err]).toEqual([
    ['sequence 4 10', 'sequence 11 17'],
    expect.stringMatching(/^pal: warning: .*--each-line/),
  ]);
  expect(places(find('--each-line'))).toEqual(['2 4 10']);
  pal(['build', lines, '--each-line', '-o', 'primers.pal']);
  expect(pal(['verify', 'primers.pal', '--source', lines, '--each-line']).status).toBe(0);
});
