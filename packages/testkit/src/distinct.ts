/** Distinct palindromes and factorizations, straight from their definitions. */
import { isPalindromeSlow, type Span } from './oracles';

/** Each distinct palindrome with its first occurrence, in the order in which those end. */
export function distinctPalindromesSlow(word: readonly number[]): (Span & { count: number })[] {
  const found = new Map<string, Span & { count: number }>();
  for (let end = 1; end <= word.length; end++) {
    for (let start = 0; start < end; start++) {
      if (!isPalindromeSlow(word, start, end)) continue;
      const key = word.slice(start, end).join();
      const first = found.get(key) ?? { start, end, count: 0 };
      found.set(key, { ...first, count: first.count + 1 });
    }
  }
  return [...found.values()];
}

/** The fewest palindromes that make up a word. */
export function fewestPalindromesSlow(word: ArrayLike<number>): number {
  const fewest = [0];
  for (let end = 1; end <= word.length; end++) {
    fewest[end] = end;
    for (let start = 0; start < end; start++) {
      if (isPalindromeSlow(word, start, end))
        fewest[end] = Math.min(fewest[end], fewest[start] + 1);
    }
  }
  return fewest[word.length];
}
