/** The lines of a text of any size. */
import { concatenate } from '@pal/helpers';
import { InputError } from '../base/input-error';
import type { Chunks } from './raw-input';

const [LF, CR] = [0x0a, 0x0d];
/** Far more than a row of any table has. */
const MAX_LINE = 1 << 26;

/** Where the last line that is sure to be whole ends. A CR at the very end may be half of a CRLF. */
function endOfLines(chunk: Uint8Array): number {
  return chunk.lastIndexOf(LF) + 1 || chunk.subarray(0, -1).lastIndexOf(CR) + 1;
}

/** Yields the lines in batches. `decode` gets whole lines, many at a time. */
export async function* linesOf(
  chunks: Chunks,
  decode: (bytes: Uint8Array) => string,
): AsyncGenerator<string[]> {
  const split = (pieces: Uint8Array[]): string[] => {
    const text = decode(concatenate(pieces));
    return text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
  };
  let [carried, size]: [Uint8Array[], number] = [[], 0];
  for await (const chunk of chunks) {
    const end = endOfLines(chunk);
    if (end > 0) {
      const lines = split([...carried, chunk.subarray(0, end)]);
      lines.pop();
      yield lines;
      [carried, size] = [[], 0];
    }
    carried.push(new Uint8Array(chunk.subarray(end)));
    if ((size += chunk.length - end) > MAX_LINE)
      throw new InputError(`it has a line of more than ${MAX_LINE} bytes`);
  }
  if (size > 0) yield split(carried);
}
