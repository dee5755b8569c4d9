import type { Chunks } from '@pal/pipeline';
import { Inflate } from 'pako';

/** Compressed bytes for each call, which bounds what one call can give. */
const PIECE = 1 << 16;

/** Decompresses gzip of any number of members. `DecompressionStream` stops after the first. */
export async function* gunzip(chunks: Chunks): Chunks {
  const ready: Uint8Array[] = [];
  let member: Inflate | undefined;
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += PIECE) {
      // pako goes on to the next member by itself, unless one ends exactly with a piece.
      if (member === undefined || member.ended) {
        // Zeros after a member are padding.
        if (member && chunk[at] === 0) return;
        member = new Inflate({ windowBits: 31 });
        member.onData = (bytes) => void ready.push(bytes);
      }
      if (!member.push(chunk.subarray(at, at + PIECE))) throw new Error(member.msg);
      yield* ready.splice(0);
    }
  }
  if (!member?.ended) throw new Error('unexpected end of file');
}
