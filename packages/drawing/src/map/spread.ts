/** Places labels along a line, each as near to what it names as the others allow. */

/** A label, with the place at which its middle would best be, and the room that it takes. */
export interface Slot {
  wanted: number;
  size: number;
}

export interface Limits {
  low: number;
  high: number;
  /** The farthest that a label may move. */
  shift: number;
}

/** Labels that touch each other, and so move together. */
interface Block {
  count: number;
  size: number;
  /** The sum of the places at which its labels would have it start. */
  pull: number;
}

function startOf({ count, size, pull }: Block, { low, high }: Limits): number {
  return Math.max(low, Math.min(high - size, pull / count));
}

/** The middles of some sorted slots, with the least sum of squared shifts (by pooling adjacent violators). */
function middlesOf(slots: Slot[], limits: Limits): number[] {
  const blocks: Block[] = [];
  for (const { wanted, size } of slots) {
    let block = { count: 1, size, pull: wanted - size / 2 };
    for (let last; (last = blocks.at(-1)); blocks.pop()) {
      if (startOf(last, limits) + last.size <= startOf(block, limits)) break;
      const pull = last.pull + block.pull - block.count * last.size;
      block = { count: last.count + block.count, size: last.size + block.size, pull };
    }
    blocks.push(block);
  }
  const middles: number[] = [];
  for (const block of blocks) {
    for (let i = 0, edge = startOf(block, limits); i < block.count; i++) {
      const { size } = slots[middles.length];
      middles.push(edge + size / 2);
      edge += size;
    }
  }
  return middles;
}

function fits(slots: Slot[], limits: Limits): boolean {
  const total = slots.reduce((sum, { size }) => sum + size, 0);
  if (total > limits.high - limits.low) return false;
  return middlesOf(slots, limits).every((at, i) => Math.abs(at - slots[i].wanted) <= limits.shift);
}

/** The middle of each slot that finds room. Where there is not room for all, the first ones get it. */
export function spread<S extends Slot>(slots: S[], limits: Limits): Map<S, number> {
  let taken: S[] = [];
  for (const slot of slots) {
    const tried = [...taken, slot].sort((a, b) => a.wanted - b.wanted);
    if (fits(tried, limits)) taken = tried;
  }
  return new Map(middlesOf(taken, limits).map((middle, i) => [taken[i], middle]));
}
