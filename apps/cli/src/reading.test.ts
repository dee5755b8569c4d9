import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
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
