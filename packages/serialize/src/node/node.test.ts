import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BitVector } from '@pal/bits';
import { CompactManacher } from '@pal/manacher-compact';
import { randomWord } from '@pal/testkit';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { Archive, serializeArchive } from '../index';
import { load, openArchive, save, saveArchive, saveStream } from './index';

let folder, path;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'pal-'));
  path = join(folder, 'a.pal');
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

const big = { name: 'big', index: CompactManacher.from(randomWord(2_000_000, 4)) };
const small = { name: 'small', index: CompactManacher.from('abba') };

test('saves through a link, keeping the permissions', () => {
  fs.writeFileSync(path, 'old', { mode: 0o600 });
  fs.symlinkSync(path, join(folder, 'link'));
  save(join(folder, 'link'), BitVector.from([1, 0, 1]));
  expect([...load(path, BitVector)]).toEqual([1, 0, 1]);
  expect(fs.statSync(path).mode & 0o777).toBe(0o600);
  expect(() => save(folder, small.index)).toThrow(/is a directory/);
});

test('an archive on disk is the one made in memory, and one record costs one record', async () => {
  const contents = { mode: 'bytes', records: [big, small] };
  await saveArchive(path, contents);
  const bytes = fs.readFileSync(path);
  expect(bytes.equals(serializeArchive(contents))).toBe(true);

  let read = 0;
  const counted = {
    size: bytes.length,
    read: (at, length) => ((read += length), bytes.subarray(at, at + length)),
  };
  expect(Archive.from(counted).load('small').index.radius(4)).toBe(2);
  expect(read).toBeLessThan(1000);

  const archive = openArchive(path);
  const { index } = archive.load(0);
  archive.close();
  expect(index.longest()).toEqual(big.index.longest());
  expect(() => archive.load(1)).toThrow(/closed/);
});

test.each(['failure', 'abort'])(
  'the old file is whole during a save, and after its %s',
  async (kind) => {
    fs.writeFileSync(path, 'old');
    const controller = new AbortController();
    function* records() {
      yield big;
      expect(fs.readdirSync(folder).length).toBe(2);
      expect(fs.readFileSync(path, 'utf8')).toBe('old');
      if (kind === 'failure') throw new Error('stopped');
      controller.abort(new Error('stopped'));
      yield small;
    }
    await expect(
      saveArchive(path, { mode: 'bytes', records: records() }, controller),
    ).rejects.toThrow('stopped');
    expect(fs.readdirSync(folder)).toEqual(['a.pal']);
    expect(fs.readFileSync(path, 'utf8')).toBe('old');
  },
);

test('an abort that the last record kept waiting still leaves the old file', async () => {
  fs.writeFileSync(path, 'old');
  const controller = new AbortController();
  function* records() {
    yield big;
    setImmediate(() => controller.abort(new Error('stopped')));
  }
  await expect(
    saveArchive(path, { mode: 'bytes', records: records() }, controller),
  ).rejects.toThrow('stopped');
  expect([fs.readdirSync(folder), fs.readFileSync(path, 'utf8')]).toEqual([['a.pal'], 'old']);
});

test('saveStream writes its pieces, or nothing', async () => {
  await saveStream(path, [Buffer.from('ab'), Buffer.from('c')]);
  await expect(saveStream(path, [Buffer.from('d'), 'e'] as never)).rejects.toThrow(TypeError);
  expect([fs.readdirSync(folder), fs.readFileSync(path, 'utf8')]).toEqual([['a.pal'], 'abc']);
});
