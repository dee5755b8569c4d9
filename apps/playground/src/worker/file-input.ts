import type { RawInput } from '@pal/pipeline';

const CHUNK = 1 << 20;
/** Each read of a file is slow to start, so a short one takes this much and serves those after it. */
const WINDOW = 1 << 16;

export function fileInput(file: File, onProgress?: (fraction: number) => void): RawInput {
  const fetch = (offset: number, length: number): Uint8Array =>
    new Uint8Array(new FileReaderSync().readAsArrayBuffer(file.slice(offset, offset + length)));
  let [start, window]: [number, Uint8Array] = [0, new Uint8Array(0)];
  const read = (offset: number, length: number): Uint8Array => {
    if (length > WINDOW) return fetch(offset, length);
    if (offset < start || offset + length > start + window.length)
      [start, window] = [offset, fetch(offset, WINDOW)];
    return window.slice(offset - start, offset - start + length);
  };
  return {
    name: file.name,
    file: { size: file.size, read },
    async *read() {
      for (let offset = 0; offset < file.size; offset += CHUNK) {
        onProgress?.(offset / file.size);
        yield fetch(offset, CHUNK);
      }
    },
  };
}
