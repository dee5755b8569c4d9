import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { gunzip } from './gunzip';

async function read(bytes: Uint8Array, cut: number) {
  async function* source() {
    yield* [bytes.subarray(0, cut), bytes.subarray(cut)];
  }
  let text = '';
  for await (const piece of gunzip(source())) text += piece;
  return text;
}

const [first, second] = ['first ', 'second'].map((text) => gzipSync(text));

test.each([1, 40])('%i zeros are padding only at the end, wherever a chunk ends', async (count) => {
  const padded = Buffer.concat([first, second, Buffer.alloc(count)]);
  const zeroed = Buffer.concat([first, Buffer.alloc(count), second]);
  for (let cut = 0; cut <= padded.length; cut++) {
    expect(await read(padded, cut)).toBe('first second');
    await expect(read(zeroed, cut)).rejects.toThrow('padding');
  }
});
