/**
 * UCSC's 2bit. Its words have 32 bits, in the byte order that the signature shows.
 *
 *     header   signature, version, number of records, 0
 *     index    for each record: a byte for the name's length, the name, an offset (64 bits in version 1)
 *     record   length; count, starts and sizes of the blocks of N; the same for lower case; 0; the bases
 *
 * A byte holds four bases from its high bits down, with T, C, A and G as 0 to 3. No length in the
 * file is acted on until the bytes that it counts are known to be there.
 */
import { checkIndex, countWhile } from '@pal/helpers';
import { MAX_SYMBOLS } from '@pal/manacher-compact';
import { binaryFault, partsOf, viewOf, wrongFormat, type FileParts } from './binary-file';
import { pastTheLimit } from './letters';
import { withDefaults, type ParserOptions } from './sequence-file';

const SIGNATURE = 0x1a412743;
const WORD = 4;
const BASES = 'TCAG';
const BASES_PER_BYTE = 4;
const LETTER_N = 0x4e;
/** Bytes that are read at a time, of the index and of the counts that open a record. */
const WINDOW = 1 << 12;

/** For each byte, its four letters as a little-endian word. */
const LETTERS = /* @__PURE__ */ Uint32Array.from({ length: 256 }, (_, byte) =>
  [0, 2, 4, 6].reduce((word, shift) => (word << 8) | BASES.charCodeAt((byte >>> shift) & 3), 0),
);

function damaged(detail: string): Error {
  return binaryFault(`the 2bit data is truncated or damaged: ${detail}`);
}

/** Reads on through one part of a file, and throws rather than pass its end. */
class Part {
  readonly #file: FileParts;
  readonly #end: number;
  readonly #what: string;
  #at: number;
  /** The bytes from `#at` on that have been read already. */
  #ahead: Uint8Array = new Uint8Array(0);

