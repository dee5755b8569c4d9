/** The candidates of the whole table, up to a span of `NEAR_SPAN`. `sweep.as.ts` does the work. */
import { reserve, type WasmKernel } from '@pal/helpers';
import { UNPAIRED } from '../bases/alphabet';
import { canReach, type Candidate } from './candidate';
import type { Grower } from './grow';
import { lazyKernel, type Globals } from './load';
import { PAIR_BITS, partnerOf, type PairRule, type Scoring } from './scoring';
import code from './sweep.as.ts?wasm';

/** The search is exhaustive up to this span. Its time grows in proportion. */
export const NEAR_SPAN = 3000;

type Constant = 'BLOCK' | 'PLACES' | 'PLACE_BITS' | 'MARGIN';
type Address = 'SCORES' | 'BYTE_SCORES' | 'LEFT' | 'RIGHT' | 'ISLANDS' | 'islandsEnd';

interface Sweep extends WasmKernel, Globals<Constant | Address> {
  setScores(gap: number, minScore: number, hotScore: number): void;
  clearIslands(places: number): void;
  sweepBlock(block: number, count: number, firstLayer: number, lastLayer: number): void;
}

/** A score up to this one, and a cold cell, add up within a byte. */
const MAX_BYTE = 127;
const MAX_INT = 2 ** 31 - 1;
const ISLAND_WORDS = 4;

/**
 * Codes whose sum tells how two bases pair, in the 16 values that one shuffle looks up. A right base
 * has 4 less the left code of its partner. So matches add up to 4, and G·T and T·G alone to 5.
 */
const LEFT_CODES = [0, 3, 1, 4, 7];
const MATCH_SUM = 4;

function rightCodesOf(rule: PairRule): number[] {
  return LEFT_CODES.map((unpaired, base) =>
    base === UNPAIRED ? unpaired : MATCH_SUM - LEFT_CODES[partnerOf(rule, base)],
  );
}

export const loadSweep = /* @__PURE__ */ lazyKernel<Sweep>(code);

function loadScores(sweep: Sweep, scoring: Scoring, minScore: number): void {
  const buffer = reserve(sweep, sweep.ISLANDS.value + 1);
  const scores = new Int32Array(buffer, sweep.SCORES.value, 16);
  const bytes = new Int8Array(buffer, sweep.BYTE_SCORES.value, 16);
  rightCodesOf(scoring.rule).forEach((rightCode, right) => {
    LEFT_CODES.forEach((leftCode, left) => {
      const score = scoring.pairs[(left << PAIR_BITS) | right];
      scores[leftCode + rightCode] = score;
      bytes[leftCode + rightCode] = Math.max(-MAX_BYTE, Math.min(score, MAX_BYTE));
    });
  });
  const hotScore = scoring.match > MAX_BYTE ? 1 : Math.min(minScore, MAX_BYTE + 1);
  sweep.setScores(scoring.gap, Math.min(minScore, MAX_INT), hotScore);
}

/** Writes the codes of the bases, between unpaired ones: a layer's worth before, and a margin after. */
function loadBases(sweep: Sweep, rule: PairRule, bases: Uint8Array, layers: number): void {
  const memory = new Uint8Array(sweep.memory.buffer);
  const [left, right, margin] = [sweep.LEFT.value, sweep.RIGHT.value, sweep.MARGIN.value];
  const rightCodes = rightCodesOf(rule);
  const count = bases.length;
  memory.fill(LEFT_CODES[UNPAIRED], left - layers, left + count + margin);
  memory.fill(rightCodes[UNPAIRED], right + count, right + count + margin);
  for (let i = 0; i < count; i++) {
    memory[left + i] = LEFT_CODES[bases[i]];
    memory[right + i] = rightCodes[bases[i]];
  }
}

/** The candidates of the last sweep, whose place 0 was the position `origin`. */
function* islandsOf(sweep: Sweep, origin: number): Generator<Candidate> {
  const [first, placeBits] = [sweep.ISLANDS.value, sweep.PLACE_BITS.value];
  const words = new Uint32Array(sweep.memory.buffer, first, (sweep.islandsEnd.value - first) / 4);
  const placeMask = (1 << placeBits) - 1;
  for (let at = 0; at < words.length; at += ISLAND_WORDS) {
    const [inner, score, outer] = [words[at], words[at + 1], words[at + 2]];
    const rightStart = origin + (inner & placeMask);
    const end = origin + (outer & placeMask) + 1;
    const start = end - 1 - (outer >>> placeBits);
    const leftEnd = rightStart + 1 - (inner >>> placeBits);
    yield { start, leftEnd, rightStart, end, score, cigar: undefined };
  }
}

/** The candidates whose right arm starts in `[from, to)`. */
export function findNear({ track, scoring, table }: Grower, from: number, to: number): Candidate[] {
  const [sweep, span] = [loadSweep(), Math.min(table.maxSpan, NEAR_SPAN)];
  const found: Candidate[] = [];
  if (!canReach(table, span)) return found;
  loadScores(sweep, scoring, table.minScore);
  const [block, step] = [sweep.BLOCK.value, sweep.PLACES.value - 2 * span];
  for (; from < to; from += step) {
    const stop = Math.min(to, from + step);
    const [origin, end] = [Math.max(track.first, from - span), Math.min(track.end, stop + span)];
    track.cover(origin, end);
    const bases = track.bases.subarray(origin - track.origin, end - track.origin);
    loadBases(sweep, scoring.rule, bases, span);
    sweep.clearIslands(bases.length + sweep.MARGIN.value);
    for (let at = 0; at < bases.length; at += block)
      sweep.sweepBlock(at, bases.length - at, table.minLoop + 1, span - 1);
    for (const island of islandsOf(sweep, origin))
      if (island.rightStart >= from && island.rightStart < stop) found.push(island);
  }
  return found;
}
