/** The content of a file, in any form that a program may hold it, as an input of the pipeline. */
import { classOf, show } from '@pal/helpers';
import type { Chunks, InputFile, RawInput } from '@pal/pipeline';

const CHUNK = 1 << 20;
/** Each read of a blob is slow to start, so a short one takes this much and serves those after it. */
const WINDOW = 1 << 16;

/** A second search of one would find it empty. */
const usedStreams = /* @__PURE__ */ new WeakSet<object>();

type Reading = Pick<RawInput, 'read' | 'file' | 'close'>;
type Stream = Partial<ReadableStream<unknown>> & AsyncIterable<unknown> & { destroy?(): void };

/** A view of any bytes, or undefined for anything else. */
function bytesOf(value: unknown): Uint8Array | undefined {
  if (typeof value === 'string') return new TextEncoder().encode(value);
  if (classOf(value) === 'ArrayBuffer') return new Uint8Array(value as ArrayBuffer);
  if (!ArrayBuffer.isView(value)) return undefined;
  return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
}

function readBytes(bytes: Uint8Array): Reading {
  // These are copies, since a reader may write on them, and needs them aligned.
  const read = (offset: number, length: number): Uint8Array => bytes.slice(offset, offset + length);
  return {
    file: { size: bytes.length, read },
    async *read() {
      for (let offset = 0; offset < bytes.length; offset += CHUNK) yield read(offset, CHUNK);
    },
  };
}

/** Only a web worker can read the parts of a blob without waiting. */
function partsOf(blob: Blob): RawInput['file'] {
  if (typeof FileReaderSync === 'undefined') return undefined;
  const fetch = (offset: number, length: number): Uint8Array =>
    new Uint8Array(new FileReaderSync().readAsArrayBuffer(blob.slice(offset, offset + length)));
  let [start, window]: [number, Uint8Array] = [0, new Uint8Array(0)];
  const read = (offset: number, length: number): Uint8Array => {
    if (length > WINDOW) return fetch(offset, length);
    if (offset < start || offset + length > start + window.length)
      [start, window] = [offset, fetch(offset, WINDOW)];
    return window.slice(offset - start, offset - start + length);
  };
  return { size: blob.size, read };
}

/** `onProgress` gets the share that has been read. */
export function blobInput(blob: Blob, onProgress?: (fraction: number) => void): RawInput {
  const { name } = blob as Partial<File>;
  return {
    name: name ?? 'input',
    isNameless: name === undefined,
    file: partsOf(blob),
    async *read() {
      for (let offset = 0; offset < blob.size; offset += CHUNK) {
        onProgress?.(offset / blob.size);
        yield new Uint8Array(await blob.slice(offset, offset + CHUNK).arrayBuffer());
      }
    },
  };
}

/** Not every browser can iterate over a web stream. */
function iteratorOf(stream: Stream): [iterator: AsyncIterator<unknown>, stop: () => unknown] {
  const reader = stream.getReader?.();
  if (reader)
    return [
      { next: () => reader.read() as Promise<IteratorResult<unknown>> },
      () => reader.cancel(),
    ];
  const iterator = stream[Symbol.asyncIterator]();
  return [iterator, () => (stream.destroy ? stream.destroy() : iterator.return?.())];
}

function readStream(stream: Stream): Reading {
  if (usedStreams.has(stream)) throw new TypeError('a stream can be read only once');
  usedStreams.add(stream);
  const [iterator, stop] = iteratorOf(stream);
  async function* read(): Chunks {
    for (let next; !(next = await iterator.next()).done;) {
      const bytes = bytesOf(next.value);
      if (!bytes)
        throw new TypeError(`a stream must give bytes or strings, got ${show(next.value)}`);
      yield bytes;
    }
  }
  // A stream that has failed rejects again, and its fault has been thrown already.
  return { read, close: () => void Promise.resolve(stop()).catch(() => {}) };
}

function isBlob(value: unknown): value is Blob {
  return classOf(value) === 'Blob' || classOf(value) === 'File';
}

function isStream(value: unknown): value is Stream {
  return (
    Object(value) === value &&
    ('getReader' in Object(value) || Symbol.asyncIterator in Object(value))
  );
}

/** `name` is what to call it if it has no name of its own. */
export function contentFile(content: unknown, name: string): InputFile {
  const nameless = (reading: Reading): RawInput => ({ ...reading, name, isNameless: true });
  if (isBlob(content) && 'name' in content)
    return { path: `${content.name}`, open: () => blobInput(content) };
  if (isBlob(content)) return { path: name, open: () => nameless(blobInput(content)) };
  if (isStream(content)) return { path: name, open: () => nameless(readStream(content)) };
  const bytes = bytesOf(content);
  if (bytes) return { path: name, open: () => nameless(readBytes(bytes)) };
  const advice = 'path' in Object(content) ? ': only @pal/search/node takes a path' : '';
  throw new TypeError(
    `${name} must be a string, bytes, a Blob or a stream, got ${show(content)}${advice}`,
  );
}
