/** What is copied of a record for each shuffle. A small region of a chromosome needs only its surroundings. */
import { countWhile } from '@pal/helpers';
import type { Span } from '@pal/manacher-compact';
import { InputError, needsSource } from '../base/input-error';
import type { SymbolSource } from '../index/indexed-record';
import { withoutU } from '../index/sequence';
import type { Selection } from '../run/selection';
import { Shuffler } from './shuffle';
import type { Part } from './windows';

/** The bases that are kept on each side of what is searched. They decide if a hit sticks out, or has a rival. */
const FLANK = 1 << 12;

/** A range of a record that holds some of the searched parts. */
export interface Excerpt extends Span {
  parts: Part[];
  letters: Uint8Array;
  shuffler: Shuffler;
  /** These two count from the start of the excerpt. */
  mask: Uint32Array | undefined;
  intervals: Span[] | undefined;
}

function groupsOf(parts: Part[], length: number, flank: number): (Span & { parts: Part[] })[] {
  const groups = [];
  for (const part of parts) {
    const [start, end] = [Math.max(0, part.start - flank), Math.min(length, part.end + flank)];
    const last = groups.at(-1);
    if (last === undefined || start > last.end) groups.push({ start, end, parts: [part] });
    else {
      last.end = end;
      last.parts.push(part);
    }
  }
  return groups;
}

function maskIn(mask: Uint32Array, { start, end }: Span): Uint32Array {
  const first = countWhile(mask.length / 2, (i) => mask[2 * i + 1] <= start);
  const last = countWhile(mask.length / 2, (i) => mask[2 * i] < end);
  return mask
    .slice(2 * first, 2 * last)
    .map((bound) => Math.min(Math.max(bound, start), end) - start);
}

function intervalsIn(intervals: Span[], { start, end }: Span): Span[] {
  const before = (place: number): number =>
    countWhile(intervals.length, (i) => intervals[i].start < place);
  return intervals
    .slice(before(start), before(end))
    .map((each) => ({ start: each.start - start, end: each.end - start }));
}

/** A circle is kept whole, since each of its ends is the flank of the other. */
export function excerptsOf(
  { record, intervals }: Selection<SymbolSource>,
  searched: Part[],
  isCircle: boolean,
): Excerpt[] {
  if (record.alphabet === 'protein')
    throw new InputError(`"${record.name}" is protein, and --shuffles is for nucleotides`);
  if (!record.hasText) throw needsSource('to shuffle');
  return groupsOf(searched, record.length, isCircle ? Infinity : FLANK).map((range) => {
    const letters = withoutU(record.symbols(range) as Uint8Array);
    const mask = record.mask && maskIn(record.mask, range);
    const shuffler = new Shuffler(letters);
    return {
      ...range,
      letters,
      shuffler,
      mask,
      intervals: intervals && intervalsIn(intervals, range),
    };
  });
}
