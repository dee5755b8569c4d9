import { concatenate } from '@pal/helpers';
import { InputError } from '../base/input-error';
import type { Chunks } from '../base/raw-input';

export type { Chunks, RawInput } from '../base/raw-input';

/**
 * Decompresses gzip of any number of members, and throws if it is cut short or damaged. Zeros after
 * a member are padding, and anything after them is damage.
 */
export type Gunzip = (chunks: Chunks) => Chunks;

/** Bytes that are looked at to tell what an input is. */
export const HEAD = 1 << 16;
/** What cannot be read in parts must fit one array. */
export const MAX_COLLECTED = 2 ** 32 - 1;
/** The longest string that V8 makes. */
export const MAX_TEXT = 2 ** 29 - 24;

export interface Peeked {
  /** The first bytes, however they were cut into chunks. */
  head: Uint8Array;
  /** All the bytes, those included. */
  chunks: AsyncGenerator<Uint8Array>;
}

/** Some bytes that were taken from an iterator, and then the rest of it. */
export async function* resumed(
  first: Uint8Array,
  iterator: AsyncIterator<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  try {
    yield first;
    for (let next; !(next = await iterator.next()).done;) yield next.value;
  } finally {
    await iterator.return?.();
  }
}

export async function peek(chunks: Chunks, length: number = HEAD): Promise<Peeked> {
  const iterator = chunks[Symbol.asyncIterator]();
  const taken: Uint8Array[] = [];
  for (let size = 0; size < length;) {
    const next = await iterator.next();
    if (next.done) break;
    taken.push(new Uint8Array(next.value));
    size += next.value.length;
  }
  const first = taken.length === 1 ? taken[0] : concatenate(taken);
  return { head: first.subarray(0, length), chunks: resumed(first, iterator) };
}

/** Refuses a size that is past a limit. `what` says of which kind of input it is the limit. */
export function checkSize(size: number, limit: number, what: string): void {
  if (size > limit) throw new InputError(`it is past the limit of ${limit} bytes for ${what}`);
}

export async function collect(chunks: Chunks, limit: number, what: string): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    checkSize((size += chunk.length), limit, what);
    pieces.push(new Uint8Array(chunk));
  }
  return concatenate(pieces);
}

export async function* toUtf8(chunks: Chunks, encoding: string): AsyncGenerator<Uint8Array> {
  const decoder = new TextDecoder(encoding);
  const encoder = new TextEncoder();
  for await (const chunk of chunks) yield encoder.encode(decoder.decode(chunk, { stream: true }));
  yield encoder.encode(decoder.decode());
}
