import type { LayoutName } from '@pal/manacher-compact';
import type { Mode } from '@pal/pipeline';
import lambda from '../../../../data/lambda.fa?raw';

export interface Example {
  title: string;
  mode: Mode;
  text: string;
  /** A center whose query is worth following. */
  center: number;
  /** The layout that it shows off, if it is meant for one. */
  layout?: LayoutName;
}

function fibonacci(length: number): string {
  let [shorter, longer] = ['a', 'ab'];
  while (longer.length < length) [shorter, longer] = [longer, longer + shorter];
  return longer;
}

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
} satisfies Record<string, Example>;
