/** Chooses among the palindromes that were counted, and puts them in order. */
import { ROOTS } from '@pal/tree/internal';
import type { Code } from './codes';
import { BASES, UNKNOWN, unpack, type CountedTree } from './counted-tree';

/** Which palindromes to list, and in what order. */
export interface Ranking {
  minLength: number;
  maxLength: number;
  minCount: number;
  /** The symbols between the arms. The lengths include them. */
  loop: number;
  sort: 'count' | 'ratio';
  top?: number | undefined;
}

export interface Counted {
  text: string;
  length: number;
  count: number;
  /** Only in mode `dna`. */
  expected?: number;
}

/** Adds the sites that never occur. The shorter ones are the middles of the longest. */
function addAllSites(counted: CountedTree, { maxLength, loop }: Ranking): void {
  const arm = new Uint32Array(Math.max(0, maxLength - loop) >> 1);
  for (let word = 0; word < BASES ** arm.length; word++) counted.addSite?.(unpack(word, arm));
}

function nodesWith(
  { tree, counts }: CountedTree,
  { minLength, maxLength, minCount }: Ranking,
): number[] {
  const nodes = [];
  for (let node = ROOTS; node < tree.size; node++) {
    const length = tree.lengths[node];
    const isWanted = length >= minLength && length <= maxLength && counts[node] >= minCount;
    if (isWanted && !(tree.symbols[node] & UNKNOWN)) nodes.push(node);
  }
  return nodes;
}

/** Whether any palindrome is left out only for being too long. */
export function hasLonger(counted: CountedTree, ranking: Ranking): boolean {
  const longer = { ...ranking, minLength: ranking.maxLength + 1, maxLength: Infinity };
  return nodesWith(counted, longer).length > 0;
}

/**
 * Of the sites that never occur, the one that is expected most often is the most avoided. One that is
 * not expected either has no ratio, and comes last.
 */
function ratioKey(count: number, expected: number): number {
  if (expected === 0) return Number.MAX_VALUE;
  return count > 0 ? count / expected : -expected;
}

/** On ties the shorter comes first, and then the first by its symbols. */
export function* ranked(counted: CountedTree, ranking: Ranking, code: Code): Generator<Counted> {
  if (ranking.minCount === 0) addAllSites(counted, ranking);
  const nodes = nodesWith(counted, ranking);
  const { counts } = counted;
  const keys = new Float64Array(counted.tree.size);
  if (ranking.sort === 'ratio')
    for (const node of nodes) keys[node] = ratioKey(counts[node], counted.expected?.(node) ?? 0);
  nodes.sort((a, b) => keys[a] - keys[b] || counts[b] - counts[a] || counted.compare(a, b));
  for (const node of nodes.slice(0, ranking.top)) {
    const symbols = counted.symbolsOf(node);
    let text = '';
    for (const symbol of symbols) text += code.spell(symbol);
    yield { text, length: symbols.length, count: counts[node], expected: counted.expected?.(node) };
  }
}
