/** Lists the words of a block whose reverse complement came before. See matches.ts, which has its twin. */

const WORD = 9;
const WORD_MASK = (1 << (2 * WORD)) - 1;
const SLOT_BITS = 14;
const SLOT_MASK = (1 << SLOT_BITS) - 1;
const IS_USED = 1 << (2 * WORD - SLOT_BITS);
const TAG_BITS = 2 * WORD - SLOT_BITS + 1;
const TAG_MASK = (1 << TAG_BITS) - 1;

/** `bases` holds the read's bases `[from, to)`. Gives the number of words in the list. */
export function listMatches(bases: usize, from: i32, to: i32, table: usize, list: usize): i32 {
  let word = 0;
  let partner = 0;
  let length = 0;
  for (let right = from + 1; right <= to; right++) {
    const base = (<i32>load<u8>(bases++)) & 3;
    word = ((word << 2) | base) & WORD_MASK;
    partner = (partner >> 2) | ((base ^ 3) << (2 * WORD - 2));
    if (right < from + WORD) continue;
    const entry = load<i32>(table + 4 * (partner & SLOT_MASK));
    if ((right & 1) == 0)
      store<i32>(
        table + 4 * (word & SLOT_MASK),
        (right << TAG_BITS) | IS_USED | (word >> SLOT_BITS),
      );
    if ((entry & TAG_MASK) != (IS_USED | (partner >> SLOT_BITS))) continue;
    const distance = ((right << TAG_BITS) - (entry & ~TAG_MASK)) >>> TAG_BITS;
    if (distance < WORD) continue;
    store<i32>(list + 4 * length++, right - distance - WORD);
    store<i32>(list + 4 * length++, right);
  }
  return length;
}