  constructor(file: FileParts, start: number, end: number, what: string) {
    [this.#file, this.#at, this.#end, this.#what] = [file, start, end, what];
  }

  get at(): number {
    return this.#at;
  }

  bytes(count: number): Uint8Array {
    const left = this.#end - this.#at;
    if (count > this.#ahead.length && count <= left)
      this.#ahead = this.#file.read(this.#at, Math.min(left, Math.max(count, WINDOW)));
    if (count > this.#ahead.length) throw damaged(`${this.#what} is cut off`);
    const bytes = this.#ahead.subarray(0, count);
    this.skip(count);
    return bytes;
  }

  skip(count: number): void {
    this.#at += count;
    this.#ahead = this.#ahead.subarray(count);
  }

  word(isLittleEndian: boolean): number {
    return viewOf(this.bytes(WORD)).getUint32(0, isLittleEndian);
  }
}

function unpack(packed: Uint8Array, length: number): Uint8Array {
  const letters = new Uint8Array(packed.length * BASES_PER_BYTE);
  const view = viewOf(letters);
  for (let i = 0; i < packed.length; i++)
    view.setUint32(i * BASES_PER_BYTE, LETTERS[packed[i]], true);
  return letters.subarray(0, length);
}

/** Reads a count of blocks, their starts and their sizes. Gives the start and the end of each, in order. */
function readBlocks(part: Part, isLittleEndian: boolean): [start: number, end: number][] {
  const count = part.word(isLittleEndian);
  const words = viewOf(part.bytes(2 * WORD * count));
  const blocks = Array.from({ length: count }, (_, i): [number, number] => {
    const start = words.getUint32(WORD * i, isLittleEndian);
    return [start, start + words.getUint32(WORD * (count + i), isLittleEndian)];
  });
  return blocks.sort((a, b) => a[0] - b[0]);
}

/** The bounds of the stretches that some blocks cover. */
function joined(blocks: [start: number, end: number][]): number[] {
  const bounds: number[] = [];
  for (const [start, end] of blocks) {
    const last = bounds.length - 1;
    if (start <= bounds[last]) bounds[last] = Math.max(bounds[last], end);
    else if (start < end) bounds.push(start, end);
  }
  return bounds;
}

/**
 * A UCSC 2bit file, of either byte order and version. Opening it reads only its index, and each
 * record is read when it is asked for.
 */
export class TwoBitFile {
  /** The names of its records, in the order of its index. */
  readonly names: readonly string[];
  readonly #file: FileParts;
  readonly #isLittleEndian: boolean;
  readonly #offsets: number[] = [];
  /** The same, rising. A record must end before the next starts, so no bytes are unpacked twice. */
  readonly #sorted: Float64Array;
  readonly #indexEnd: number;

  private constructor(file: FileParts, decodeName: (bytes: Uint8Array) => string) {
    const part = new Part(file, 0, file.size, 'its index');
    const signature = part.bytes(WORD);
    const isLittleEndian = viewOf(signature).getUint32(0, true) === SIGNATURE;
    if (viewOf(signature).getUint32(0, isLittleEndian) !== SIGNATURE)
      throw wrongFormat(signature, 'a 2bit file');
    const word = (): number => part.word(isLittleEndian);
    const [version, count] = [word(), word(), word()];
    if (version > 1)
      throw binaryFault(`the 2bit data has version ${version}, and only 0 and 1 are known`);
    if (count === 0 && part.at < file.size) throw damaged('it has data but lists no record');
    const longWord = (): number =>
      Number(viewOf(part.bytes(2 * WORD)).getBigUint64(0, isLittleEndian));
    const names = [];
    while (names.length < count) {
      names.push(decodeName(part.bytes(part.bytes(1)[0])));
      const offset = version === 0 ? word() : longWord();
      if (offset < part.at) throw damaged(`record ${names.length} starts inside the index`);
      this.#offsets.push(offset);
    }
    this.names = names;
    this.#file = file;
    this.#isLittleEndian = isLittleEndian;
    this.#sorted = Float64Array.from(this.#offsets).sort();
    this.#indexEnd = part.at;
  }

  /** Opens a file's bytes, or a file that is read in parts. `decodeHeader` decodes the names. */
  static from(
    file: Uint8Array | FileParts,
    options: Pick<ParserOptions, 'decodeHeader'> = {},
  ): TwoBitFile {
    return new TwoBitFile(partsOf(file), withDefaults(options).decodeHeader);
  }

  /** The letters of the record at a place in `names`, in upper-case ASCII. */
  sequence(place: number): Uint8Array {
    const [part, length, what] = this.#open(place);
    const word = (): number => part.word(this.#isLittleEndian);
    const unknown = readBlocks(part, this.#isLittleEndian);
    part.skip(2 * WORD * word());
    if (word() !== 0) throw damaged(`${what} has no zero before its bases`);
    const packed = part.bytes(Math.ceil(length / BASES_PER_BYTE));
    if (length > MAX_SYMBOLS) throw binaryFault(pastTheLimit(this.names[place]));
    const letters = unpack(packed, length);
    let filled = 0;
    for (const [start, end] of unknown) {
      if (end > length || (filled += end - start) > length)
        throw damaged(`the blocks of N do not fit ${what}`);
      letters.fill(LETTER_N, start, end);
    }
    return letters;
  }

  /** The start and the end of each masked stretch of the record at a place in `names`. */
  mask(place: number): Uint32Array {
    const [part, length, what] = this.#open(place);
    part.skip(2 * WORD * part.word(this.#isLittleEndian));
    const bounds = joined(readBlocks(part, this.#isLittleEndian));
    if (bounds[bounds.length - 1] > length) throw damaged(`the mask does not fit ${what}`);
    return Uint32Array.from(bounds);
  }

  /** Reads the length of a record, and gives the rest of it and what to call it. */
  #open(place: number): [part: Part, length: number, what: string] {
    checkIndex('place', place, this.names.length - 1);
    const what = `the record "${this.names[place]}"`;
    const part = this.#partAt(this.#offsets[place], what);
    return [part, part.word(this.#isLittleEndian), what];
  }

  #partAt(start: number, what: string): Part {
    const sorted = this.#sorted;
    const next = countWhile(sorted.length, (i) => sorted[i] <= start);
    if (start < this.#indexEnd || sorted[next - 2] === start)
      throw damaged(`${what} starts inside other data`);
    return new Part(this.#file, start, Math.min(sorted[next] ?? Infinity, this.#file.size), what);
  }
}
