/** Warns of white space among the bases. It may be a separator, so the result stays as it is. */
import type { Spelling } from './spelling';

const SPACES = ' \t\n\v\f\r';
const state = { hasWarned: false };

/** The position of the first white space, unless all of it is at the end. */
function firstInnerSpace(spelling: Spelling, length: number): number | undefined {
  let first = length;
  let count = 0;
  spelling.forEachIn(0, length, (start, end, letter) => {
    if (!SPACES.includes(String.fromCharCode(letter))) return;
    first = Math.min(first, start);
    count += end - start;
  });
  return first + count < length ? first : undefined;
}

/** Warns only once in a program. */
export function warnOfSpaces(spelling: Spelling, length: number): void {
  const position = state.hasWarned ? undefined : firstInnerSpace(spelling, length);
  if (position === undefined) return;
  state.hasWarned = true;
  console.warn(
    `pal: the sequence has white space at position ${position}. It counts as an unknown base, so no arm crosses it. To join the bases, remove it with .replace(/\\s/g, ''). To keep them apart without this warning, write N.`,
  );
}
