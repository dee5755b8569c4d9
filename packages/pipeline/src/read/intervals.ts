/** Reads the intervals of a BED file. */
import type { Span } from '@pal/manacher-compact';
import { InputError } from '../base/input-error';
import { segmentOf } from '../features/bed';
import { atLine } from '../features/fields';
import { Row } from '../features/row';
import { withFileName } from './file-name';
import { read, type ReadOptions } from './open';
import type { RawInput } from './raw-input';

/** For each record's name its intervals, none inside another, so that starts and ends both rise. */
export type Intervals = Map<string, Span[]>;

function outermostOf(intervals: Span[]): Span[] {
  let reached = -1;
  return intervals
    .sort((a, b) => a.start - b.start || b.end - a.end)
    .filter(({ end }) => end > reached && (reached = end) >= 0);
}

function parse(file: RawInput, text: string): Intervals {
  const intervals: Intervals = new Map();
  const row = new Row();
  for (const [i, line] of text.split('\n').entries()) {
    try {
      const segment = segmentOf(row.readText(line), intervals.size === 0);
      if (segment === undefined) continue;
      const [record, { start, end }] = [row.text(0), segment];
      if (!intervals.get(record)?.push({ start, end })) intervals.set(record, [{ start, end }]);
    } catch (error) {
      throw withFileName(file, atLine(i + 1, error));
    }
  }
  for (const [name, spans] of intervals) intervals.set(name, outermostOf(spans));
  return intervals;
}

export async function readIntervals(
  raw: RawInput,
  { gunzip, note }: Pick<ReadOptions, 'gunzip' | 'note'>,
): Promise<Intervals> {
  const named = (message: string): void => note(`${raw.name}: ${message}`);
  const opened = await read(raw, { gunzip, note: named, mode: 'text' });
  if ('pal' in opened) throw new InputError(`${raw.name}: it is an index, not BED`);
  let text = '';
  for await (const batch of opened.batches) for (const { content } of batch) text += content;
  return parse(raw, text);
}
