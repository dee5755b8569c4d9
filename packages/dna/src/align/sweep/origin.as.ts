/** Finds the innermost pair of a cold cell's alignment, by aligning inward from the cell. */
import { gap, hotScore, pairScore, PLACE_BITS, TRACE, TRACE_SIZE } from './table.as';

const DEAD = -(1 << 30);

/** An entry of a layer whose live entries lie from `low` to `high`. @inline */
function entry(entries: usize, index: i32, low: i32, high: i32): i32 {
  return select(
    load<i32>(entries + 4 * index),
    DEAD,
    (i32(index >= low) & i32(index <= high)) != 0,
  );
}

/**
 * The packed origin of the shortest alignment that has this score and this outermost cell.
 *
 * Entry `b` of a layer is the cell with `b` right bases outside it, and holds the best score of the
 * columns outside. Every cell inside was cold, so an entry dies if it needs `hotScore` from the rest.
 */
export function originOf(layer: i32, place: i32, score: i32): u32 {
  /** The layer before with its pairs added, and the one before that. */
  let paired = TRACE;
  let pairedBefore = TRACE + TRACE_SIZE;
  const entries = TRACE + 2 * TRACE_SIZE;
  store<i32>(entries, 0);
  store<i32>(paired, pairScore(layer, place));
  if (pairScore(layer, place) == score) return (layer << PLACE_BITS) | place;

  let low = 0;
  let high = 0;
  let lowBefore = 1;
  let highBefore = 0;
  while (--layer > 0) {
    const to = max(high, highBefore) + 1;
    let first = to + 1;
    let last = 0;
    let found = -1;
    // Going down lets each layer overwrite an earlier one.
    for (let b = to, from = min(low, lowBefore + 1); b >= from; b--) {
      const gapped = max(entry(entries, b, low, high), entry(entries, b - 1, low, high)) - gap;
      const best = max(gapped, entry(pairedBefore, b - 1, lowBefore, highBefore));
      const isAlive = best > score - hotScore;
      const withPair = select(best + pairScore(layer, place - b), DEAD, isAlive);
      store<i32>(entries + 4 * b, select(best, DEAD, isAlive));
      store<i32>(pairedBefore + 4 * b, withPair);
      first = select(b, first, isAlive);
      last = select(max(last, b), last, isAlive);
      found = select(b, found, withPair == score);
    }
    if (found >= 0) return (layer << PLACE_BITS) | (place - found);
    const spare = paired;
    paired = pairedBefore;
    pairedBefore = spare;
    lowBefore = low;
    highBefore = high;
    low = first;
    high = last;
  }
  return unreachable();
}
