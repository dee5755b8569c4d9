/**
 * How much of a hit lies in simple repeats: perfect tandem repeats with a short period, such as (AT)n.
 * A base lies in one if it lies in `MIN_LENGTH` bases of one, so only its neighbors have to be read.
 */
import { cached, lettersAround, percentOfArms, type Count } from './counting';
import type { Filter, FilterInput } from './filter';

const MAX_PERIOD = 6;
const MIN_LENGTH = 12;
const CONTEXT = MIN_LENGTH - 1;
/** A period that divides a longer one is a period of the same repeats, so only these are tried. */
const MIN_PERIOD = MAX_PERIOD / 2 + 1;

/** A code for each letter that can repeat, and 0 for an unknown one. U is T in nucleotides. */
function codesOf(alphabet: string | undefined): Uint8Array {
  const codes = new Uint8Array(256);
  for (const letter of alphabet ?? 'ACGT') codes[letter.charCodeAt(0)] = letter.charCodeAt(0);
  if (alphabet === undefined) codes['U'.charCodeAt(0)] = 'T'.charCodeAt(0);
  return codes;
}

/** Sets `marks` at the letters that lie in a repeat with one period. */
function markRepeats(
  letters: Uint8Array,
  codes: Uint8Array,
  period: number,
  marks: Uint8Array,
): void {
  let start = 0;
  for (let at = period; at <= letters.length; at++) {
    const code = at < letters.length ? codes[letters[at]] : 0;
    if (code !== 0 && code === codes[letters[at - period]]) continue;
    if (at - start >= MIN_LENGTH) marks.fill(1, start, at);
    start = at - period + 1;
  }
}

function countSimple(input: FilterInput): Count {
  const codes = codesOf(input.alphabet);
  let marks = new Uint8Array(0);
  return (start, end) => {
    const letters = lettersAround(input, start - CONTEXT, end + CONTEXT);
    if (marks.length < letters.length) marks = new Uint8Array(letters.length);
    marks.fill(0, 0, letters.length);
    for (let period = MIN_PERIOD; period <= MAX_PERIOD; period++)
      markRepeats(letters, codes, period, marks);
    let count = 0;
    for (let at = CONTEXT; at < letters.length - CONTEXT; at++) count += marks[at];
    return count;
  };
}

// prettier-ignore
export const SIMPLE: Filter<'simple'> & { dropsTandems: true } = {
  flag: '--max-simple <percent>', help: 'drop hits with more of their bases in simple repeats, such as (AT)n',
  label: 'Max simple', type: 'number', min: 0, max: 100, isRare: true, forNucleotides: true,
  bound: 'max', column: 'simple', dropsTandems: true, needsBases: 'to tell simple repeats',
  measure: (input) => percentOfArms(cached(countSimple(input))),
};
