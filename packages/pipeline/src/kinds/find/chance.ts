/** Warns of a search that chance alone would flood. */
import { chanceArm, type FindSpec } from './plan';
import type { Selection } from '../../run/selection';

/** The longest stretch that is searched, and how many such there would be room for in all. */
function sampleOf(selection: Selection): [sample: Selection, times: number] {
  if (selection.intervals === undefined) return [selection, 1];
  let longest = { start: 0, end: 0 };
  let places = 0;
  for (const interval of selection.intervals) {
    const [start, end] = [interval.start, Math.min(interval.end, selection.end)];
    places += Math.max(0, end - start);
    if (end - start > longest.end - longest.start) longest = { start, end };
  }
  return [{ ...selection, ...longest }, Math.max(1, places / (longest.end - longest.start || 1))];
}

/** Looks at each selection that is much longer than the last, until it has a warning. */
export function chanceWarning(spec: FindSpec): (selection: Selection) => string | false {
  let next = spec.listsAll && spec.hasArms && (spec.maxLoop || spec.maxMismatches) ? 1 : Infinity;
  return (selection) => {
    const { record, start, end, pool } = selection;
    if (end - start < next || pool) return false;
    next = 2 * (end - start);
    const [sample, times] = sampleOf(selection);
    const arm = chanceArm(sample, spec, Math.floor((end - start) / times));
    // A least length may raise the least arm too, which is the answer for any number of hits.
    if (arm <= (spec.minArm ?? 1) || arm === chanceArm(sample, spec, Number.MAX_SAFE_INTEGER))
      return false;
    return `warning: chance alone will give more hits than "${record.name}" has bases; --min-arm ${arm} would not`;
  };
}
