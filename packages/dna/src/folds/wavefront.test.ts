import { allWords, randomDna, reverseComplement, seeded, withErrors } from '@pal/testkit';
import { expect, test } from 'vitest';
import { EDIT_COST, extend } from './wavefront';

/** The edit distance of each pair of prefixes of two arms, which are read outward from the loop. */
function distancesSlow(left: number[], right: number[]) {
  const rows = [Array.from({ length: right.length + 1 }, (_, j) => j)];
  left.forEach((base, i) => {
    const row = [i + 1];
    right.forEach((other, j) =>
      row.push(Math.min(rows[i][j] + Number(base + other !== 3), rows[i][j + 1] + 1, row[j] + 1)),
    );
    rows.push(row);
  });
  return rows;
}

function check(left: number[], right: number[], maxLength = left.length + right.length) {
  const distances = distancesSlow(left, right);
  const scores = distances.flatMap((row, i) =>
    row.map((edits, j) => (i + j <= maxLength ? i + j - EDIT_COST * edits : 0)),
  );
  const limits = { maxLeft: left.length, maxRight: right.length, maxLength };
  const outward = Uint8Array.from([...left.toReversed(), ...right]);
  const inward = Uint8Array.from([...left, ...right.toReversed()]);
  for (const found of [
    extend(outward, { left: left.length - 1, right: left.length, step: 1, ...limits }, 1e4),
    extend(inward, { left: 0, right: inward.length - 1, step: -1, ...limits }, 1e4),
  ]) {
    const shift = Math.abs(found.left - found.right);
    const hasGaps =
      found.gaps >= shift && found.gaps <= found.edits && (found.gaps - shift) % 2 === 0;
    expect([found.score, found.edits, hasGaps]).toEqual([
      Math.max(...scores),
      distances[found.left][found.right],
      true,
    ]);
  }
}

test('finds the best score of all short arms', () => {
  for (const left of allWords(2, 5))
    for (const right of allWords(2, 4))
      check([0, ...left, 0], [3, ...right.map((base) => 3 - base), 3]);
});

test('finds the best score of noisy arms, within a limit on both together', () => {
  const random = seeded(1);
  const symbols = (bases: string) => [...bases].map((base) => 'ACGTN'.indexOf(base));
  for (let round = 0; round < 100; round++) {
    const arm = randomDna(random, random(60), round % 2 ? 'ACGT' : 'AATTCGN');
    const partner = withErrors(reverseComplement(arm), 25, random) + randomDna(random, random(9));
    check(symbols(arm).reverse(), symbols(partner), random(160));
  }
});
