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

/** Writes N over the blocks whose starts and then sizes are in `blocks`. Tells whether they fit. */
function fillBlocks(letters: Uint8Array, blocks: DataView, isLittleEndian: boolean): boolean {
  const sizes = blocks.byteLength / 2;
  let filled = 0;
  for (let at = 0; at < sizes; at += WORD) {
    const start = blocks.getUint32(at, isLittleEndian);
    const size = blocks.getUint32(sizes + at, isLittleEndian);
    if (start + size > letters.length || (filled += size) > letters.length) return false;
    letters.fill(LETTER_N, start, start + size);
  }
  return true;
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
    checkIndex('place', place, this.names.length - 1);
    const name = this.names[place];
    const what = `the record "${name}"`;
    const part = this.#partAt(this.#offsets[place], what);
    const word = (): number => part.word(this.#isLittleEndian);
    const length = word();
    const unknown = viewOf(part.bytes(2 * WORD * word()));
    part.skip(2 * WORD * word());
    if (word() !== 0) throw damaged(`${what} has no zero before its bases`);
    const packed = part.bytes(Math.ceil(length / BASES_PER_BYTE));
    if (length > MAX_SYMBOLS) throw binaryFault(pastTheLimit(name));
    const letters = unpack(packed, length);
    if (!fillBlocks(letters, unknown, this.#isLittleEndian))
      throw damaged(`the blocks of N do not fit ${what}`);
    return letters;
  }

  #partAt(start: number, what: string): Part {
    const sorted = this.#sorted;
    const next = countWhile(sorted.length, (i) => sorted[i] <= start);
    if (start < this.#indexEnd || sorted[next - 2] === start)
      throw damaged(`${what} starts inside other data`);
    return new Part(this.#file, start, Math.min(sorted[next] ?? Infinity, this.#file.size), what);
  }
}
