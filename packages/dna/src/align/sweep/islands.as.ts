/**
 * An *island* is the cells whose best alignments share an innermost pair, their *origin*. Each that
 * reaches the least score has a record of four words: its origin, its best score, the cell that has
 * that score, and the previous island whose origin has the same right place.
 */
import { HEADS, ISLANDS, PLACE_MASK } from './table.as';

const SCORE = 4;
const PEAK = 8;
const PREVIOUS = 12;
const RECORD = 16;
const PAGE_BITS = 16;
const GROWTH_PAGES = 64;

/** The address after the last record. */
export let islandsEnd: usize = ISLANDS;

export function clearIslands(places: i32): void {
  islandsEnd = ISLANDS;
  memory.fill(HEADS, 0, 4 * places);
}

function addIsland(origin: u32, head: usize): usize {
  const island = islandsEnd;
  islandsEnd += RECORD;
  if (i32(islandsEnd >>> PAGE_BITS) >= memory.size()) memory.grow(GROWTH_PAGES);
  store<u32>(island, origin);
  store<i32>(island, 0, SCORE);
  store<usize>(island, load<usize>(head), PREVIOUS);
  store<usize>(head, island);
  return island;
}

/** Notes a cell of an island, and gives the island's best score. The innermost cell wins a tie. @inline */
export function notePeak(origin: u32, score: i32, cell: u32): i32 {
  const head = HEADS + 4 * (origin & PLACE_MASK);
  let island = load<usize>(head);
  while (island && load<u32>(island) != origin) island = load<usize>(island, PREVIOUS);
  if (!island) island = addIsland(origin, head);
  const best = load<i32>(island, SCORE);
  if (score < best || (score == best && cell > load<u32>(island, PEAK))) return best;
  store<i32>(island, score, SCORE);
  store<u32>(island, cell, PEAK);
  return score;
}
