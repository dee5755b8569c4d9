/**
 * Builds the tree of a whole text. A step along the links reads only symbols inside its first node,
 * unless the new symbol wraps that node. So where it leads depends on the node, that one bit and the
 * symbol. Recent steps are kept under those three, which spares most of the branches.
 */
import type { SymbolArray } from '@pal/helpers';
import { EVEN_ROOT, hashOf, type Eertree } from './eertree';
import { isZero } from './zero';

/** Symbols walked at a time. */
const BATCH = 1 << 10;
/** The most steps kept. More would miss less often, and crowd the tree out of the processor's cache. */
const MAX_STEPS = 1 << 14;
/** A short text keeps fewer, so as not to pay for memory that it would hardly use. */
const MIN_STEPS = 4;
const SYMBOLS_A_STEP = 8;
/** A step is four integers: where it starts, its symbol, the node it leads to and that node's length. */
const STEP_SHIFT = 2;
const STATE = 0;
const SYMBOL = 1;
const NODE = 2;
const LENGTH = 3;

/**
 * Fills `suffixes` from `i` on, for as long as the steps are known, and gives the index that it
 * reached. There it leaves the place of the unknown step, for the caller to complete.
 */
function takeKnownSteps(
  steps: Int32Array,
  text: SymbolArray,
  start: number,
  suffixes: Int32Array,
  i: number,
  suffix: number,
  length: number,
): number {
  const mask = (steps.length >>> STEP_SHIFT) - 1;
  for (let at = start + i; i < suffixes.length; i++, at++) {
    const symbol = text[at] | 0;
    const state = (suffix << 1) | (length < at ? isZero(text[at - length - 1] ^ symbol) : 0);
    const step = hashOf(state, symbol, mask) << STEP_SHIFT;
    if (steps[step | STATE] !== state || steps[step | SYMBOL] !== symbol) {
      steps[step | STATE] = state;
      steps[step | SYMBOL] = symbol;
      suffixes[i] = step;
      break;
    }
    suffixes[i] = suffix = steps[step | NODE];
    length = steps[step | LENGTH];
  }
  return i;
}

function walkBatch(
  tree: Eertree,
  steps: Int32Array,
  text: SymbolArray,
  start: number,
  suffixes: Int32Array,
  suffix: number,
): void {
  for (let i = 0; ; i++) {
    i = takeKnownSteps(steps, text, start, suffixes, i, suffix, tree.lengths[suffix]);
    if (i === suffixes.length) return;
    const step = suffixes[i];
    suffix = tree.extend(i > 0 ? suffixes[i - 1] : suffix, text, 0, start + i);
    suffixes[i] = steps[step | NODE] = suffix;
    steps[step | LENGTH] = tree.lengths[suffix];
  }
}

/**
 * Adds a text to an empty tree. `visit` gets the node of the longest palindrome that ends with each
 * symbol, a batch at a time, and the position of the batch's first symbol.
 */
export function walk(
  tree: Eertree,
  text: SymbolArray,
  visit: (suffixes: Int32Array, start: number) => void,
): void {
  let slots = MIN_STEPS;
  while (slots < MAX_STEPS && slots * SYMBOLS_A_STEP < text.length) slots *= 2;
  const steps = new Int32Array(slots << STEP_SHIFT);
  let suffixes = new Int32Array(Math.min(BATCH, text.length));
  for (let start = 0, suffix = EVEN_ROOT; start < text.length; start += BATCH) {
    if (start + suffixes.length > text.length) suffixes = suffixes.subarray(0, text.length - start);
    walkBatch(tree, steps, text, start, suffixes, suffix);
    suffix = suffixes[suffixes.length - 1];
    visit(suffixes, start);
  }
}
