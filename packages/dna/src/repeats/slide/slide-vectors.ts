/** Hands a band of the slide to the vector kernel, and reads what it finds. */
import { FIRST_ADDRESS, sharedKernel, type SharedKernel } from '@pal/helpers';
import { MAX_LOOPS, report, type Band, type Sweep } from './band';
import { MIRROR, setsMatch, type Rule } from '../stems/pairing';
import type { Planes } from '../stems/planes';
import code from './slide.as.ts?wasm';

/** The centers of a step. */
const LANES = 128;
/** The bytes of a plane: enough for a band and all that is read around it, and no power of two. */
const ROW = 1808;
const SIDE = 8 * 4 * ROW;
/** The words of a find, the one where its survivors start, and the finds that end a call. */
const FIND = 8;
const SURVIVORS = 4;
const MANY_FINDS = 256;

const PARTNERS = FIRST_ADDRESS;
const WORDS = PARTNERS + 4 * 16;
const LEFT = WORDS + 4 * ROW;
const RIGHT = LEFT + SIDE;
const FINDS = RIGHT + SIDE;
const FULL = FINDS + 4 * FIND * MANY_FINDS;

interface Functions {
  fill(from: number, words: number, partners: number, side: number): void;
  aim(left: number, right: number, mismatches: number, width: number, minLoop: number): void;
  scanLoops(
    least: number,
    most: number,
    from: number,
    to: number,
    right: number,
    out: number,
    full: number,
  ): void;
}
type Kernel = SharedKernel<Functions>;

/** The last centers of a call add at most a find for every second loop. */
export const slideKernel = /* @__PURE__ */ sharedKernel<Functions>(
  code,
  FULL + 4 * FIND * (MAX_LOOPS / 2),
);

/** For each base on the right, all ones for each base on the left that it matches. */
function partnersOf(rule: Rule): Int32Array {
  return new Int32Array(16).map((_, i) => -Number(setsMatch(rule, 1 << (i & 3), 1 << (i >> 2))));
}

const PARTNERS_BY_RULE: Int32Array[] = [];

/**
 * Fills a side with the partners of the places `[from, to)`, and gives the address that place 0 would
 * have. A mirror's partners are the bases themselves.
 */
function fillSide(
  wasm: Kernel,
  side: number,
  planes: Planes,
  rule: Rule,
  from: number,
  to: number,
): number {
  const first = from >> 5;
  const count = (to >> 5) + 1 - first;
  wasm.words.set((PARTNERS_BY_RULE[rule] ??= partnersOf(rule)), PARTNERS / 4);
  planes.copyWords(first, count, wasm.words, WORDS / 4);
  wasm.fill(WORDS, count, PARTNERS, side);
  return side - 4 * first;
}

/** Tries every second loop of a band, from `least` on. */
function scanLoops({ scanLoops, words }: Kernel, sweep: Sweep, band: Band, least: number): void {
  const { from, to, most } = band;
  for (let right = from - ((most - least) >> 1); right < to; right = words[FINDS / 4 + 1]) {
    scanLoops(least, most, from, to, right, FINDS, FULL);
    for (let at = FINDS / 4 + FIND, end = words[FINDS / 4] >> 2; at < end; at += FIND) {
      for (let lane = 0, pairs = at + SURVIVORS; lane < LANES; lane += 32, pairs++)
        report(sweep, band, words[pairs], words[at] + lane, words[at + 1] + lane);
    }
  }
}

export function slideVectors(wasm: Kernel, sweep: Sweep, band: Band): void {
  const { planes, shape, width } = sweep;
  const { from, to, least, most } = band;
  const overhang = width + LANES;
  const left = fillSide(wasm, LEFT, planes, MIRROR, from - most - overhang, to - least + overhang);
  const right = fillSide(wasm, RIGHT, planes, shape.rule, from - overhang, to + overhang);
  wasm.aim(left, right, shape.maxMismatches, width, shape.minLoop);
  scanLoops(wasm, sweep, band, least);
  if (least < most) scanLoops(wasm, sweep, band, least + 1);
}
