/**
 * The runs of a few periods, by comparing the text with itself at each shift. It takes linear time
 * for each period, and keeps one number for each.
 *
 * A run of period p and length l is a stretch of l − p places x with `text[x] === text[x + p]`. For
 * p = 2 and l ≥ 12 that is 10 places or more, and so one of every 7 words of 4 bytes lies inside it.
 * Only those words are probed, and a match is then measured both ways.
 */
import { lowMask } from '@pal/helpers';
import type { ByteText } from './byte-text';
import { isLongEnough, type RunFilter } from './run';
import type { RunBatch } from './run-batch';

/** Far less than a batch, so that little is measured beyond its end. */
const MAX_STRIDE = 256;

export class ShiftSearch {
  readonly #text: ByteText;
  readonly #filter: RunFilter;
  readonly #maxPeriod: number;
  /** For each period from the longest down, the place after the last stretch that was measured. */
  readonly #resume: number[] = [];

  constructor(text: ByteText, filter: RunFilter, maxPeriod: number) {
    this.#text = text;
    this.#filter = filter;
    this.#maxPeriod = maxPeriod;
  }

  /** Adds the runs that start in `[from, to)`. Each call goes on where the last one ended. */
  collect(from: number, to: number, batch: RunBatch): void {
    const resume = this.#resume;
    const isLast = to === this.#text.length;
    for (let i = 0, period = this.#maxPeriod; period >= this.#filter.minPeriod; i++, period--) {
      const next = this.#search(period, from > 0 ? Math.max(from, resume[i]) : 0, to, batch);
      if (!isLast) resume[i] = next;
    }
  }

  #search(period: number, from: number, to: number, batch: RunBatch): number {
    const text = this.#text;
    const filter = this.#filter;
    const minLength = Math.max(filter.minLength, Math.floor(filter.minCopies * period));
    if (minLength > text.length) return to;
    const minStretch = (minLength - period) | 0;
    const probed = Math.min(minStretch, text.perWord);
    const stride = Math.min(minStretch - probed + 1, MAX_STRIDE);
    const stop = Math.min(to, text.length - (minLength | 0) + 1) + stride - 1;
    for (;;) {
      const match = probe(text, period, probed, from + stride - 1, stop, stride);
      if (match >= stop) return from;
      const start = match - text.behind(match, match + period);
      if (start >= to) return from;
      const mismatch = match + text.ahead(match, match + period);
      const end = mismatch + period;
      if (isLongEnough(filter, end - start, period) && isPrimitive(text, start, period)) {
        batch.add(start, end, period);
      }
      from = mismatch + 1;
    }
  }
}

/**
 * The first place, in strides, where `count` symbols come again a period later, or where the text
 * has no whole word left to tell. If there is none before `stop`, it is `stop` or more.
 */
function probe(
  { view, shift, length, perWord }: ByteText,
  period: number,
  count: number,
  place: number,
  stop: number,
  stride: number,
): number {
  const mask = lowMask(count << (3 + shift));
  // In bytes, which for 32-bit symbols may pass 2^31.
  const width = 1 << shift;
  const end = Math.min(stop, length - period - perWord + 1) * width;
  const distance = period * width;
  const step = stride * width;
  let byte = place * width;
  for (; byte < end; byte += step) {
    if (((view.getInt32(byte, true) ^ view.getInt32(byte + distance, true)) & mask) === 0) break;
  }
  return byte < 2 ** 31 ? byte >> shift : byte / width;
}

/** Whether a root is no power of a shorter word. It is enough to try the prime exponents. */
function isPrimitive(text: ByteText, start: number, period: number): boolean {
  for (let prime = 2, rest = period; rest > 1; prime++) {
    if (prime * prime > rest) prime = rest;
    if (rest % prime !== 0) continue;
    const part = (period / prime) | 0;
    if (text.ahead(start, start + part, period - part) === period - part) return false;
    while (rest % prime === 0) rest = (rest / prime) | 0;
  }
  return true;
}
