import { gzipSync } from 'node:zlib';
import { randomWord } from '@pal/testkit';
import { expect, test } from 'vitest';
import { gunzip } from './gunzip';

async function read(...chunks: Uint8Array[]) {
  const pieces = [];
  async function* source() {
    yield* chunks;
  }
  for await (const piece of gunzip(source())) pieces.push(piece);
  return Buffer.concat(pieces);
}

const members = ['first ', '', 'second ', 'third', ''].map((text) => gzipSync(text));
const whole = Buffer.concat(members);

test('reads every member, wherever a chunk ends', async () => {
  const padded = Buffer.concat([whole, Buffer.alloc(5)]);
  for (const bytes of [whole, padded]) {
    for (let cut = 0; cut <= bytes.length; cut++) {
      const text = await read(bytes.subarray(0, cut), bytes.subarray(cut));
      expect(`${text}`, `cut at ${cut}`).toBe('first second third');
    }
  }
});

test('reads members longer than its pieces', async () => {
  const word = Buffer.from(randomWord(300_000, 200));
  const text = await read(Buffer.concat([gzipSync(word), gzipSync(word)]));
  expect(text.equals(Buffer.concat([word, word]))).toBe(true);
});

test('refuses data that ends inside a member', async () => {
  const ends = members.map((_, i) => Buffer.concat(members.slice(0, i + 1)).length);
  for (let length = 1; length < whole.length; length++) {
    if (ends.includes(length)) continue;
    await expect(read(whole.subarray(0, length)), `${length} bytes`).rejects.toThrow(
      'unexpected end',
    );
  }
});

test('refuses a member whose checksum is wrong', async () => {
  const damaged = Buffer.from(whole);
  damaged[members[0].length - 6] ^= 1;
  await expect(read(damaged)).rejects.toThrow(/check/);
});

test('refuses anything after padding, wherever a chunk ends', async () => {
  for (const zeros of [1, 40]) {
    const bytes = Buffer.concat([members[0], Buffer.alloc(zeros), members[2]]);
    for (let cut = 0; cut <= bytes.length; cut++)
      await expect(read(bytes.subarray(0, cut), bytes.subarray(cut))).rejects.toThrow('padding');
  }
});
