import type { Span, QueryStep } from '@pal/manacher-compact';

export function rangeOf({ start, end }: Span): string {
  return `[${start}, ${end})`;
}

/** One step of `explain`, in plain words. */
export function describeStep(step: QueryStep): string {
  switch (step.kind) {
    case 'witness': {
      const width = step.left.end - step.left.start;
      if (width === 0)
        return 'The witness has no more colors to compare: one side has reached an end of the text.';
      const outcome =
        step.agree === width
          ? `all ${width} agree`
          : step.agree === 0
            ? 'the first pair differs'
            : `${step.agree} agree, then a pair differs`;
      return `Compare the witness colors ${rangeOf(step.left)}, backwards, with ${rangeOf(step.right)}: ${outcome}.`;
    }
    case 'tent':
      return `The witness sees no further. The tent from center ${step.center} says that its palindromes all ${step.shares} at ${step.edge}.`;
    case 'sparse':
      return step.value > 0
        ? `The sparse array holds ${step.value} at center ${step.center}. That is the radius.`
        : `The sparse array holds 0 at center ${step.center}: the radius is 0, or the center is periodic.`;
    case 'period':
      return step.value > 0
        ? `The period array holds ${step.value}, so the palindrome lies in a run of that period.`
        : 'The period array holds 0, so the center is not periodic.';
    case 'locator':
      return `In the layer whose cells are ${step.cellWidth} wide, go ${step.boundary === 'first' ? 'left' : 'right'} from cell ${step.fromCell} to the mark in cell ${step.cell}: the run's ${step.boundary} internal center is ${step.found}.`;
    case 'run':
      return `With q0 = ${step.q0} and an excess of ${step.excess}, that makes the run ${rangeOf(step)}: ${step.repeats} repeats of ${step.period}. The palindrome stops at its nearer end.`;
    case 'answer':
      return `The radius is ${step.radius}: the palindrome is ${rangeOf(step)}.`;
  }
}
