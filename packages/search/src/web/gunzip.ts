import type { Chunks } from '@pal/pipeline';
import { Inflate, type ZStream } from 'pako';

/** Compressed bytes for each call, which bounds what one call can give. */
const PIECE = 1 << 16;

/** Decompresses gzip of any number of members. `DecompressionStream` stops after the first. */
export async function* gunzip(chunks: Chunks): Chunks {
  const ready: Uint8Array[] = [];
  let member: Inflate | undefined;
  let stream: ZStream | undefined;
  let isPadding = false;
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += PIECE) {
      let piece = chunk.subarray(at, at + PIECE);
      isPadding ||= member?.ended === true && piece[0] === 0;
      if (!isPadding) {
        // pako goes on to the next member by itself, unless one ends exactly with a piece.
        if (member === undefined || member.ended) {
          member = new Inflate({ windowBits: 31 });
          member.onStart = (started) => void (stream = started);
          member.onData = (bytes) => void ready.push(bytes);
        }
        if (!member.push(piece)) throw new Error(member.msg);
        yield* ready.splice(0);
        // It leaves the rest unread at a zero after a member.
        piece = piece.subarray(stream?.next_in);
        isPadding = piece.length > 0;
      }
      if (piece.some((byte) => byte !== 0)) throw new Error('data follows the padding');
    }
  }
  if (!member?.ended) throw new Error('unexpected end of file');
}
