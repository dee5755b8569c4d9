import { createGunzip } from 'node:zlib';
import type { Chunks } from '@pal/pipeline';

const CHUNK = 1 << 18;

export async function* gunzip(chunks: Chunks): Chunks {
  const stream = createGunzip({ chunkSize: CHUNK });
  // Each chunk is used up before the next is read, since they share a buffer.
  const feed = async (): Promise<void> => {
    let isPadding = false;
    for await (const chunk of chunks) {
      const before = stream.bytesWritten;
      if (!isPadding) await new Promise((written) => stream.write(chunk, written));
      // At a zero after a member, zlib ends as if that were the end of the file.
      const rest = chunk.subarray(stream.bytesWritten - before);
      if (rest.some((byte) => byte !== 0)) throw new Error('data follows the padding');
      isPadding ||= rest.length > 0;
      if (stream.destroyed && !isPadding) return;
    }
    stream.end();
  };
  const fed = feed();
  fed.catch((error: Error) => stream.destroy(error));
  yield* stream;
  await fed;
}
