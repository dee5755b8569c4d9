import { searchPiece } from '@pal/driver';
import * as kit from '@pal/testkit';
import { expect, test } from 'vitest';
import { search } from '../../test/harness';
import { kindNamed } from '../index';

const random = kit.seeded(4);
const FASTA = `>a\n${Array.from({ length: 8 }, () => kit.grownDna(random, 60, 'AATTCG')).join('')}\n`;

/** Cuts every piece to one width, and checks that no hit starts before its kernel's reach. */
function piecesOf(width) {
  function* run({ kernel, pieces }) {
    for (const piece of pieces) {
      for (let { from } = piece; from < piece.to; from += width) {
        const part = { ...piece, from, to: Math.min(piece.to, from + width) };
        // A search for the best bounds the score in its later passes, and so the reach.
        for (const maxScore of [part.maxScore, part.minScore + 4]) {
          const { rows } = searchPiece(kernel, { ...part, maxScore });
          const reach = kernel.reach({ ...part, maxScore });
          if (rows.length > 0) expect(from - rows[0]).toBeLessThanOrEqual(reach);
        }
        yield [part, searchPiece(kernel, part)];
      }
    }
  }
  return { run, wantsWork: false };
}

// A kernel's reach matters only where the limits keep it short.
test.each([
  ['find', { minArm: 2, maxArm: 4 }],
  ['find', { minArm: 2, maxArm: 4, nested: true }],
  ['find', { minArm: 2, maxArm: 4, maxLoop: 9 }],
  ['find', { minArm: 3, maxArm: 5, maxLoop: 5, maxMismatches: 1, circular: true }],
  ['find', { maxLoop: 3, top: 300, outermost: true }],
  ['find', { minLength: 3 }, 'mirror'],
  ['find', { minLength: 3, circular: true }, 'mirror'],
  ['align', { minScore: 12, maxSpan: 30 }],
  ['align', { minScore: 12, maxSpan: 30, circular: true }],
  ['runs', { maxPeriod: 4 }],
])('%s with %j gives the same rows in pieces of any width', async (name, query, mode = 'dna') => {
  const rowsWith = async (workers) =>
    (await search(kindNamed(name), FASTA, { ...query, workers }, { mode })).rows;
  const whole = await rowsWith(undefined);
  expect(whole.length).toBeGreaterThan(10);
  for (const width of [1, 2, 7, 64]) expect(await rowsWith(piecesOf(width))).toEqual(whole);
});
