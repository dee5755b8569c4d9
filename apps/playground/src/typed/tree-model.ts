/** The distinct palindromes of a typed text, as the nodes of its palindrome tree. */
import { TopK } from '@pal/helpers';
import type { Span } from '@pal/manacher-compact';
import type { IndexedRecord } from '@pal/pipeline';
import { PalindromeTree } from '@pal/tree';
import { symbolsOf, UNIQUE } from './model';

const COMPLEMENTS: Record<string, string> = { A: 'T', C: 'G', G: 'C', T: 'A' };
/** The symbols that stand for one base. */
const PER_BASE = 3;
const BAR = 0;

/** A palindrome, at its first occurrence among the symbols. */
export interface Branch extends Span {
  count: number;
  /** The palindromes that it becomes with one more symbol on each side. */
  children: Branch[];
  /** The longest shorter palindrome that it ends with. */
  link: Span | undefined;
}

export interface Forest {
  /** How many distinct palindromes there are, and how many of them are branches. */
  size: number;
  shown: number;
  /** The children of the two roots. */
  odd: Branch[];
  even: Branch[];
}

/** A tree, and which of its nodes are palindromes of the record. */
interface Reading {
  tree: PalindromeTree;
  spanOf(node: number): Span | undefined;
}

/**
 * Writes each base between bars, followed by its complement: `GAC` is `|GC|AT|CG|`. A stretch from bar
 * to bar is then a plain palindrome just when its bases are their own reverse complement.
 */
function readBases(bases: string): Reading {
  const symbols = [...bases.replaceAll('U', 'T')].flatMap((base, i) => {
    if (!(base in COMPLEMENTS)) return [BAR, UNIQUE + 2 * i, UNIQUE + 2 * i + 1];
    return [BAR, base.charCodeAt(0), COMPLEMENTS[base].charCodeAt(0)];
  });
  const tree = PalindromeTree.from(Uint32Array.from([...symbols, BAR]));
  const spanOf = (node: number): Span | undefined => {
    const { start, end } = tree.span(node);
    if (start % PER_BASE !== 0 || end - start === 1) return undefined;
    return { start: start / PER_BASE, end: (end - 1) / PER_BASE };
  };
  return { tree, spanOf };
}

function read(record: IndexedRecord): Reading {
  if (record.mode === 'dna') return readBases(record.slice(0, record.length));
  const tree = PalindromeTree.from(symbolsOf(record));
  // The tree pairs unknown symbols, which match nothing.
  const spanOf = (node: number): Span | undefined =>
    record.mode !== 'mirror' || record.isPalindrome(tree.span(node)) ? tree.span(node) : undefined;
  return { tree, spanOf };
}

/** The `most` commonest palindromes. A node is never commoner or earlier than its parent, so that is among them. */
export function forestOf(record: IndexedRecord, most: number): Forest {
  const { tree, spanOf } = read(record);
  const next = (node: number, step: 'parent' | 'suffixLink'): number => {
    do node = tree[step](node);
    while (node >= 0 && spanOf(node) === undefined);
    return node;
  };
  const nodes = Array.from({ length: tree.size }, (_, node) => node).filter(spanOf);
  const commonest = new TopK<number>(most, (node) => tree.count(node));
  for (const node of nodes) commonest.add(node);
  const shown = commonest.trim().sort((a, b) => a - b);

  const forest: Forest = { size: nodes.length, shown: shown.length, odd: [], even: [] };
  const branches = new Map<number, Branch>();
  for (const node of shown) {
    const [span, link] = [spanOf(node) as Span, next(node, 'suffixLink')];
    const branch = {
      ...{ ...span, count: tree.count(node), children: [] },
      link: link < 0 ? undefined : spanOf(link),
    };
    const root = (span.end - span.start) % 2 ? forest.odd : forest.even;
    (branches.get(next(node, 'parent'))?.children ?? root).push(branch);
    branches.set(node, branch);
  }
  return forest;
}
