interface Parser<T> {
  push(chunk: Uint8Array): Iterable<T>;
  finish(): Iterable<T>;
}

/** Parses a text that arrives `size` bytes at a time, in a buffer that is used again for each. */
export function parseInChunks<T>(parser: Parser<T>, text: string, size: number): T[] {
  const bytes = new TextEncoder().encode(text);
  const buffer = new Uint8Array(size);
  const records = [];
  for (let at = 0; at < bytes.length; at += size) {
    const chunk = bytes.subarray(at, at + size);
    buffer.set(chunk);
    records.push(...parser.push(buffer.subarray(0, chunk.length)));
  }
  return [...records, ...parser.finish()];
}
