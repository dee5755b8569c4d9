/** Runs a search over kept records, wired as `pal find` wires it. */
import { chanceWarner, checkMode, checkQuery, findHits, listsAll } from '@pal/pipeline';
import { readIntervals, select, type Selection } from '@pal/pipeline';
import { fileInput } from './file-input';
import { gunzip } from './gunzip';
import { HitList } from './hit-list';
import type { SearchRequest } from './requests';
import type { Shelf } from './shelf';
import type { Watcher } from './watcher';

/** The most hits that are kept. */
const MAX_HITS = 5_000_000;
/** Hits between two reports of progress. */
const HITS = 1 << 12;

export async function search(
  shelf: Shelf,
  { region, regions: bed, ...query }: SearchRequest,
  { note, progress }: Watcher,
): Promise<{ hits: HitList; complete: boolean }> {
  checkQuery(query);
  checkMode(query, shelf.facts.mode);
  const regions = bed && (await readIntervals(fileInput(bed), { gunzip, note }));
  const { offsets, facts } = shelf;
  let reached = 0;
  const reach = (place: number): void => {
    reached = Math.max(reached, Math.min(1, place / facts.places));
    progress({ task: 'Searching', fraction: reached });
  };

  let [start, length] = [0, facts.places];
  async function* selections(): AsyncGenerator<Selection> {
    const warningOn = listsAll(query) ? chanceWarner(query) : undefined;
    const scope = { region, regions, note, pooledFor: query };
    for await (const selection of select([shelf.input()], scope)) {
      const { record } = selection;
      const warning = warningOn?.(selection);
      if (warning !== undefined) note(warning);
      if (region === undefined) [start, length] = [offsets[shelf.numberOf(record)], record.length];
      reach(start);
      yield selection;
    }
  }

  const hits = new HitList(offsets);
  const batches = findHits(
    selections(),
    { ...query, onProgress: (done) => reach(start + done * length) },
    (record, hit) => [shelf.numberOf(record), hit] as const,
  );
  for await (const batch of batches) {
    for (const [number, hit] of batch) {
      if (hits.length === MAX_HITS) return { hits, complete: false };
      hits.push(number, hit);
      if (hits.length % HITS === 0) reach(offsets[number] + hit.start);
    }
  }
  return { hits, complete: true };
}
