/**
 * Words written as short recipes, which the search for the largest index can vary. A recipe is a
 * list of steps such as `a*65`: a kind and a count, which is 1 if it is left out.
 */
import { seeded } from './random';
import { repeated } from './words';

export interface Step {
  kind: string;
  count: number;
}

export interface Recipe {
  family: keyof typeof FAMILIES;
  steps: Step[];
}

/** Each step is a letter. Together they are half of a palindrome, which the word repeats. */
function root(length: number, steps: Step[]): Uint8Array {
  const half = steps.flatMap(({ kind, count }) => Array<number>(count).fill(kind.charCodeAt(0)));
  const word = repeated(length, [...half, ...half.slice(1, -1).reverse()]);
  // Nine more letters keep the word from being its own witness.
  for (let i = 0; i < 9; i++) word[i] = i;
  return word;
}

/**
 * Steps are drawn at random, and each adds its count of symbols. `random3` draws them from three
 * letters, `repeat3` copies them from three places back, and `mirror1` reflects the word so far
 * around its last symbol, as `mirror0` does around its end.
 */
function mixture(length: number, steps: Step[]): Uint8Array {
  const random = seeded(1);
  const word = new Uint8Array(length);
  const moves = steps.map(({ kind, count }) => [kind.slice(0, 6), +kind.slice(6), count] as const);
  for (let at = 0; at < length;) {
    const [move, size, count] = moves[random(moves.length)];
    const center = 2 * at - size;
    for (const end = Math.min(at + count, length); at < end; at++) {
      if (move === 'random') word[at] = random(size);
      else word[at] = word[Math.max(0, move === 'mirror' ? center - 1 - at : at - size)];
    }
  }
  return word;
}

/** How each family spells a word, and the kinds of step that it knows. */
export const FAMILIES = {
  root: { spell: root, kinds: [...'abcdef'] },
  mixture: {
    spell: mixture,
    kinds: [
      ...[2, 3, 4, 5, 9, 26].map((letters) => `random${letters}`),
      ...[1, 2, 3, 4, 5, 7].map((period) => `repeat${period}`),
      ...['mirror0', 'mirror1'],
    ],
  },
};

/** Reads a recipe such as `root: b a*65 b`. */
export function parseRecipe(text: string): Recipe {
  const [family, ...steps] = text.split(/:? /);
  return {
    family: family as Recipe['family'],
    steps: steps.map((step) => {
      const [kind, count = 1] = step.split('*');
      return { kind, count: Number(count) };
    }),
  };
}

export function printRecipe({ family, steps }: Recipe): string {
  const words = steps.map(({ kind, count }) => (count === 1 ? kind : `${kind}*${count}`));
  return `${family}: ${words.join(' ')}`;
}

export function spellRecipe({ family, steps }: Recipe, length: number): Uint8Array {
  return FAMILIES[family].spell(length, steps);
}

/**
 * For each layout, the word with the largest index that the benchmark's suite `worst` has found.
 * The first needs three planes in every block, and many tents. The last has no tent, but tokens
 * that are hard to foretell.
 */
export const WORST_RECIPES = {
  packed: 'root: e a b a c a b a d c b a*65 b a*65 b a*65 b',
  paper: 'root: d a*2 d a*3 d a*5 d a*7 d a*8 d a*9 d a*8 d a*6 d',
  replay: 'mixture: random2*129 random5*2 random2*79 random3*170 repeat7*15',
};

/** Those words, by name. */
export const WORST_WORDS = Object.fromEntries(
  Object.entries(WORST_RECIPES).map(([layout, recipe]) => [
    `worst for ${layout}`,
    (length: number) => spellRecipe(parseRecipe(recipe), length),
  ]),
);
