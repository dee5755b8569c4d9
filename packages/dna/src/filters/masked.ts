/** How much of a hit is masked, as genomes mark their known repeats. */
import { countWhile } from '@pal/helpers';
import { percentOfArms, type Count } from './counting';
import type { Filter, FilterInput } from './filter';

function countMasked(input: FilterInput): Count {
  const { length } = input;
  const mask = input.mask as Uint32Array;
  const stretches = mask.length / 2;
  /** The masked bases before each stretch, and then all of them. */
  const sums = new Uint32Array(stretches + 1);
  for (let i = 0; i < stretches; i++) sums[i + 1] = sums[i] + mask[2 * i + 1] - mask[2 * i];
  const before = (place: number): number => {
    if (place > length) return sums[stretches] + before(place - length);
    const begun = countWhile(stretches, (i) => mask[2 * i] < place);
    return begun && sums[begun] - Math.max(0, mask[2 * begun - 1] - place);
  };
  return (start, end) => before(end) - before(start);
}

// prettier-ignore
export const MASKED: Filter<'masked'> = {
  flag: '--max-masked <percent>', help: 'drop hits with more of their bases in lower case, as known repeats are',
  label: 'Max masked', type: 'number', min: 0, max: 100, isRare: true, forNucleotides: true,
  bound: 'max', column: 'masked', needsMask: true,
  measure: (input) => percentOfArms(countMasked(input)),
};
