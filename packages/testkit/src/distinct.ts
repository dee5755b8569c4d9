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

/** A record's symbols, and the places where an occurrence may lie: by default anywhere. */
export interface Countable {
  symbols: readonly string[];
  circular?: boolean;
  intervals?: Span[];
}

/** How often each word occurs, of those that `isWanted` takes. The keys are the words' symbols, joined. */
export function occurrencesSlow(
  records: Countable[],
  isWanted: (word: string[]) => boolean,
): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { symbols, circular, intervals } of records) {
    const { length } = symbols;
    const text = circular ? [...symbols, ...symbols] : symbols;
    for (let start = 0; start < length; start++) {
      for (let end = start + 1; end <= Math.min(start + length, text.length); end++) {
        if (intervals?.every((span) => start < span.start || end > span.end)) continue;
        const word = text.slice(start, end);
        if (isWanted(word)) counts.set(word.join(''), (counts.get(word.join('')) ?? 0) + 1);
      }
    }
  }
  return counts;
}
