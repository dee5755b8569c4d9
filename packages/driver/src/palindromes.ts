/** Reads the maximal palindromes of an index, a piece at a time. */
import type { Kernel, Piece, Report, Span } from './kernel';

type Parity = 'even' | 'odd' | undefined;

/** What is needed of a `CompactManacher`. */
interface Index {
  readonly length: number;
  readonly layout: string;
  palindromes(query: Span & { minLength: number; clip: boolean; parity: Parity }): Iterable<Span>;
  palindromeAt(center: number): Span;
  longest(): Span;
}

/** Which palindromes to read. One that leaves `[start, end)` is cut down to it. */
interface Reading extends Span {
  minLength: number;
  parity?: Parity;
}

/** Nanoseconds, roughly: a place that is passed over, and a palindrome that is read. */
const PLACE_COST = 1;
const HIT_COST = 150;

/** Visits the palindromes whose right half starts in a piece. */
export function searchIndex(
  index: Index,
  piece: Piece,
  reading: Reading,
  visit: (start: number, end: number) => void,
): void {
  const { minLength, parity } = reading;
  // Only `packed` can pass over short palindromes by itself. This gives the others a tree to skip by.
  if (index.layout !== 'packed' && 2 * (piece.end - piece.start) > index.length) index.longest();
  const start = Math.max(reading.start, piece.from - minLength - 1);
  const end = Math.min(reading.end, piece.to + minLength);
  if (start > end) return;
  for (const span of index.palindromes({ start, end, minLength, parity, clip: true })) {
    const center = span.start + span.end;
    const right = (center + 1) >>> 1;
    if (right < piece.from || right >= piece.to) continue;
    const isCut = span.start === start || span.end === end;
    const first = isCut
      ? Math.max(index.palindromeAt(center).start, reading.start, center - reading.end)
      : span.start;
    visit(first, center - first);
  }
}

/** The score of a palindrome is its length. With `clip`, those that leave a range are cut down to it. */
export function palindromeKernel(index: Index, parity?: Parity, clip?: Span): Kernel {
  const { start, end } = clip ?? { start: 0, end: index.length };
  return {
    search(piece, report) {
      const reading = { start, end, minLength: piece.minScore, parity };
      searchIndex(index, piece, reading, (from, to) => report(from, to, to - from, 0));
    },
    reach: ({ maxScore }) => Math.ceil(maxScore / 2),
    cost: ({ minScore }) => PLACE_COST + HIT_COST / 2 ** minScore,
  };
}

/** Gives a kernel of maximal palindromes the shorter ones on each center too. */
export function withMiddles(kernel: Kernel): Kernel {
  const search = (piece: Piece, report: Report): void => {
    const { minScore, startsBefore, depth = Infinity, counts } = piece;
    const longest = Math.min(piece.maxScore, piece.maxLength);
    const reportEach: Report = (first, last) => {
      const excess = Math.ceil((last - first - longest) / 2);
      const cut = Math.max(0, excess, piece.start - first, last - piece.end);
      let [start, end] = [first + cut, last - cut];
      for (
        let left = depth;
        left > 0 && end - start >= minScore && start < startsBefore;
        start++, end--
      ) {
        if (counts && !counts(start, end, (end - start) >>> 1)) continue;
        report(start, end, end - start, 0);
        left--;
      }
    };
    kernel.search(piece, reportEach, undefined);
  };
  return { ...kernel, search, nests: true };
}
