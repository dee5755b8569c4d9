/** Reads the lines of a sequence, in any format. */
import { MAX_SYMBOLS } from '@pal/manacher-compact';
import type { ByteBuffer } from './byte-buffer';
import { END, type Cursor } from './cursor';

/** What is passed over: blanks, and the digits of positions. */
const BLANK = 1;
const DIGIT = 2;
const WITHOUT_CASE = 0xdfdfdfdf;

/** For each byte, its upper-case form if it belongs to a sequence, or `BLANK`, `DIGIT` or 0. */
function tabulateBytes(): Uint8Array {
  const table = new Uint8Array(256);
  for (const sign of 'ABCDEFGHIJKLMNOPQRSTUVWXYZ*-.~?_')
    table[sign.charCodeAt(0)] = table[sign.toLowerCase().charCodeAt(0)] = sign.charCodeAt(0);
  for (const digit of '0123456789') table[digit.charCodeAt(0)] = DIGIT;
  // With Ctrl-Z, and the bytes of a byte-order mark or a no-break space.
  for (const sign of ' \t\v\f\x1a\xef\xbb\xbf\xc2\xa0') table[sign.charCodeAt(0)] = BLANK;
  return table;
}

const BYTES = /* @__PURE__ */ tabulateBytes();

/** Whether all four bytes of a word, with the case bit cleared, are from A to Z. */
function areLetters(upper: number): boolean {
  return ((upper + 0x3f3f3f3f) & ~((upper + 0x25252525) | upper) & 0x80808080) === (0x80808080 | 0);
}

export function isLetter(byte: number): boolean {
  return BYTES[byte] > DIGIT;
}

export function isBlank(byte: number): boolean {
  return BYTES[byte] === BLANK;
}

/** The upper-case form of a byte that belongs to a sequence, or else 0. */
export function upperCaseOf(byte: number): number {
  return BYTES[byte] > DIGIT ? BYTES[byte] : 0;
}

/**
 * Adds letters in upper case, and gap signs, to a sequence. It stops on a line end or any other byte
 * that needs a decision, and gives that byte or `END`.
 */
export function readLetters(cursor: Cursor, sequence: ByteBuffer): number {
  const { chunk, view: from } = cursor;
  const end = chunk.length;
  let { at } = cursor;
  sequence.reserve(end - at);
  const { bytes, view: to } = sequence;
  let { length } = sequence;
  for (; at < end; at++) {
    for (; at + 4 <= end; at += 4, length += 4) {
      const upper = from.getInt32(at, true) & WITHOUT_CASE;
      if (!areLetters(upper)) break;
      to.setInt32(length, upper, true);
    }
    if (at === end) break;
    const letter = BYTES[chunk[at]];
    if (letter > DIGIT) bytes[length++] = letter;
    else if (letter === 0) break;
  }
  cursor.at = at;
  sequence.length = length;
  return at < end ? chunk[at] : END;
}

export function pastTheLimit(name: string): string {
  return `the record "${name}" is past the limit of ${MAX_SYMBOLS} symbols`;
}
