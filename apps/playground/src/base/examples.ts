import type { LayoutName } from '@pal/manacher-compact';
import type { Mode } from '@pal/pipeline';
import lambda from '../../../../data/lambda.fa?raw';
import manual from '../../../../docs/layouts.md?raw';

export interface Example {
  title: string;
  mode: Mode;
  text: string;
  /** A center whose query is worth following. */
  center: number;
  /** The layout that it shows off, if it is meant for one. */
  layout?: LayoutName;
  /** What to see in it. */
  note?: string;
}

function fibonacci(length: number): string {
  let [shorter, longer] = ['a', 'ab'];
  while (longer.length < length) [shorter, longer] = [longer, longer + shorter];
  return longer;
}

/** `abacabad…`, whose letters stand as the marks of a ruler do. */
function ruler(letters: string): string {
  return [...letters].reduce((word, letter) => word + letter + word);
}

/** The same tosses every time, from a xorshift generator. */
function tosses(length: number): string {
  let state = 2463534242;
  return Array.from({ length }, () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state < 0 ? 'H' : 'T';
  }).join('');
}

/** The paragraphs of a page of Markdown. */
function prose(page: string): string {
  return page
    .replace(/```[^]*?```|^[|#<].*|[*`]/gm, '')
    .replace(/\[([^[\]]*)\]\([^)]*\)/g, '$1')
    .replace(/\s+/g, ' ')
    .trim();
}

const PROSE = prose(manual);

export const EXAMPLES = {
  runs: {
    title: 'Paper: runs',
    mode: 'text',
    text: 'xxabababacddcababacddcabababy',
    center: 9,
  },
  periods: {
    title: 'Paper: periods',
    mode: 'text',
    text: 'aaaaabaaaaabaaaaabaaaaabaaaaabcbcb',
    center: 23,
    layout: 'paper',
  },
  fibonacci: { title: 'Fibonacci', mode: 'text', text: fibonacci(233), center: 32 },
  sentence: {
    title: 'A sentence',
    mode: 'letters',
    text: 'A man, a plan, a canal: Panama!',
    center: 21,
  },
  tents: {
    title: 'Tents',
    mode: 'text',
    text: `pitch tents ${'no'.repeat(38)}n!`,
    center: 95,
    layout: 'packed',
  },
  lambda: { title: 'Phage lambda', mode: 'dna', text: lambda, center: 41064 },
  ruler: {
    title: 'Best for paper',
    mode: 'text',
    text: ruler('abcdefghijklm'),
    center: 31,
    layout: 'paper',
    note: 'The ruler word has no runs, and most of its radii are 0, so the paper layout takes fewer bits a symbol than on any other example. Even here the other two are smaller.',
  },
  tosses: {
    title: 'Best for packed',
    mode: 'text',
    text: tosses(10_000),
    center: 41,
    layout: 'packed',
    note: 'Coin tosses are crowded with short palindromes. The packed layout stores none of them: it keeps one bit for each toss, and compares.',
  },
  prose: {
    title: 'Best for replay',
    mode: 'text',
    text: PROSE,
    center: 2 * Math.max(0, PROSE.search(/(.)(.).\2\1/)) + 5,
    layout: 'replay',
    note: 'Prose, here from the manual, has few palindromes. The replay layout spends a token on each, and almost nothing on the letters between them.',
  },
} satisfies Record<string, Example>;
