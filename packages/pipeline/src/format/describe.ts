import type { QueryStep, ReplayToken, Span } from '@pal/manacher-compact';

export function rangeOf({ start, end }: Span): string {
  return `[${start}, ${end})`;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** The centers that a token skips. The first of a block counts its `gap` from just before the window. */
export function skippedBy({ gap }: ReplayToken, index: number): number {
  return index === 0 ? gap - 1 : gap;
}

function describeToken(token: Extract<QueryStep, { kind: 'token' }>): string {
  const { move, growth, pivots, block, index } = token;
  const gap = skippedBy(token, index);
  const last = pivots[pivots.length - 1];
  const pivot = `${rangeOf(last)}, at center ${last.start + last.end}`;
  // A later block leaves out the palindromes that its own centers do not need.
  if (index === 0 && block > 0)
    return `The first pivot is ${counted(gap, 'center')} into the window, and grows by ${growth}: it is ${pivot}.`;
  switch (move) {
    case 'outside':
      return `${gap === 0 ? 'The next center' : `After ${counted(gap, 'center')} of radius 0, one`} grows by ${growth}: the pivot is ${pivot}.`;
    case 'inside':
      return `Inside the pivot, ${counted(gap, 'center')} on, a palindrome passes its end by ${growth}: the pivot is ${pivot}.`;
    case 'repeat':
      return `The same step ${pivots.length} more times: the pivot is ${pivot}.`;
  }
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
      return `${step.replay ? 'The tokens tell' : 'The witness sees'} no further. The tent from center ${step.center} says that its palindromes all ${step.shares} at ${step.edge}.`;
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
    case 'block':
      return `Block ${step.block} has the centers ${step.fromCenter} to ${step.toCenter - 1}, in ${counted(step.bitLength, 'bit')}. Replay its tokens from symbol ${step.window.start}. Each gives a new pivot, the palindrome that reaches furthest right so far.`;
    case 'token':
      return `Token ${step.index + 1} is ${step.bits}. ${describeToken(step)}`;
    case 'mirror':
      return `Center ${step.center} lies in the pivot ${rangeOf(step.pivot)}, so it has the radius of its mirror image, center ${step.mirror}, up to the ${counted(step.room, 'symbol')} of room left.`;
    case 'pivot': {
      const own = (step.pivot.end - step.pivot.start) >> 1;
      return `Center ${step.center} is that of the pivot ${rangeOf(step.pivot)}, of radius ${own}${step.radius < own ? `, which the room cuts to ${step.radius}` : ''}.`;
    }
    case 'uncovered':
      return `Center ${step.center} has no pivot of its own, and no room in an earlier one.`;
    case 'answer':
      return `The radius is ${step.radius}: the palindrome is ${rangeOf(step)}.`;
  }
}
