import { fstatSync, openSync, readSync } from 'node:fs';
import type { TextParts } from '@pal/manacher-compact';

/** A file as a user would read it in parts, with a new array for each. It stays open. */
export function fileParts(path: string): TextParts {
  const file = openSync(path, 'r');
  const read = (offset: number, length: number): Uint8Array => {
    const bytes = new Uint8Array(length);
    return bytes.subarray(0, readSync(file, bytes, 0, length, offset));
  };
  return { size: fstatSync(file).size, read };
}
