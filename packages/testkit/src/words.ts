import { seeded, type Random } from './random';

/** Every word of up to `maxLength` symbols over `letters` letters. */
export function* allWords(letters: number, maxLength: number): Generator<number[]> {
  for (let length = 0; length <= maxLength; length++) {
    for (let code = 0; code < letters ** length; code++) {
      yield Array.from({ length }, (_, i) => Math.floor(code / letters ** i) % letters);
    }
  }
}

/** A word grown by mirroring and repeating its suffixes, so that it is rich in long palindromes. */
export function grownWord(random: Random, length: number, letters: number): number[] {
  const word = [random(letters)];
  while (word.length < length) {
    const scale = [3, 12, 40, 70, 140, length][random(6)];
    const suffix = word.slice(-1 - random(scale));
    const move = random(6);
    let tail: number[];
    if (move === 0) tail = Array.from({ length: 1 + random(6) }, () => random(letters));
    else if (move === 1) tail = suffix.reverse();
    else if (move === 2) tail = suffix.reverse().slice(1);
    else if (move === 3) tail = [random(letters), ...suffix.reverse()];
    else {
      const root = move === 4 ? suffix : suffix.reverse().concat(word.slice(-suffix.length));
      tail = Array.from({ length: random(4 * scale + 150) }, (_, i) => root[i % root.length]);
    }
    for (const symbol of tail) word.push(symbol);
  }
  return word.slice(0, length);
}

/** `count` grown words of up to `maxLength` symbols, over small and large alphabets. */
export function* grownWords(seed: number, count: number, maxLength: number): Generator<number[]> {
  const random = seeded(seed);
  const alphabets = [2, 3, 4, 5, 8, 9, 26, 2 ** 32];
  for (let i = 0; i < count; i++) {
    yield grownWord(random, 1 + random(maxLength), alphabets[i % alphabets.length]);
  }
}

type Word = (length: number) => Uint8Array;

/** The word whose symbols come from `symbolAt`, called from left to right. */
export function tabulate(length: number, symbolAt: (i: number) => number): Uint8Array {
  const word = new Uint8Array(length);
  for (let i = 0; i < length; i++) word[i] = symbolAt(i);
  return word;
}

/**
 * The same arguments give the same word. Changing any of them gives an unrelated one, so a short
 * word is no prefix of a long one.
 */
export function randomWord(length: number, letters: number, seed: number = 0): Uint8Array {
  const mix = (state: number, value: number): number => seeded(state + value)(2 ** 32);
  const random = seeded([length, letters, seed].reduce(mix, 0));
  return tabulate(length, () => random(letters));
}

export function repeated(length: number, root: ArrayLike<number>): Uint8Array {
  return tabulate(length, (i) => root[i % root.length]);
}

function fibonacci(length: number): Uint8Array {
  const word = tabulate(length, (i) => +(i === 1));
  for (let shorter = 1, longer = 2; longer < length;) {
    word.copyWithin(longer, 0, shorter);
    [shorter, longer] = [longer, shorter + longer];
  }
  return word;
}

function thueMorse(length: number): Uint8Array {
  const word = new Uint8Array(length);
  for (let i = 1; i < length; i++) word[i] = word[i >> 1] ^ (i & 1);
  return word;
}

/** Blocks of 64 to 71 zeros, each closed by one of `closers` other letters. */
function zeroBlocks(length: number, closers: number): Uint8Array {
  const random = seeded(closers);
  const word = new Uint8Array(length);
  for (let i = 64 + random(8); i < length; i += 65 + random(8)) word[i] = 1 + random(closers);
  return word;
}

/** The generated words of the benchmark, by name. */
export const WORDS: Record<string, Word> = {
  'random, 2 letters': (length) => randomWord(length, 2),
  'random, 4 letters': (length) => randomWord(length, 4),
  'random, 26 letters': (length) => randomWord(length, 26),
  'random, 256 letters': (length) => randomWord(length, 256),
  'aaaa…': (length) => repeated(length, [0]),
  'abab…': (length) => repeated(length, [0, 1]),
  Fibonacci: fibonacci,
  'Thue–Morse': thueMorse,
  ruler: (length) => tabulate(length, (i) => 31 - Math.clz32((i + 1) & ~i)),
  '(a^66 b)^k': (length) => tabulate(length, (i) => +(i % 67 === 66)),
  'a^j b, j in 64..71': (length) => zeroBlocks(length, 1),
};
