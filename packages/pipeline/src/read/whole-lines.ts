import { concatenate } from '@pal/helpers';
import { checkSize, MAX_TEXT, type Chunks } from './raw-input';

const [LF, CR] = [0x0a, 0x0d];

/** Where the last line that is sure to be whole ends. A CR at the very end may be half of a CRLF. */
function endOfLines(chunk: Uint8Array): number {
  return chunk.lastIndexOf(LF) + 1 || chunk.subarray(0, -1).lastIndexOf(CR) + 1;
}

async function* atMost(size: number, chunks: Chunks): Chunks {
  for await (const chunk of chunks)
    for (let at = 0; at < chunk.length; at += size) yield chunk.subarray(at, at + size);
}

/** Cuts chunks again, so that none ends inside a line. Only one that starts with a long line passes `most`. */
export async function* wholeLines(chunks: Chunks, most: number): Chunks {
  let [carried, size]: [Uint8Array[], number] = [[], 0];
  for await (const chunk of atMost(most, chunks)) {
    const end = endOfLines(chunk);
    if (end > 0) {
      // Only the line that began in an earlier chunk is copied.
      const first = chunk.indexOf(LF) + 1 || end;
      yield concatenate([...carried, chunk.subarray(0, first)]);
      yield new Uint8Array(chunk.buffer, chunk.byteOffset + first, end - first);
      [carried, size] = [[], 0];
    }
    carried.push(new Uint8Array(chunk.subarray(end)));
    checkSize((size += chunk.length - end), MAX_TEXT, 'a line');
  }
  yield concatenate(carried);
}
