/** Counts the bases of a range that have some property, for the filters to share. */
import type { ArmPlaces, FilterInput } from './filter';

/** How many places of `[start, end)` count. */
export type Count = (start: number, end: number) => number;

/** The smallest block whose count is kept. A larger one saves memory, and slows each long hit. */
const BLOCK = 64;
/** The largest block that is counted at once, and not as its two halves. */
const MAX_READ = 1 << 12;
const LETTER_N = 0x4e;

/** The letters of any range. Past an end of the record they go round a circle, or else are N. */
export function lettersAround(input: FilterInput, start: number, end: number): Uint8Array {
  const { length, circular } = input;
  if (start >= 0 && end <= length) return input.letters(start, end);
  const letters = new Uint8Array(end - start).fill(LETTER_N);
  for (let turn = Math.floor(start / length) * length; turn < end; turn += length) {
    const [from, to] = [Math.max(start, turn), Math.min(end, turn + length)];
    if (circular || turn === 0) letters.set(input.letters(from - turn, to - turn), from - start);
  }
  return letters;
}

/**
 * Makes a count that takes linear time take logarithmic time on ranges that overlap, as the n hits in
 * a tandem repeat do. A range is split into aligned blocks of 2^k places, whose counts are kept.
 */
export function cached(count: Count): Count {
  const known = new Map<number, number>();
  const inBlock = (start: number, size: number): number => {
    // No two aligned blocks have the same middle.
    const middle = start + size / 2;
    let sum = known.get(middle);
    if (sum !== undefined) return sum;
    if (size <= MAX_READ) sum = count(start, start + size);
    else sum = inBlock(start, size / 2) + inBlock(middle, size / 2);
    known.set(middle, sum);
    return sum;
  };
  return (start, end) => {
    if (end - start <= 2 * BLOCK) return count(start, end);
    const [first, last] = [Math.ceil(start / BLOCK) * BLOCK, end - (end % BLOCK)];
    let sum = count(start, first) + count(last, end);
    for (let at = first, size; at < last; at += size) {
      for (size = BLOCK; at % (2 * size) === 0 && at + 2 * size <= last;) size *= 2;
      sum += inBlock(at, size);
    }
    return sum;
  };
}

/** The percent of a hit's arms that counts, to two decimals. It is 0 or 100 only if none or all do. */
export function percentOfArms(count: Count): (hit: ArmPlaces) => number {
  return ({ start, leftEnd, rightStart, end }) => {
    const all = leftEnd - start + (end - rightStart);
    const some =
      leftEnd === rightStart ? count(start, end) : count(start, leftEnd) + count(rightStart, end);
    if (some === 0 || some === all) return some && 100;
    return Math.max(1, Math.min(9999, Math.round((1e4 * some) / all))) / 100;
  };
}
