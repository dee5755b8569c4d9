import type { Mode } from '@pal/pipeline';
import lambda from '../../../data/lambda.fa?raw';

export interface Example {
  title: string;
  mode: Mode;
  text: string;
  /** A center whose query is worth following. */
  center: number;
}

function fibonacci(length: number): string {
  let [shorter, longer] = ['a', 'ab'];
  while (longer.length < length) [shorter, longer] = [longer, longer + shorter];
  return longer;
}

export const EXAMPLES = {
  runs: {
    title: 'The paper’s runs',
    mode: 'text',
    text: 'xxabababacddcababacddcabababy',
    center: 13,
  },
  periods: {
    title: 'The paper’s periodic centers',
    mode: 'text',
    text: 'aaaaabaaaaabaaaaabaaaaabaaaaabcbcb',
    center: 23,
  },
  fibonacci: { title: 'Fibonacci', mode: 'text', text: fibonacci(233), center: 32 },
  sentence: {
    title: 'A sentence',
    mode: 'letters',
    text: 'A man, a plan, a canal: Panama!',
    center: 21,
  },
  tents: {
    title: 'Long enough for tents',
    mode: 'text',
    text: `pitch tents ${'no'.repeat(38)}n!`,
    center: 95,
  },
  lambda: { title: 'Phage lambda', mode: 'dna', text: lambda, center: 41064 },
} satisfies Record<string, Example>;
