import { BOTH_WAYS, randomDna, reverseComplement, seeded } from '@pal/testkit';
import { expect, test } from 'vitest';
import { matchesOf, WORD } from './matches';

/** A word is forgotten once a later one ends in the same 7 bases. */
function matchesSlow(read: string) {
  const slotOf = (word: string) => word.slice(2);
  const starts = new Map<string, number>();
  const matches = [];
  for (let start = 0; start + WORD <= read.length; start++) {
    const word = read.slice(start, start + WORD);
    const partner = reverseComplement(word);
    const left = starts.get(slotOf(partner)) ?? Infinity;
    if (left + WORD <= start && read.startsWith(partner, left)) matches.push(left, start + WORD);
    if ((start + WORD) % 2 === 0) starts.set(slotOf(word), start);
  }
  return matches;
}

test.each(BOTH_WAYS)('pairs each word with the last of its reverse complements, %s', (_, run) => {
  const random = seeded(1);
  const reads = [
    randomDna(random, 9000),
    randomDna(random, 9000, 'AT'),
    'A'.repeat(10) + 'T'.repeat(9),
    'ACGT',
  ];
  for (const read of reads) {
    const bases = Uint8Array.from(read, (base) => 'ACGT'.indexOf(base));
    const found = run(() => Array.from(matchesOf(bases), (block) => [...block]).flat());
    expect(found).toEqual(matchesSlow(read));
  }
});
