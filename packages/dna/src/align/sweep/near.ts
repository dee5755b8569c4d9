/** The candidates of the whole table, up to a span of `NEAR_SPAN`. `sweep.as.ts` does the work. */
import { reserve, type WasmKernel } from '@pal/helpers';
import { UNPAIRED } from '../../bases/alphabet';
import { canReach, NEAR_SPAN, type Candidate } from '../base/candidate';
import type { Aligner } from '../band/aligner';
import { lazyKernel, type Globals } from '../base/load';
import { PAIR_BITS, partnerOf, type Scoring } from '../base/scoring';
import code from './sweep.as.ts?wasm';

type Constant = 'BLOCK' | 'PLACES' | 'PLACE_BITS' | 'MARGIN';
type Address = 'SCORES' | 'BYTE_SCORES' | 'LEFT' | 'RIGHT' | 'ISLANDS' | 'islandsEnd';

interface Sweep extends WasmKernel, Globals<Constant | Address> {
  setScores(gap: number, minScore: number, hotScore: number, wobbles: boolean): void;
  clearIslands(places: number): void;
  sweepBlock(block: number, count: number, firstLayer: number, lastLayer: number): void;
}

/** A score up to this one, and a cold cell, add up within a byte. */
const MAX_BYTE = 127;
/** A cell turns hot by this many matches' worth. Chance seldom gets there, and the trace back is short. */
const HOT_MATCHES = 20;
const MAX_INT = 2 ** 31 - 1;
const ISLAND_WORDS = 4;
/** It holds 16 million islands, which is more candidates than the heap would. */
export const SWEEP_BYTES = 1 << 28;

/**
 * Codes whose difference tells how two bases pair, in the 16 values that one shuffle looks up. A right
 * base has the code of its partner, so matches differ by 0, and G·T and T·G alone by 1.
 */
const CODES = [3, 6, 4, 7];
const [LEFT_UNPAIRED, RIGHT_UNPAIRED] = [10, 0];
/** With wobble, left codes are this much higher, as a shuffle takes no negative difference. */
const LIFT = 4;

function codesOf({ rule, wobbles }: Scoring): [left: number[], right: number[]] {
  return [
    [...CODES, LEFT_UNPAIRED].map((code) => (wobbles ? code + LIFT : code)),
    [...CODES.map((_, base) => CODES[partnerOf(rule, base)]), RIGHT_UNPAIRED],
  ];
}

export const loadSweep = /* @__PURE__ */ lazyKernel<Sweep>(code, SWEEP_BYTES);

function loadScores(sweep: Sweep, scoring: Scoring, minScore: number): void {
  const buffer = reserve(sweep, sweep.ISLANDS.value + 1);
  const scores = new Int32Array(buffer, sweep.SCORES.value, 16).fill(-scoring.mismatch);
  const [lefts, rights] = codesOf(scoring);
  for (let left = 0; left < UNPAIRED; left++) {
    for (let right = 0; right < UNPAIRED; right++)
      scores[(lefts[left] - rights[right]) & 15] = scoring.pairs[(left << PAIR_BITS) | right];
  }
  const bytes = new Int8Array(buffer, sweep.BYTE_SCORES.value, 16);
  scores.forEach((score, i) => (bytes[i] = Math.max(-MAX_BYTE, Math.min(score, MAX_BYTE))));
  const hotScore =
    scoring.match > MAX_BYTE ? 1 : Math.min(minScore, MAX_BYTE + 1, HOT_MATCHES * scoring.match);
  sweep.setScores(scoring.gap, Math.min(minScore, MAX_INT), hotScore, scoring.wobbles);
}

/** Writes the codes of the bases, between unpaired ones: a layer's worth before, and a margin after. */
function loadBases(sweep: Sweep, scoring: Scoring, bases: Uint8Array, layers: number): void {
  const memory = new Uint8Array(sweep.memory.buffer);
  const [left, right, margin] = [sweep.LEFT.value, sweep.RIGHT.value, sweep.MARGIN.value];
  const [lefts, rights] = codesOf(scoring);
  const count = bases.length;
  memory.fill(lefts[UNPAIRED], left - layers, left + count + margin);
  memory.fill(rights[UNPAIRED], right + count, right + count + margin);
  for (let i = 0; i < count; i++) {
    memory[left + i] = lefts[bases[i]];
    memory[right + i] = rights[bases[i]];
  }
}

function sweepAll(sweep: Sweep, places: number, firstLayer: number, lastLayer: number): void {
  try {
    for (let at = 0; at < places; at += sweep.BLOCK.value)
      sweep.sweepBlock(at, places - at, firstLayer, lastLayer);
  } catch (cause) {
    if (sweep.islandsEnd.value < sweep.memory.buffer.byteLength) throw cause;
    throw new RangeError('there are too many alignments to keep: raise the least score', { cause });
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
export function findNear(
  { window, scoring, table }: Aligner,
  from: number,
  to: number,
): Candidate[] {
  const [sweep, span] = [loadSweep(), Math.min(table.maxSpan, NEAR_SPAN)];
  const found: Candidate[] = [];
  if (!canReach(table, span)) return found;
  loadScores(sweep, scoring, table.minScore);
  const step = sweep.PLACES.value - 2 * span;
  for (; from < to; from += step) {
    const stop = Math.min(to, from + step);
    const [origin, end] = [Math.max(window.first, from - span), Math.min(window.end, stop + span)];
    window.cover(origin, end);
    const bases = window.bases.subarray(origin - window.origin, end - window.origin);
    loadBases(sweep, scoring, bases, span);
    sweep.clearIslands(bases.length + sweep.MARGIN.value);
    sweepAll(sweep, bases.length, table.minLoop + 1, span - 1);
    for (const island of islandsOf(sweep, origin))
      if (island.rightStart >= from && island.rightStart < stop) found.push(island);
  }
  return found;
}
