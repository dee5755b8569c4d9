/** Each answer here is read straight from its definition, however slowly. */

type Word = ArrayLike<number | string>;

export interface Span {
  start: number;
  end: number;
}

export function isPalindromeSlow(word: Word, start: number, end: number): boolean {
  for (let i = start, j = end - 1; i < j; i++, j--) if (word[i] !== word[j]) return false;
  return true;
}

/** The maximal palindrome at each of the `2n + 1` centers. */
export function palindromesSlow(word: Word): Span[] {
  return Array.from({ length: 2 * word.length + 1 }, (_, center) => {
    let start = center >> 1;
    let end = center - start;
    while (start > 0 && end < word.length && word[start - 1] === word[end]) {
      start--;
      end++;
    }
    return { start, end };
  });
}

export function radiiSlow(word: Word): number[] {
  return palindromesSlow(word).map(({ start, end }) => (end - start) >> 1);
}

export function longestSlow(word: Word, from: number, to: number): Span {
  let best = { start: 0, end: 0 };
  for (const span of palindromesSlow(Array.from(word).slice(from, to))) {
    if (span.end - span.start > best.end - best.start) best = span;
  }
  return { start: from + best.start, end: from + best.end };
}

function periodSlow(word: Word, start: number, end: number): number {
  for (let period = 1; ; period++) {
    let i = start;
    while (i + period < end && word[i] === word[i + period]) i++;
    if (i + period >= end) return period;
  }
}

export function centerPeriodsSlow(word: Word): number[] {
  return palindromesSlow(word).map(({ start, end }) => {
    const period = periodSlow(word, start, end);
    return 2 * period <= end - start ? period : 0;
  });
}

export function runsSlow(word: Word): (Span & { period: number })[] {
  const runs = [];
  for (let start = 0; start < word.length; start++) {
    for (let period = 1; start + 2 * period <= word.length; period++) {
      if (start > 0 && word[start - 1] === word[start - 1 + period]) continue;
      let end = start + period;
      while (end < word.length && word[end] === word[end - period]) end++;
      if (end - start >= 2 * period && periodSlow(word, start, end) === period) {
        runs.push({ start, end, period });
      }
    }
  }
  return runs;
}

export function palindromicRunsSlow(word: Word): Record<string, number>[] {
  return runsSlow(word).flatMap(({ start, end, period }) => {
    for (let q0 = 0; q0 < period; q0++) {
      const split = start + q0;
      if (isPalindromeSlow(word, start, split) && isPalindromeSlow(word, split, start + period)) {
        const repeats = Math.floor((end - start) / period);
        return { start, end, period, q0, q1: period - q0, repeats, excess: (end - start) % period };
      }
    }
    return [];
  });
}

/** The first place where two arrays differ, or -1. Quicker than a deep comparison. */
export function firstDifference(a: ArrayLike<unknown>, b: ArrayLike<unknown>): number {
  for (let i = 0; i < Math.max(a.length, b.length); i++) if (a[i] !== b[i]) return i;
  return -1;
}
