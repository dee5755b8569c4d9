import type { RawInput } from '@pal/pipeline';

const CHUNK = 1 << 20;

export function fileInput(file: File, onProgress: (fraction: number) => void): RawInput {
  const read = (offset: number, length: number): Uint8Array =>
    new Uint8Array(new FileReaderSync().readAsArrayBuffer(file.slice(offset, offset + length)));
  return {
    name: file.name,
    file: { size: file.size, read },
    async *read() {
      for (let offset = 0; offset < file.size; offset += CHUNK) {
        onProgress(offset / file.size);
        yield read(offset, CHUNK);
      }
    },
  };
}
