import { expect, test } from 'vitest';
import { BlobWriter } from './blob-writer';

test('pieces of any kind and size come out in order', async () => {
  const bytes = (length: number) => new Uint8Array(length).fill(length % 251);
  const pieces = [
    'é',
    bytes(3),
    bytes(3e6),
    bytes(2e6),
    'a'.repeat(5e6),
    'b',
    bytes(5e6),
    bytes(1),
  ];
  const writer = new BlobWriter();
  for (const piece of pieces) writer.write(piece);
  const written = Buffer.from(await writer.finish().arrayBuffer());
  expect(written.equals(Buffer.concat(pieces.map((piece) => Buffer.from(piece))))).toBe(true);
});
