/**
 * A short cut through the bulk of a FASTA file: lines of letters alone, all of one width. Whatever
 * it leaves is read by `readLetters`, and so is everything where WebAssembly is off.
 */
import { FIRST_ADDRESS, sharedKernel } from '@pal/helpers';
import type { ByteBuffer } from './byte-buffer';
import type { Cursor } from './cursor';
import { isLetter } from './letters';
import code from './plain-lines.as.ts?wasm';

/** The input is copied in windows that double, so that little is wasted where plain lines soon end. */
const MIN_WINDOW = 1 << 10;
const MAX_WINDOW = 1 << 16;
const VECTOR = 16;

const SET = FIRST_ADDRESS;
const STATE = SET + VECTOR;
const INPUT = STATE + VECTOR;
const OUTPUT = INPUT + MAX_WINDOW + VECTOR;
/** The words of the state. */
const [COLUMN, LINES, WRITTEN] = [STATE / 4, STATE / 4 + 1, STATE / 4 + 2];

const kernel = /* @__PURE__ */ sharedKernel<{
  copyLines(
    from: number,
    end: number,
    to: number,
    set: number,
    state: number,
    width: number,
  ): number;
}>(code, OUTPUT + MAX_WINDOW + VECTOR);

/** The bytes of a sequence, as a bit in each of 16 bytes for each of the 8 rows of ASCII. */
function tabulateLetters(): Uint8Array {
  const set = new Uint8Array(VECTOR);
  for (let byte = 0; byte < 0x80; byte++) if (isLetter(byte)) set[byte & 15] |= 1 << (byte >> 4);
  return set;
}

const LETTERS = /* @__PURE__ */ tabulateLetters();

/**
 * Adds letters to a sequence, and passes the end of each line that holds `width` letters and nothing
 * else. The cursor's line must have only letters so far, and so has the one that it stops in.
 */
export function readPlainLines(cursor: Cursor, sequence: ByteBuffer, width: number): void {
  const wasm = kernel();
  if (wasm === undefined) return;
  const { bytes, words } = wasm;
  const { chunk } = cursor;
  sequence.reserve(chunk.length - cursor.at);
  bytes.set(LETTERS, SET);
  for (let size = MIN_WINDOW; cursor.at < chunk.length; size = Math.min(2 * size, MAX_WINDOW)) {
    const window = chunk.subarray(cursor.at, cursor.at + size);
    bytes.set(window, INPUT);
    bytes[INPUT + window.length] = 0;
    words[COLUMN] = cursor.width;
    const read = wasm.copyLines(INPUT, INPUT + window.length, OUTPUT, SET, STATE, width);
    sequence.bytes.set(bytes.subarray(OUTPUT, OUTPUT + words[WRITTEN]), sequence.length);
    sequence.length += words[WRITTEN];
    cursor.pass(read, words[LINES], words[COLUMN]);
    if (read < window.length) return;
  }
}
