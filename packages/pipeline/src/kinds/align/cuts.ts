/** Warns of the hits that the span or an end of the record has cut short. */
import type { Note } from '../../read/notes';
import type { AlignHit } from './plan';

export type Cuts = Pick<AlignHit, 'isCut' | 'isCutByOrigin'>;

function counted(count: number): [hits: string, them: string] {
  return count === 1 ? ['1 hit was', 'it'] : [`${count} hits were`, 'them'];
}

function spanWarning(count: number, maxSpan: number): string {
  const [hits, them] = counted(count);
  return `warning: ${hits} cut short by --max-span ${maxSpan}; a longer span would extend ${them}`;
}

function originWarning(count: number): string {
  const [hits, them] = counted(count);
  return `warning: ${hits} cut short by an end of the record; if it is a circle, --circular would extend ${them}`;
}

/** Passes on what is shown of each hit, and then gives the warnings. */
export async function* warningOfCuts<T>(
  batches: AsyncIterable<Iterable<[shown: T, cuts: Cuts]>>,
  maxSpan: number,
  note: Note | undefined,
): AsyncGenerator<Iterable<T>> {
  let [bySpan, byOrigin] = [0, 0];
  function* shownOf(batch: Iterable<[T, Cuts]>): Generator<T> {
    for (const [shown, { isCut, isCutByOrigin }] of batch) {
      bySpan += Number(isCut);
      byOrigin += Number(isCutByOrigin);
      yield shown;
    }
  }
  for await (const batch of batches) yield shownOf(batch);
  if (bySpan > 0) note?.(spanWarning(bySpan, maxSpan));
  if (byOrigin > 0) note?.(originWarning(byOrigin));
}
