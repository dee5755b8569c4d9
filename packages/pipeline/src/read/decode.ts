/** Bytes to text, with the faults and guesses worded for the user. */
import { decodeText, normalizeText, type DecodedText } from '@pal/text';
import { InputError } from '../base/input-error';
import type { Note } from './notes';

const GUESSED = 'read as Windows-1252; --encoding overrides that';
/** All but what every encoding reads alike. */
const NOT_PLAIN = /[^\t -~]/;

function decode(bytes: Uint8Array, encoding: string | undefined): DecodedText {
  try {
    return decodeText(bytes, { encoding });
  } catch (cause) {
    throw cause instanceof RangeError
      ? new InputError(`${cause.message}: see --encoding`, { cause })
      : cause;
  }
}

/** The standard name of the encoding that a label stands for. */
export function encodingOf(label: string): string {
  return decode(new Uint8Array(0), label).encoding;
}

export function decodeWhole(bytes: Uint8Array, encoding: string | undefined, note: Note): string {
  const decoded = decode(bytes, encoding);
  if (decoded.guessed) {
    const what =
      decoded.encoding === 'utf-8'
        ? 'some bytes are not UTF-8 and were'
        : 'the input is not UTF-8 and was';
    note(`${what} ${GUESSED}`);
  }
  return normalizeText(decoded.text);
}

export function headerDecoder(
  encoding: string | undefined,
  note: Note,
): (bytes: Uint8Array) => string {
  const utf8 = new TextDecoder();
  let warned = false;
  return (bytes) => {
    const plain = utf8.decode(bytes);
    if (!NOT_PLAIN.test(plain)) return plain;
    const { text, guessed } = decode(bytes, encoding);
    if (guessed && !warned) note(`a header is not UTF-8 and was ${GUESSED}`);
    warned ||= guessed;
    return text.normalize('NFC');
  };
}

/** Decodes lines that are many, and mostly ASCII. Only those that are not UTF-8 take a guess. */
export function lineDecoder(encoding: string | undefined): (bytes: Uint8Array) => string {
  const usual = new TextDecoder(encoding === undefined ? undefined : encodingOf(encoding));
  return (bytes) => {
    const text = usual.decode(bytes);
    return encoding === undefined && text.includes('\ufffd') ? decode(bytes, undefined).text : text;
  };
}
