/** The last column of GFF3, as in `ID=a;Name=b%3Bc`, or of GTF and GFF2, as in `gene_id "a"; note "b;c";`. */
import { keyAt, type Attributes } from './attributes';
import { ESCAPES } from './text';

const [SPACE, QUOTE, HASH, SEMICOLON, EQUALS] = [0x20, 0x22, 0x23, 0x3b, 0x3d];

function afterSpaces(bytes: Uint8Array, at: number, end: number): number {
  while (at < end && bytes[at] === SPACE) at++;
  return at;
}

function beforeSpaces(bytes: Uint8Array, start: number, at: number): number {
  while (at > start && bytes[at - 1] === SPACE) at--;
  return at;
}

function endOfKey(bytes: Uint8Array, at: number, end: number): number {
  for (; at < end; at++) {
    const byte = bytes[at];
    if (byte <= EQUALS && (byte === EQUALS || byte === SPACE || byte === SEMICOLON)) break;
  }
  return at;
}

/** Where the quotation mark is that closes a value, or -1 if the value is not quoted. */
function closingQuote(bytes: Uint8Array, start: number, end: number): number {
  if (start === end || bytes[start] !== QUOTE) return -1;
  for (let at = start + 1; at < end; at++) {
    if (bytes[at] !== QUOTE) continue;
    const next = afterSpaces(bytes, at + 1, end);
    if (next === end || bytes[next] === SEMICOLON || bytes[next] === HASH) return at;
  }
  return -1;
}

/** Reads the column from `at` to `end` of the bytes that the attributes were cleared for. */
export function readAttributes(attributes: Attributes, at: number, end: number): void {
  const { bytes } = attributes;
  for (; (at = afterSpaces(bytes, at, end)) < end; at++) {
    const keyEnd = endOfKey(bytes, at, end);
    const key = keyAt(bytes, at, keyEnd);
    let start = afterSpaces(bytes, keyEnd, end);
    const isGff3 = start < end && bytes[start] === EQUALS;
    if (isGff3) start = afterSpaces(bytes, start + 1, end);
    const quote = closingQuote(bytes, start, end);
    at = quote < 0 ? start : quote;
    while (at < end && bytes[at] !== SEMICOLON) at++;
    if (key < 0) continue;
    attributes.escapes = isGff3 ? ESCAPES.percents : ESCAPES.backslashes;
    if (quote < 0) attributes.set(key, start, beforeSpaces(bytes, start, at));
    else attributes.set(key, start + 1, quote);
  }
}
