import { checkArray, checkOptions, warnOfMisspelledKeys } from '@pal/helpers';
import { leavesByteOrder, nameOf } from './labels';
import { decodeInPieces } from './pieces';
import { decodeByTable, hasTable, tableOf } from './single-byte';
import { isMostlyUtf8, strayBytes } from './utf8';
import { decodeWindows949 } from './windows-949';

/** Bytes that are looked at for the pattern of UTF-16. */
const SNIFFED = 4096;
/** What Node gives, in place of a fault, for codes that it does not know, such as Hong Kong's in Big5. */
const STAND_INS: Record<string, RegExp | undefined> = {
  big5: /[\x80-\x9f\ue000-\uf8ff]/,
  'euc-jp': /[\x80-\x9f]/,
};
/** Three control codes that Node, after IBM, reads as one another in Shift JIS and IBM 866. */
const CONTROLS = '\x1a\x1c\x7f';
const FALLBACK = 'windows-1252';

/** How to decode. */
export interface DecodeOptions {
  /** A label such as `utf-8`, `latin2`, `shift_jis` or `cp949`. By default it is detected. */
  encoding?: string | undefined;
}

const DECODE_KEYS = ['encoding'];

/** A text, and how its bytes were read. */
export interface DecodedText {
  text: string;
  /** The encoding's WHATWG name. */
  encoding: string;
  /** Whether some bytes were not UTF-8 and, with nothing to go on, were read as Windows-1252. */
  guessed: boolean;
}

/** The kind of UTF-16 that a file starts as, by its byte-order mark or where its zeros lie. */
export function sniffUtf16(head: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  const length = Math.min(head.length, SNIFFED);
  for (let i = 0; i < length; i++) if (head[i] === 0) zeros[i & 1]++;
  // Spaces and line ends alone put a zero in the high byte of a tenth of the units.
  if (zeros[1] * 20 > length && zeros[1] > 8 * zeros[0]) return 'utf-16le';
  return zeros[0] * 20 > length && zeros[0] > 8 * zeros[1] ? 'utf-16be' : undefined;
}

/** Puts right any of `CONTROLS` that a decoder has read as another. */
function withControls(text: string, decoder: TextDecoder): string {
  const read = decoder.decode(new TextEncoder().encode(CONTROLS));
  return text.replace(
    new RegExp(`[${CONTROLS}]`, 'g'),
    (control) => CONTROLS[read.indexOf(control)],
  );
}

/** The text, or nothing if the bytes are not valid. */
function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  if (hasTable(encoding)) return decodeByTable(bytes, encoding);
  if (encoding === 'euc-kr') return decodeWindows949(bytes);
  try {
    // The standard reads GBK as its superset, and Node does not.
    const decoder = new TextDecoder(encoding === 'gbk' ? 'gb18030' : encoding, { fatal: true });
    const text = decodeInPieces(decoder, bytes);
    if (STAND_INS[encoding]?.test(text)) return undefined;
    return encoding === 'shift_jis' || encoding === 'ibm866' ? withControls(text, decoder) : text;
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

/** UTF-8 with each stray byte read as Windows-1252. */
function decodeMixed(bytes: Uint8Array): string {
  const decoder = new TextDecoder();
  const table = tableOf(FALLBACK);
  let text = '';
  let from = 0;
  for (const at of strayBytes(bytes)) {
    text += decoder.decode(bytes.subarray(from, at)) + String.fromCharCode(table[bytes[at]]);
    from = at + 1;
  }
  return text + decoder.decode(bytes.subarray(from));
}

/**
 * Decodes a file's bytes, without its byte-order mark. It detects UTF-8 and UTF-16, and falls back
 * on Windows-1252. Bytes that are not valid in a given or marked encoding throw a `RangeError`.
 *
 * @example
 * decodeText(Uint8Array.of(0xe9, 0x74, 0xe9));
 * // { text: 'été', encoding: 'windows-1252', guessed: true }
 */
export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): DecodedText {
  checkArray('bytes', bytes, Uint8Array);
  checkOptions(options);
  warnOfMisspelledKeys(options, DECODE_KEYS);
  const given = options.encoding === undefined ? undefined : nameOf(options.encoding);
  const encoding =
    given && !leavesByteOrder(options.encoding ?? '') ? given : (sniffUtf16(bytes) ?? given);
  const text = tryDecode(bytes, encoding ?? 'utf-8');
  if (text !== undefined) return { text, encoding: encoding ?? 'utf-8', guessed: false };
  if (encoding !== undefined) throw new RangeError(`the bytes are not valid ${encoding}`);
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return marked || isMostlyUtf8(bytes)
    ? { text: decodeMixed(bytes), encoding: 'utf-8', guessed: true }
    : { text: decodeByTable(bytes, FALLBACK) as string, encoding: FALLBACK, guessed: true };
}
