/** The outer layer of the format: a file header, then sections under checksums. See docs/format.md. */
import { checkArray, classOf, show, totalLength } from '@pal/helpers';
import {
  ALIGNMENT,
  checkLittleEndian,
  isSkippable,
  readTag,
  readUint64,
  tagged,
  viewOf,
  type ByteSource,
} from './bytes';
import { crc32 } from './checksum';
import { FormatError } from './format-error';

const MAGIC = [0x89, 0x50, 0x41, 0x4c, 0x0d, 0x0a, 0x1a, 0x0a];
const VERSION = 1;
export const FILE_HEADER = 16;
const SECTION_HEADER = 24;
/** The closing section: a header, and the offset of the root section. */
const TRAILER = SECTION_HEADER + 8;

export const VALUE = 'VALU';
export const RECORD = 'RECD';
export const CONTENTS = 'TOC_';
const END = 'END_';

/** The bytes of a file, in memory. */
export type Bytes = ArrayBufferView | ArrayBufferLike;

export interface Section {
  tag: string;
  /** Where its header starts, and where the next one does. */
  offset: number;
  end: number;
  checksum: number;
}

export function sourceOf(bytes: Bytes): ByteSource {
  if (!ArrayBuffer.isView(bytes) && !/^(Shared)?ArrayBuffer$/.test(classOf(bytes))) {
    throw new TypeError(`bytes must be a Uint8Array or an ArrayBuffer, got ${show(bytes)}`);
  }
  const all = ArrayBuffer.isView(bytes)
    ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength)
    : new Uint8Array(bytes);
  return { size: all.length, read: (offset, length) => all.subarray(offset, offset + length) };
}

/** A header whose last four bytes are the checksum of the others. */
function seal(header: Uint8Array): Uint8Array {
  const checksum = crc32(header.subarray(0, -4));
  for (let i = 0; i < 4; i++) header[header.length - 4 + i] = checksum >>> (8 * i);
  return header;
}

function isSealed(header: Uint8Array): boolean {
  return crc32(header.subarray(0, -4)) === viewOf(header).getUint32(header.length - 4, true);
}

export function fileHeader(): Uint8Array {
  checkLittleEndian();
  return seal(Uint8Array.of(...MAGIC, VERSION, 0, 0, 0, 0, 0, 0, 0));
}

export function section(tag: string, payload: Uint8Array[]): Uint8Array[] {
  const checksum = payload.reduce((seed, piece) => crc32(piece, seed), 0);
  return [seal(tagged(SECTION_HEADER, tag, checksum, totalLength(payload))), ...payload];
}

export function trailer(root: number): Uint8Array[] {
  return section(END, [tagged(16, END, 0, root).subarray(8)]);
}

/** Whether a file's first 16 bytes are those of a pal file, even of a damaged or truncated one. */
export function isPalFile(head: Uint8Array): boolean {
  checkArray('head', head, Uint8Array);
  if (head.length > 0 && MAGIC.every((byte, i) => i >= head.length || head[i] === byte))
    return true;
  // The header's checksum tells a damaged magic number from a foreign one.
  return (
    head.length >= FILE_HEADER &&
    isSealed(Uint8Array.of(...MAGIC, ...head.subarray(MAGIC.length, FILE_HEADER)))
  );
}

function checkFileHeader(source: ByteSource): void {
  checkLittleEndian();
  const header = source.read(0, Math.min(FILE_HEADER, source.size));
  checkArray('what read returns', header, Uint8Array);
  if (header.length > 0 && !isPalFile(header)) {
    throw new FormatError('foreign', "it does not start with pal's magic number");
  }
  if (header.length < FILE_HEADER)
    throw new FormatError('truncated', `it has only ${source.size} bytes`);
  const version = viewOf(header).getUint32(MAGIC.length, true);
  if (!isSealed(header) || version === 0)
    throw new FormatError('damaged', 'its header fails its checksum');
  if (version > VERSION) {
    throw new FormatError(
      'newer',
      `its format is version ${version}, and this reader knows ${VERSION}`,
    );
  }
}

export function sectionAt(source: ByteSource, offset: number): Section {
  const truncated = (end: number): FormatError =>
    new FormatError('truncated', `it has ${source.size} bytes, and a section runs to ${end}`);
  if (offset + SECTION_HEADER > source.size) throw truncated(offset + SECTION_HEADER);
  const header = source.read(offset, SECTION_HEADER);
  const view = viewOf(header);
  const end = offset + SECTION_HEADER + readUint64(view, 8);
  if (!isSealed(header) || offset % ALIGNMENT !== 0 || end % ALIGNMENT !== 0) {
    throw new FormatError('damaged', `the section header at byte ${offset} is not valid`);
  }
  if (end > source.size) throw truncated(end);
  return { tag: readTag(header, 0), offset, end, checksum: view.getUint32(4, true) };
}

/** A section's verified payload: a view of what the source gives if that is aligned, or a copy. */
export function payloadOf(source: ByteSource, { offset, end, checksum }: Section): Uint8Array {
  const payload = source.read(offset + SECTION_HEADER, end - offset - SECTION_HEADER);
  if (crc32(payload) !== checksum) {
    throw new FormatError('damaged', `the section at byte ${offset} fails its checksum`);
  }
  return payload.byteOffset % Uint32Array.BYTES_PER_ELEMENT === 0
    ? payload
    : new Uint8Array(payload);
}

/** Yields every section before the closing one, and checks that the file ends there. */
export function* walkSections(source: ByteSource): Generator<Section> {
  let next = sectionAt(source, FILE_HEADER);
  for (; next.tag !== END; next = sectionAt(source, next.end)) {
    if (![VALUE, RECORD, CONTENTS].includes(next.tag) && !isSkippable(next.tag)) {
      throw new FormatError('newer', `it has a section ${show(next.tag)}`);
    }
    yield next;
  }
  if (next.end !== source.size || next.end - next.offset !== TRAILER) {
    throw new FormatError(
      'damaged',
      `it should end at byte ${next.offset + TRAILER}, not ${source.size}`,
    );
  }
}

/** Checks both ends of a file, and gives the section that its trailer points to. */
export function rootSection(source: ByteSource): Section {
  checkFileHeader(source);
  const offset = source.size - TRAILER;
  const header = offset >= FILE_HEADER ? source.read(offset, SECTION_HEADER) : undefined;
  if (
    !header ||
    readTag(header, 0) !== END ||
    !isSealed(header) ||
    readUint64(viewOf(header), 8) !== 8
  ) {
    // Only a walk from the front can tell a truncated file from a damaged one. It will throw.
    Array.from(walkSections(source));
  }
  const root = readUint64(viewOf(payloadOf(source, sectionAt(source, offset))), 0);
  if (root < FILE_HEADER || root >= offset)
    throw new FormatError('damaged', 'its trailer points nowhere');
  const found = sectionAt(source, root);
  if (found.tag !== VALUE && found.tag !== CONTENTS) {
    throw new FormatError('newer', `its root is a section ${show(found.tag)}`);
  }
  return found;
}
