/** The steps of a query as the page tells them, and the places that each one names. */
import type { QueryStep, Span } from '@pal/manacher-compact';
import { describeStep, rangeOf, type IndexedRecord } from '@pal/pipeline';
import { palindromeAt } from './model';

type Answer = Extract<QueryStep, { kind: 'answer' }>;

export interface Step {
  /** What the index does. */
  query: QueryStep;
  sentence: string;
  /** The centers and the ranges of symbols that the sentence names. */
  centers: number[];
  ranges: Span[];
  /** The letters to box. */
  marked?: Span | undefined;
}

function namedBy(step: QueryStep, center: number): Pick<Step, 'centers' | 'ranges' | 'marked'> {
  const edge = (at: number): Span => ({ start: at, end: at });
  switch (step.kind) {
    case 'witness':
      return { centers: [center], ranges: [step.left, step.right] };
    case 'tent':
      return { centers: [center, step.center], ranges: [edge(step.edge)] };
    case 'locator':
      return { centers: [center, step.found], ranges: [] };
    case 'run':
    case 'answer':
      return { centers: [center], ranges: [step], marked: step };
    case 'block':
      return { centers: [step.fromCenter, step.toCenter - 1], ranges: [edge(step.window.start)] };
    case 'token': {
      const pivot = step.pivots[step.pivots.length - 1];
      return { centers: [pivot.start + pivot.end], ranges: [pivot] };
    }
    case 'mirror':
      return { centers: [step.center, step.mirror], ranges: [step.pivot] };
    case 'pivot':
      return { centers: [step.center], ranges: [step.pivot] };
    case 'sparse':
    case 'period':
    case 'uncovered':
      return { centers: [step.center], ranges: [] };
  }
}

/** Why a sequence has another palindrome than its index holds. */
function ruleOf({ mode, alphabet }: IndexedRecord): string {
  if (mode === 'dna') return 'this center is on a base, and no base pairs with itself';
  return alphabet === 'protein'
    ? 'in mode mirror an unknown residue, X, matches nothing'
    : 'in mode mirror an unknown base, such as N, matches nothing, and U matches T';
}

/** The last step, which says so where Explore gives another palindrome or other numbers for it. */
function answerOf(record: IndexedRecord, query: Answer, center: number): Step {
  const marked = palindromeAt(record, center);
  const step = { query, centers: [center], ranges: marked ? [marked] : [], marked };
  if (marked?.start !== query.start) {
    const outcome =
      marked && marked.start < marked.end
        ? `the palindrome is ${rangeOf(marked)}`
        : 'there is no palindrome here';
    const sentence = `The index holds a radius of ${query.radius}. But ${ruleOf(record)}, so ${outcome}.`;
    return { ...step, sentence };
  }
  const inText = rangeOf(record.toPlaces(query));
  const isSame = inText === rangeOf(query) || query.start === query.end;
  const remark = isSame ? '' : ` Those symbols are the characters ${inText} of the text.`;
  return { ...step, sentence: describeStep(query) + remark };
}

export function stepsAt(record: IndexedRecord, center: number): Step[] {
  return record.index
    .explain(center)
    .map((query) =>
      query.kind === 'answer'
        ? answerOf(record, query, center)
        : { query, sentence: describeStep(query), ...namedBy(query, center) },
    );
}

/** What a step names, in symbols from the start of the text, and in order. */
export function positionsOf({ centers, ranges }: Step): number[] {
  const edges = ranges.flatMap(({ start, end }) => [start, end]);
  return [...centers.map((center) => center / 2), ...edges].sort((a, b) => a - b);
}
