import {
  allWords,
  distinctPalindromesSlow,
  grownWords,
  isPalindromeSlow,
  sized,
  WORDS,
} from '@pal/testkit';
import { expect, test } from 'vitest';
import { PalindromeTree } from './index';

function described(tree) {
  return [...tree.palindromes()].map((palindrome, node) => ({
    ...palindrome,
    parent: tree.parent(node),
    link: tree.suffixLink(node),
  }));
}

function describedSlow(word) {
  const all = distinctPalindromesSlow(word);
  const nodes = new Map(all.map(({ start, end }, node) => [word.slice(start, end).join(), node]));
  const nodeOf = (start, end) => nodes.get(word.slice(start, end).join()) ?? -1;
  return all.map(({ start, end, count }) => {
    let suffix = start + 1;
    while (!isPalindromeSlow(word, suffix, end)) suffix++;
    return { start, end, count, parent: nodeOf(start + 1, end - 1), link: nodeOf(suffix, end) };
  });
}

test.each([
  ['every short word over 2 letters', () => allWords(2, sized(10, 11))],
  ['every word of up to 7 symbols over 3 letters', () => allWords(3, 7)],
  ['words rich in long palindromes', () => grownWords(1, sized(32, 80), 250)],
])('has the nodes, counts, parents and links of %s', (_, words) => {
  for (const word of words()) {
    expect(described(PalindromeTree.from(word)), word.join()).toEqual(describedSlow(word));
  }
});

test('is right after each push, with counts asked for in between', () => {
  for (const word of grownWords(2, 24, 60)) {
    const built = word.length >> 2;
    const tree = built % 2 ? PalindromeTree.from(word.slice(0, built)) : new PalindromeTree();
    for (let end = tree.length + 1; end <= word.length; end++) {
      const node = tree.push(word[end - 1]);
      const start = word.findIndex((_, from) => isPalindromeSlow(word, from, end));
      expect(tree.longestSuffix()).toEqual({ start, end });
      expect(node).toBe(tree.nodeOf(word.slice(start, end)));
      if (end % 3 > 0) expect(described(tree)).toEqual(describedSlow(word.slice(0, end)));
    }
  }
});

test('builds the same tree from a long text as from its stream', () => {
  for (const word of [...grownWords(5, 8, 30_000), ...Object.values(WORDS).map((of) => of(5000))]) {
    const tree = new PalindromeTree();
    for (const symbol of word) tree.push(symbol);
    expect(JSON.stringify(described(PalindromeTree.from(word)))).toBe(
      JSON.stringify(described(tree)),
    );
  }
});

test('finds the node of a word only if it is a palindrome of the text', () => {
  const text = [0, 1, 1, 0, 2, 0, 1, 0, 0];
  const tree = PalindromeTree.from(text);
  const all = distinctPalindromesSlow(text);
  for (const word of allWords(3, 6)) {
    const node = all.findIndex(({ start, end }) => text.slice(start, end).join() === word.join());
    expect(tree.nodeOf(word)).toBe(node);
    if (node >= 0) expect({ ...tree.span(node), count: tree.count(node) }).toEqual(all[node]);
  }
});

test('filters by length and count', () => {
  const text = 'abaababaab';
  const listed = (filter) =>
    [...PalindromeTree.from(text).palindromes(filter)].map(({ start, end }) =>
      text.slice(start, end),
    );
  expect(listed({ minLength: 2, maxLength: 3 })).toEqual(['aba', 'aa', 'bab']);
  expect(listed({ minCount: 3, maxLength: Infinity })).toEqual(['a', 'b', 'aba']);
  expect(listed({ maxLength: 0 })).toEqual([]);
});

test('takes every kind of text, and keeps its own copy', () => {
  const word = [1, 2, 1, 1, 2];
  const kinds = [Uint8Array, Uint16Array, Uint32Array, Int8Array, Int16Array, Int32Array, Buffer];
  for (const Kind of kinds) {
    const text = Kind.from(word);
    const tree = PalindromeTree.from(text);
    text.fill(0);
    tree.push(1);
    expect(described(tree)).toEqual(describedSlow([...word, 1]));
  }
  expect(described(PalindromeTree.from('😀b😀😀b'))).toEqual(describedSlow(word));
});

test('widens its text for larger symbols', () => {
  const tree = new PalindromeTree();
  const half = [0, 256, 'é', 65_536, '😀', 2 ** 32 - 1];
  for (const symbol of [...half, ...half.toReversed()]) tree.push(symbol);
  expect([tree.size, tree.longestSuffix()]).toEqual([12, { start: 0, end: 12 }]);
});

test('an empty tree has an empty suffix', () => {
  for (const tree of [new PalindromeTree(), PalindromeTree.from('')]) {
    expect([tree.size, tree.longestSuffix()]).toEqual([0, { start: 0, end: 0 }]);
    expect(tree.push('a')).toBe(0);
  }
});

test('a node takes at most 40 bytes, for any alphabet and at any moment of a stream', () => {
  const length = 50_000;
  for (const text of [WORDS.Fibonacci(length), Uint32Array.from({ length }, (_, i) => i << 15)]) {
    const built = PalindromeTree.from(text);
    expect(built.size).toBe(length);
    expect((built.byteLength - text.byteLength) / length).toBeLessThanOrEqual(40);
  }
  // Three letters in turn give a text as large, and only three nodes.
  const [rich, poor] = [new PalindromeTree(), new PalindromeTree()];
  let most = 0;
  for (let i = 0; i < length; i++) {
    rich.push(0);
    poor.push(i % 3);
    most = Math.max(most, (rich.byteLength - poor.byteLength) / rich.size);
  }
  expect(most).toBeLessThanOrEqual(40);
});

test('names a bad argument, and is left as it was', () => {
  const tree = PalindromeTree.from('aba');
  expect(() => PalindromeTree.from(5)).toThrow(TypeError);
  expect(() => tree.push(-1)).toThrow(/symbol must be an integer from 0 to 4294967295, got -1/);
  expect(() => tree.push('ab')).toThrow(/one code point, got "ab"/);
  expect(() => tree.push('')).toThrow(RangeError);
  expect(() => tree.push(null)).toThrow(TypeError);
  expect(() => tree.parent(3)).toThrow(/node must be an integer from 0 to 2, got 3/);
  expect(() => tree.palindromes({ minCount: 1.5 })).toThrow(/minCount/);
  expect(() => tree.palindromes(3)).toThrow(TypeError);
  expect([tree.length, tree.size]).toEqual([3, 3]);
});
