/** Takes the plain rows of BED, GFF3 and GTF apart, looking at 16 bytes at a time. See plain-rows.ts. */

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const HASH = 0x23;
const PLUS = 0x2b;
const MINUS = 0x2d;
const DOT = 0x2e;
const ZERO = 0x30;
const SEMICOLON = 0x3b;
const EQUALS = 0x3d;
const ASCII_END = 0x80;
/** As many as fit 31 bits. */
const MOST_DIGITS = 9;

/** The fields of a result, as plain-rows.ts describes them. */
const LINE = 0;
const IS_PLAIN = 4;
const IS_ALIKE = 8;
const RECORD_END = 12;
const TYPE_START = 16;
const TYPE_END = 20;
const START = 24;
const END = 28;
const STRAND = 32;
const ESCAPES = 36;
const GIVEN = 40;
const VALUES = 44;
const RESULT = 128;

/** The keys, each padded with zeros to a vector, and the one that BED's name has. */
const KEY_COUNT = 9;
const NAME_KEY = 2;
const PERCENTS = 1;
const BACKSLASHES = 2;

/** The first place from `at` on that has `byte` or a control character, as tabs and line ends are. @inline */
function find(at: usize, byte: i32): usize {
  let found = 0;
  for (; found == 0; at += 16) {
    const bytes = v128.load(at);
    const isControl = i8x16.lt_u(bytes, i8x16.splat(<i8>SPACE));
    found = i8x16.bitmask(v128.or(isControl, i8x16.eq(bytes, i8x16.splat(<i8>byte))));
  }
  return at - 16 + ctz(found);
}

/** @inline */
function byteAt(at: usize): i32 {
  return <i32>load<u8>(at);
}

/** @inline */
function isLineEnd(at: usize): bool {
  return byteAt(at) == LF || byteAt(at) == CR;
}

/** Where a field ends, or 0 if it is empty, has a space, or starts as a quote, a comment or a mark would. @inline */
function endOfField(at: usize): usize {
  const first = byteAt(at);
  if (first <= HASH || first >= ASCII_END) return 0;
  const end = find(at, SPACE);
  return byteAt(end) == TAB || isLineEnd(end) ? end : 0;
}

/** Where the field after the one that ends at `end` ends, or 0. @inline */
function next(end: usize): usize {
  return end != 0 && byteAt(end) == TAB ? endOfField(end + 1) : 0;
}

/** The value of the field between two ends, or -1. @inline */
function numberBetween(before: usize, end: usize): i32 {
  if (end == 0 || <i32>(end - before) > MOST_DIGITS + 1) return -1;
  let value = 0;
  for (let at = before + 1; at < end; at++) {
    const digit = byteAt(at) - ZERO;
    if (<u32>digit > 9) return -1;
    value = 10 * value + digit;
  }
  return value;
}

/** The number of the strand in the field between two ends, or -1. @inline */
function strandBetween(before: usize, end: usize): i32 {
  if (end != before + 2) return -1;
  const sign = byteAt(before + 1);
  return sign == PLUS ? 0 : sign == MINUS ? 1 : sign == DOT ? 2 : -1;
}

/** @inline */
function setValue(result: usize, key: i32, start: usize, end: usize): void {
  const given = load<i32>(result, GIVEN);
  if (start == end || (given & (1 << key)) != 0) return;
  store<i32>(result, given | (1 << key), GIVEN);
  store<usize>(result + 8 * key, start, VALUES);
  store<usize>(result + 8 * key, end, VALUES + 4);
}

/** A bit for each byte that may end a key. @inline */
function keyEndsIn(bytes: v128): i32 {
  const isSign = v128.or(
    i8x16.eq(bytes, i8x16.splat(<i8>EQUALS)),
    i8x16.eq(bytes, i8x16.splat(<i8>SEMICOLON)),
  );
  return i8x16.bitmask(v128.or(isSign, i8x16.le_u(bytes, i8x16.splat(<i8>SPACE))));
}

/** The first place from `at` on that may end a key, or 0 if the key is longer than two vectors. @inline */
function endOfKey(at: usize): usize {
  const ends = keyEndsIn(v128.load(at)) | (keyEndsIn(v128.load(at, 16)) << 16);
  return ends == 0 ? 0 : at + ctz(ends);
}

/** The number of a key, or -1. @inline */
function keyAt(start: usize, end: usize, keys: usize): i32 {
  if (end - start >= 16) return -1;
  const places = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  const word = v128.and(v128.load(start), i8x16.lt_u(places, i8x16.splat(<i8>(end - start))));
  for (let key = 0; key < KEY_COUNT; key++)
    if (!v128.any_true(v128.xor(word, v128.load(keys + 16 * key)))) return key;
  return -1;
}

