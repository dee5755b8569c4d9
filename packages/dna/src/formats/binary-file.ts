/** What the readers of binary formats share. */
import { checkArray, show } from '@pal/helpers';
import { GZIPPED, isGzip, SequenceFileError } from './sequence-file';

/** A file that is read in parts. */
export interface FileParts {
  readonly size: number;
  /** The bytes from `offset` on. They are not changed, and must stay valid. */
  read(offset: number, length: number): Uint8Array;
}

export function binaryFault(detail: string): SequenceFileError {
  return new SequenceFileError(0, detail);
}

/** The error for a file that does not start as its format does. */
export function wrongFormat(start: Uint8Array, format: string): SequenceFileError {
  return binaryFault(isGzip(start) ? GZIPPED : `these bytes are not ${format}`);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function partsOf(file: Uint8Array | FileParts): FileParts {
  if (ArrayBuffer.isView(file)) {
    checkArray('file', file, Uint8Array);
    return { size: file.length, read: (offset, length) => file.subarray(offset, offset + length) };
  }
  if (typeof file?.read === 'function' && Number.isSafeInteger(file.size)) return file;
  throw new TypeError(`file must be a Uint8Array or have size and read, got ${show(file)}`);
}
