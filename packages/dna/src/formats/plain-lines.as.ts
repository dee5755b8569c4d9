/** Copies the plain lines of a sequence, 16 bytes at a time. See plain-lines.ts. */

const LF = 0x0a;
const CR = 0x0d;
const LOWER_A: i8 = 0x61;
const LETTERS: i8 = 26;
const CASE_BIT: i8 = 0x20;

/** The fields of the state: the letters on the line so far, the lines passed, the letters written. */
const COLUMN = 0;
const LINES = 4;
const WRITTEN = 8;

/** @inline */
function upperCase(bytes: v128): v128 {
  const isLower = i8x16.lt_u(i8x16.sub(bytes, i8x16.splat(LOWER_A)), i8x16.splat(LETTERS));
  return v128.xor(bytes, v128.and(isLower, i8x16.splat(CASE_BIT)));
}

/** A bit for each byte that is not in a set. Byte l of the set has bit h if 16h + l is. @inline */
function bytesNotIn(bytes: v128, set: v128): i32 {
  const rowBits = i8x16(1, 2, 4, 8, 16, 32, 64, -128, 0, 0, 0, 0, 0, 0, 0, 0);
  const rows = i8x16.swizzle(set, v128.and(bytes, i8x16.splat(15)));
  const row = i8x16.swizzle(rowBits, v128.and(i16x8.shr_u(bytes, 4), i8x16.splat(15)));
  return i8x16.bitmask(i8x16.eq(v128.and(rows, row), i8x16.splat(0)));
}

/** The bytes of the line end at an address, or 0 if there is none or the input may cut it. @inline */
function lineEndAt(at: usize, end: usize): usize {
  const byte = <i32>load<u8>(at);
  if (byte == LF) return 1;
  if (byte != CR || at + 1 == end) return 0;
  return <i32>load<u8>(at + 1) == LF ? 2 : 1;
}

/**
 * Copies the bytes of a set from `[from, end)` to `to` in upper case, passing the end of each line
 * that has `width` of them. A zero must follow the input. Gives the bytes that it has read.
 */
export function copyLines(
  from: usize,
  end: usize,
  to: usize,
  setAt: usize,
  state: usize,
  width: i32,
): usize {
  const set = v128.load(setAt);
  let at = from;
  let out = to;
  let lineStart = to - <usize>load<i32>(state, COLUMN);
  let lines = 0;
  for (;;) {
    const bytes = v128.load(at);
    v128.store(out, upperCase(bytes));
    const others = bytesNotIn(bytes, set);
    if (others == 0) {
      at += 16;
      out += 16;
      continue;
    }
    at += ctz(others);
    out += ctz(others);
    const lineEnd = lineEndAt(at, end);
    if (lineEnd == 0 || <i32>(out - lineStart) != width) break;
    at += lineEnd;
    lineStart = out;
    lines++;
  }
  store<i32>(state, <i32>(out - lineStart), COLUMN);
  store<i32>(state, lines, LINES);
  store<i32>(state, <i32>(out - to), WRITTEN);
  return at - from;
}
