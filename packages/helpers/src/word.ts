/** Bit tricks on 32-bit words. Bit 0 is the lowest. Nothing here checks its arguments. */

/** The counts of ones in each of a word's eight nibbles. */
function nibbleCounts(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  return ((pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333)) | 0;
}

/** The counts of ones in each of its four bytes. */
function byteCounts(word: number): number {
  const nibbles = nibbleCounts(word);
  return (nibbles + (nibbles >>> 4)) & 0x0f0f0f0f;
}

/** Turns each byte into the sum of itself and the bytes below it. */
function runningSums(bytes: number): number {
  return Math.imul(bytes, 0x01010101);
}

export function popcount(word: number): number {
  return runningSums(byteCounts(word)) >>> 24;
}

export function popcount2(a: number, b: number): number {
  const nibbles = (nibbleCounts(a) + nibbleCounts(b)) | 0;
  return runningSums((nibbles & 0x0f0f0f0f) + ((nibbles >>> 4) & 0x0f0f0f0f)) >>> 24;
}

/** The position of the lowest one, or -1 in a zero word. */
export function lowestOne(word: number): number {
  return 31 - Math.clz32(word & (~word + 1));
}

/** The position of the highest one, or -1 in a zero word. */
export function highestOne(word: number): number {
  return 31 - Math.clz32(word);
}

/** A word whose lowest `count` bits are set, for a count from 0 to 32. */
export function lowMask(count: number): number {
  return ~(-1 << count) | -(count >>> 5);
}

export function reverseBits(word: number): number {
  word = ((word >>> 1) & 0x55555555) | ((word & 0x55555555) << 1);
  word = ((word >>> 2) & 0x33333333) | ((word & 0x33333333) << 2);
  word = ((word >>> 4) & 0x0f0f0f0f) | ((word & 0x0f0f0f0f) << 4);
  word = ((word >>> 8) & 0x00ff00ff) | ((word & 0x00ff00ff) << 8);
  return (word >>> 16) | (word << 16);
}

/** The 32 bits from bit `shift`, taken modulo 32, of the 64-bit number `high:low`. */
export function funnel(low: number, high: number, shift: number): number {
  return (low >>> shift) | ((high << 1) << ~shift);
}

function tabulateSelectInByte(): Uint8Array {
  const table = new Uint8Array(256 * 8);
  for (let byte = 0; byte < 256; byte++) {
    for (let k = 0, rest = byte; rest !== 0; k++, rest &= rest - 1) {
      table[byte * 8 + k] = lowestOne(rest);
    }
  }
  return table;
}

const SELECT_IN_BYTE = /* @__PURE__ */ tabulateSelectInByte();

/** The position of the k-th one, from 0. Finds the byte by comparing all four sums at once. */
export function selectInWord(word: number, k: number): number {
  const sums = runningSums(byteCounts(word));
  const passed = (((runningSums(k) | 0x80808080) - sums) >>> 7) & 0x01010101;
  const shift = (runningSums(passed) >>> 24) << 3;
  const before = ((sums << 8) >>> shift) & 0xff;
  return shift + SELECT_IN_BYTE[(((word >>> shift) & 0xff) << 3) | ((k - before) & 7)];
}
