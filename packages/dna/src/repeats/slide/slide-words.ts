/** The slide in plain TypeScript, 32 centers a step: the twin of slide.as.ts. */
import { MAX_LOOPS, MAX_PLACES, MAX_WIDTH, report, type Band, type Sweep } from './band';
import { matching } from '../stems/pairing';

/** The centers of a step. */
const LANES = 32;
/** The most that a word of centers and its counters read beyond the pairs that are tried. */
const OVERHANG = MAX_WIDTH + LANES;

/** The windows at each place of the two sides. Searches share them, and fill them before each use. */
const LEFT = /* @__PURE__ */ new Int32Array(4 * (MAX_PLACES + MAX_LOOPS + 2 * OVERHANG));
const RIGHT = /* @__PURE__ */ new Int32Array(4 * (MAX_PLACES + 2 * OVERHANG));
/** The mismatches of the last pairs, in a ring. */
const RECENT = /* @__PURE__ */ new Int32Array(MAX_WIDTH);
const COUNTERS = /* @__PURE__ */ new Int32Array(9);

/** Counts one more mismatch where `up` has a one, and one fewer where `down` has. Gives the top bit. */
function count(up: number, down: number, top: number): number {
  let carry = up ^ down;
  for (let bit = 0; bit < top; bit++) {
    const old = COUNTERS[bit];
    COUNTERS[bit] = old ^ carry;
    carry &= old ^ down;
  }
  return (COUNTERS[top] ^= carry);
}

/** The place of the first window in `LEFT`, and in `RIGHT`. */
function leftOrigin({ width }: Sweep, { from, most }: Band): number {
  return from - most - 1 - width - LANES;
}

function rightOrigin({ width }: Sweep, { from }: Band): number {
  return from - width - LANES;
}

/** Tries `tries` pairs, outward from `left` and `right`, of this center and the 31 after it. */
function scanCenters(sweep: Sweep, band: Band, left: number, right: number, tries: number): void {
  const { width } = sweep;
  const { rule, maxMismatches, minLoop } = sweep.shape;
  const top = 32 - Math.clz32(Math.max(maxMismatches, width - maxMismatches - 1));
  const bias = (1 << top) - maxMismatches - 1;
  for (let bit = 0; bit <= top; bit++) COUNTERS[bit] = -((bias >>> bit) & 1);
  const hasInner = right - left - 3 >= minLoop;
  let l = (left + 1 - leftOrigin(sweep, band)) << 2;
  let r = (right - 1 - rightOrigin(sweep, band)) << 2;
  // Where the pair inside the one being tried is a mismatch, or lies in the least loop.
  let open = -1;
  for (let k = -1; k < tries + width - 1; k++, l -= 4, r += 4) {
    // prettier-ignore
    const misses = ~matching(rule, LEFT[l], LEFT[l + 1], LEFT[l + 2], LEFT[l + 3], RIGHT[r], RIGHT[r + 1], RIGHT[r + 2], RIGHT[r + 3]);
    if (k < 0) {
      if (hasInner) open = misses;
      continue;
    }
    RECENT[k & (MAX_WIDTH - 1)] = misses;
    const tried = k - width + 1;
    const tooMany = count(misses, tried > 0 ? open : 0, top);
    if (tried < 0) continue;
    const own = RECENT[tried & (MAX_WIDTH - 1)];
    const survivors = open & ~(own | tooMany);
    if (survivors !== 0) report(sweep, band, survivors, left - tried, right + tried);
    open = own;
  }
}

/** Tries every second loop of a band, from `least` on. A center's k-th pair has the loop `least + 2k`. */
function scanLoops(sweep: Sweep, band: Band, least: number): void {
  const { from, to, most } = band;
  const lastPair = (most - least) >> 1;
  for (let right = from - lastPair; right < to; right += LANES) {
    const first = Math.max(0, from - right - LANES + 1);
    const last = Math.min(lastPair, to - 1 - right);
    scanCenters(sweep, band, right - least - 1 - first, right + first, last - first + 1);
  }
}

export function slideWords(sweep: Sweep, band: Band): void {
  const { from, to, least, most } = band;
  const places = to - from + 2 * (sweep.width + LANES);
  sweep.planes.copyWindows(leftOrigin(sweep, band), places + most - least, LEFT);
  sweep.planes.copyWindows(rightOrigin(sweep, band), places, RIGHT);
  scanLoops(sweep, band, least);
  if (least < most) scanLoops(sweep, band, least + 1);
}
