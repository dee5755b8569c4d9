/**
 * What a token can say. Each moves on from the last pivot, at center p and with the end e:
 *
 * - **Outside**: the next pivot is `gap` centers after 2e − 1, the first center with no room in the
 *   last. Its radius is `growth`.
 * - **Inside**: it is at the center p + `gap`, and ends `growth` symbols after e.
 * - **Repeat**: `gap` more pivots follow, each as far from the one before as the last was.
 *
 * A token is a **code** of 11 bits, which gives its kind, its growth and the class of its gap, and
 * then the extra bits that pick the gap from its class. Gaps under 8 have a class each. Any other
 * class fixes the two highest bits and the lowest, since parity tells `aa` from `aba`.
 */
import { highestOne } from '@pal/helpers';
import { LONG_RADIUS } from '../tents/tents';

export const CODE_BITS = 11;
export const CODES = 1 << CODE_BITS;
const EXACT_GAPS = 8;
/** The classes of the gaps under 2,048, and of those under 64, as any inside a pivot is. */
const CLASSES = 40;
const INSIDE_CLASSES = 20;

/** The first code of each kind. A class of the first two has a code for each growth. */
export const OUTSIDE = 0;
export const INSIDE = CLASSES * LONG_RADIUS;
export const REPEAT = INSIDE + INSIDE_CLASSES * LONG_RADIUS;
/** In a table, says that the code itself comes next. */
export const ESCAPE = CODES - 1;

/**
 * The token before picks the table for the next, by its kind, its gap (0 to 3, or else its parity)
 * and its growth (up to 4). Those nearly tell how the pivot ends, and so what can grow from it.
 */
const CONTEXT_GAPS = 6;
const CONTEXT_GROWTHS = 4;
export const CONTEXTS = 2 * CONTEXT_GAPS * CONTEXT_GROWTHS;
/** No gap inside is 0, which leaves these free: after a repeat, and for a block's first token. */
const AFTER_REPEAT = CONTEXTS / 2;
export const AT_START = AFTER_REPEAT + 1;

/** A table's entry has a code above 5 bits of length. A context has a place above 4 of width. */
export const LENGTH_BITS = 5;
export const WIDTH_BITS = 4;

function extraBitsIn(gapClass: number): number {
  return gapClass < EXACT_GAPS ? 0 : (gapClass >> 2) - 1;
}

function leastGapIn(gapClass: number): number {
  if (gapClass < EXACT_GAPS) return gapClass;
  return ((4 | (gapClass & 2)) << extraBitsIn(gapClass)) | (gapClass & 1);
}

/** The class of each gap. */
export const CLASS_OF = /* @__PURE__ */ Uint8Array.from({ length: 2048 }, (_, gap) => {
  if (gap < EXACT_GAPS) return gap;
  const extraBits = highestOne(gap) - 2;
  return 4 * (extraBits + 1) + ((gap >> extraBits) & 2) + (gap & 1);
});

/** The code of a token outside or inside. */
export function codeOf(kind: number, gap: number, growth: number): number {
  return kind + CLASS_OF[gap] * LONG_RADIUS + growth - 1;
}

/** A meaning has, from bit 0: 6 bits of context, 4 of extra bits, 6 of growth and 11 of least gap. */
const EXTRA_SHIFT = 6;
const GROWTH_SHIFT = 10;
const GAP_SHIFT = 16;
/** Its sign is set for a token inside. */
const IS_INSIDE = 1 << 31;

function meaningOf(code: number): number {
  if (code >= REPEAT + CLASSES) return 0;
  const gapClass = code >= REPEAT ? code - REPEAT : Math.floor((code % INSIDE) / LONG_RADIUS);
  const gap = leastGapIn(gapClass);
  const gapFields = (gap << GAP_SHIFT) | (extraBitsIn(gapClass) << EXTRA_SHIFT);
  if (code >= REPEAT) return gapFields | AFTER_REPEAT;
  const growth = (code % LONG_RADIUS) + 1;
  const row = Math.min(gap, CONTEXT_GAPS - 2 + (gap & 1)) + (code >= INSIDE ? CONTEXT_GAPS : 0);
  const context = row * CONTEXT_GROWTHS + Math.min(growth, CONTEXT_GROWTHS) - 1;
  return (code >= INSIDE ? IS_INSIDE : 0) | gapFields | (growth << GROWTH_SHIFT) | context;
}

/** What each code means, as one word for the functions below. */
export const MEANINGS = /* @__PURE__ */ Int32Array.from({ length: CODES }, (_, code) =>
  meaningOf(code),
);

export function contextAfter(meaning: number): number {
  return meaning & ((1 << EXTRA_SHIFT) - 1);
}

export function extraBitsOf(meaning: number): number {
  return (meaning >> EXTRA_SHIFT) & ((1 << (GROWTH_SHIFT - EXTRA_SHIFT)) - 1);
}

export function growthOf(meaning: number): number {
  return (meaning >> GROWTH_SHIFT) & ((1 << (GAP_SHIFT - GROWTH_SHIFT)) - 1);
}

export function leastGapOf(meaning: number): number {
  return (meaning & ~IS_INSIDE) >> GAP_SHIFT;
}

/** All ones for a token inside, and else 0. */
export function insideMask(meaning: number): number {
  return meaning >> 31;
}
