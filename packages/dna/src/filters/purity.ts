/** How much of the left arm is purine, or pyrimidine if that is more. */
import { BASE_SETS } from '../bases/alphabet';
import { cached, lettersAround, type Count } from './counting';
import type { Filter, FilterInput } from './filter';

/** Sets of bases, as in `BASE_SETS`. */
const [PURINES, PYRIMIDINES] = [0b0101, 0b1010];

/** An ambiguity code counts if the search reads such codes, and all its bases are among these. */
function countOf(input: FilterInput, bases: number): Count {
  return cached((start, end) => {
    let count = 0;
    for (const letter of lettersAround(input, start, end)) {
      const set = BASE_SETS[letter];
      if (set !== 0 && (set & ~bases) === 0 && (input.iupac || set !== bases)) count++;
    }
    return count;
  });
}

// prettier-ignore
export const PURITY: Filter<never> & { needsArms: true } = {
  flag: '--min-purity <percent>', help: 'only hits whose left arm is that much A and G, or that much C and T',
  label: 'Min purity', type: 'number', min: 0, max: 100, default: 0, isRare: true, forNucleotides: true,
  bound: 'min', needsArms: true, needsBases: 'to search by purity',
  measure(input) {
    const [purines, pyrimidines] = [countOf(input, PURINES), countOf(input, PYRIMIDINES)];
    return ({ start, leftEnd }) =>
      (100 * Math.max(purines(start, leftEnd), pyrimidines(start, leftEnd))) / (leftEnd - start);
  },
};