/** Reads `key=value` or `key "value"`, and gives its end, or 0 if it is written in another way. @inline */
function readAttribute(at: usize, result: usize, keys: usize): usize {
  const keyEnd = endOfKey(at);
  if (keyEnd == 0) return 0;
  const isGff3 = byteAt(keyEnd) == EQUALS;
  const isQuoted = byteAt(keyEnd + 1) == QUOTE;
  if (isGff3 ? isQuoted : byteAt(keyEnd) != SPACE) return 0;
  const start = keyEnd + 1 + <usize>isQuoted;
  const end = find(start, isQuoted ? QUOTE : SEMICOLON);
  if (isQuoted && byteAt(end) != QUOTE) return 0;
  const first = byteAt(start);
  if (first == SPACE || first == EQUALS || byteAt(end - 1) == SPACE) return 0;
  const key = keyAt(at, keyEnd, keys);
  if (key >= 0) {
    setValue(result, key, start, end);
    store<i32>(result, isGff3 ? PERCENTS : BACKSLASHES, ESCAPES);
  }
  return end + <usize>isQuoted;
}

function readAttributes(at: usize, result: usize, keys: usize): bool {
  do {
    while (byteAt(at) == SPACE) at++;
    if (isLineEnd(at)) return true;
    if (byteAt(at) == QUOTE) return false;
    at = readAttribute(at, result, keys);
    if (at == 0) return false;
  } while (byteAt(at++) == SEMICOLON);
  return isLineEnd(at - 1);
}

/** Tells whether it makes a stretch that may be stored. @inline */
function setSegment(result: usize, start: i32, end: i32, strand: i32): bool {
  store<i32>(result, start, START);
  store<i32>(result, end, END);
  store<i32>(result, strand, STRAND);
  return start >= 0 && start <= end && strand >= 0;
}

/** A row that starts at 1 may mark its record as a circle, and so is not plain. */
function readGff(record: usize, result: usize, keys: usize): bool {
  // The source may hold spaces.
  const source = record != 0 && byteAt(record) == TAB ? find(record + 1, TAB) : 0;
  const type = next(source);
  const first = next(type);
  const last = next(first);
  const score = next(last);
  const strand = next(score);
  const phase = next(strand);
  if (phase == 0 || byteAt(phase) != TAB) return false;
  store<usize>(result, source + 1, TYPE_START);
  store<usize>(result, type, TYPE_END);
  const start = numberBetween(type, first) - 1;
  const end = numberBetween(first, last);
  if (start <= 0 || start == end) return false;
  return (
    setSegment(result, start, end, strandBetween(score, strand)) &&
    readAttributes(phase + 1, result, keys)
  );
}

function readBed(record: usize, result: usize): bool {
  const first = next(record);
  const last = next(first);
  const name = next(last);
  const score = next(name);
  const strand = next(score);
  if (strand == 0 && !isLineEnd(max(last, max(name, score)))) return false;
  if (name != 0 && (name != last + 2 || byteAt(last + 1) != DOT))
    setValue(result, NAME_KEY, last + 1, name);
  const sign = strand == 0 ? 2 : strandBetween(score, strand);
  return setSegment(result, numberBetween(record, first), numberBetween(first, last), sign);
}

/** Whether two results have the same text between two of their fields. @inline */
function agree(a: usize, b: usize, start: usize, end: usize): bool {
  const from = load<usize>(a + start);
  const other = load<usize>(b + start);
  const length = load<usize>(a + end) - from;
  if (length != load<usize>(b + end) - other) return false;
  let at: usize = 0;
  while (at < length && byteAt(from + at) == byteAt(other + at)) at++;
  return at == length;
}

function afterLine(at: usize): usize {
  let found = 0;
  for (; found == 0; at += 16) {
    const bytes = v128.load(at);
    found = i8x16.bitmask(
      v128.or(i8x16.eq(bytes, i8x16.splat(<i8>LF)), i8x16.eq(bytes, i8x16.splat(<i8>CR))),
    );
  }
  at += <usize>ctz(found) - 16;
  return byteAt(at) == CR && byteAt(at + 1) == LF ? at + 2 : at + 1;
}

/**
 * Writes a result for each line from `at` to `end`, but at most `most`, and gives their number. The one
 * after the last has only its `LINE`. A line feed must follow the input.
 */
export function readRows(
  at: usize,
  end: usize,
  results: usize,
  most: i32,
  isGff: bool,
  keys: usize,
): i32 {
  let count = 0;
  let result = results;
  for (; at < end && count < most; at = afterLine(at), count++, result += RESULT) {
    const record = endOfField(at);
    store<usize>(result, at, LINE);
    store<usize>(result, record, RECORD_END);
    store<u64>(result, 0, TYPE_START);
    store<u64>(result, 0, ESCAPES);
    const isPlain = isGff ? readGff(record, result, keys) : readBed(record, result);
    const last = result - RESULT;
    const follows = isPlain && count > 0 && load<i32>(last, IS_PLAIN) != 0;
    const isSameRecord = follows && agree(result, last, LINE, RECORD_END);
    store<i32>(result, <i32>isPlain, IS_PLAIN);
    store<i32>(result, <i32>(isSameRecord && agree(result, last, TYPE_START, TYPE_END)), IS_ALIKE);
  }
  store<usize>(result, at, LINE);
  return count;
}
