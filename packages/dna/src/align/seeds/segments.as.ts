/** A *segment* is a seed extended without gaps, and a *diagonal* is the pairs with one sum of places. */
import { allocate, wordAt } from './memory.as';
import { bases, partner, UNPAIRED } from './seeds.as';

/** An extension ends on losing this many matches' worth. */
const DROP = 6;
const PAIR_BITS = 3;
const STRIDE = 32;

/** The score of each pair, as in `Scoring`. */
export let pairScores: usize = 0;
export let match = 0;
/** The score at which an extension stops. */
export let strong = 0;
/** How many pairs the best part of the last extension had. */
export let pairs = 0;

export function planSegments(matchScore: i32, strongScore: i32): void {
  match = matchScore;
  strong = strongScore;
  pairScores = allocate(4 << (2 * PAIR_BITS));
}

/** A bit for each of 16 pairs, which is set if it matches. @inline */
function matchesOf(backward: usize, forward: usize): u32 {
  const read = v128.load(backward - 15);
  const left = i8x16.shuffle(read, read, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
  const isPartner = i8x16.eq(v128.xor(left, i8x16.splat(i8(partner))), v128.load(forward));
  return i8x16.bitmask(v128.andnot(isPartner, i8x16.eq(left, i8x16.splat(UNPAIRED))));
}

/** How many match of the 16 pairs inside a seed, its own 16, and the 16 outside it. @inline */
export function matchesAround(left: i32, right: i32): i32 {
  const inside = matchesOf(bases + right - 1, bases + left + 1);
  const outside = matchesOf(bases + left - 16, bases + right + 16);
  return popcnt(inside | (outside << 16)) + popcnt(matchesOf(bases + left, bases + right));
}

/**
 * The best score of up to `room` pairs from this one on. At each, `backward` falls and `forward` rises.
 * It steps from one pair that does not match to the next.
 */
export function extend(backward: i32, forward: i32, room: i32): i32 {
  const left = bases + backward;
  const right = bases + forward;
  const drop = DROP * match;
  let best = 0;
  let count = 0;
  let score = 0;
  for (let n = 0; n < room && score > best - drop && best < strong;) {
    const first = n;
    const end = min(room, first + STRIDE);
    const matches =
      matchesOf(left - n, right + n) | (matchesOf(left - n - 16, right + n + 16) << 16);
    for (let others = ~matches; score > best - drop && best < strong; others &= others - 1) {
      const next = min(end, first + ctz(others));
      score += (next - n) * match;
      count = select(next, count, score > best);
      best = max(best, score);
      n = next;
      if (n == end || best >= strong) break;
      score += wordAt(pairScores, (i32(load<u8>(left - n)) << PAIR_BITS) | load<u8>(right + n));
      count = select(++n, count, score > best);
      best = max(best, score);
    }
  }
  // The last run of matches may have gone on past a strong score.
  const surplus = best > strong ? (best - strong) / match : 0;
  pairs = count - surplus;
  return best - surplus * match;
}
