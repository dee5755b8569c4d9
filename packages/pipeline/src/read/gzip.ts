import { InputError } from '../base/input-error';
import type { Chunks, Gunzip, Peeked } from './raw-input';

/** bgzip closes a file with an empty member, which ends in these bytes and then zeros. */
const BGZF_END = [0x42, 0x43, 2, 0, 0x1b, 0, 3];

export function isGzip(head: Uint8Array): boolean {
  return head[0] === 0x1f && head[1] === 0x8b;
}

function isBgzf(head: Uint8Array): boolean {
  return (head[3] & 4) !== 0 && head[12] === 0x42 && head[13] === 0x43;
}

function lastBytes(before: number[], chunk: Uint8Array): number[] {
  return [...before, ...chunk.subarray(-BGZF_END.length)].slice(-BGZF_END.length);
}

/** Decompresses with the platform's `gunzip`, and words its faults the same on every platform. */
export async function* inflate(
  { head, chunks }: Peeked,
  gunzip: Gunzip,
  note: (message: string) => void,
): AsyncGenerator<Uint8Array> {
  /** The last bytes so far, and the last that end in one that is not zero. */
  let recent: number[] = [];
  let tail: number[] = [];
  let readError: unknown;
  async function* watched(): Chunks {
    try {
      for await (const chunk of chunks) {
        let end = chunk.length;
        while (end > 0 && chunk[end - 1] === 0) end--;
        if (end > 0) tail = lastBytes(recent, chunk.subarray(0, end));
        recent = lastBytes(recent, chunk);
        yield chunk;
      }
    } catch (error) {
      throw (readError = error);
    }
  }
  try {
    yield* gunzip(watched());
  } catch (cause) {
    if (readError !== undefined) throw readError;
    const truncated = /unexpected end/i.test((cause as Error).message);
    throw new InputError(`the gzip data is ${truncated ? 'truncated' : 'damaged'}`, { cause });
  }
  if (isBgzf(head) && tail.join() !== BGZF_END.join()) {
    note("warning: the input lacks bgzip's end marker, so it may be truncated");
  }
}
