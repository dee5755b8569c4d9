/** Reads the intervals of a BED file. */
import type { Span } from '@pal/manacher-compact';
import { InputError } from '../base/input-error';
import { read, type ReadOptions } from './open';
import type { RawInput } from './raw-input';

/** For each record's name its intervals, none inside another, so that starts and ends both rise. */
export type Intervals = Map<string, Span[]>;

const NO_ROW = /^(#|(track|browser)(\s|$)|$)/;
/** R writes 100000 as 1e+05. */
const POSITION = /^\d+(\.\d+)?(e\+?\d+)?$/i;

function unquoted(field: string): string {
  return /^"(.*)"$/s.exec(field)?.[1] ?? field;
}

function parseRow([name, ...fields]: string[]): [name: string, interval: Span] {
  if (fields.length < 2) throw new InputError('a row needs a name, a start and an end');
  const [start, end] = fields.map((field) => {
    if (POSITION.test(field) && Number.isSafeInteger(Number(field))) return Number(field);
    throw new InputError(
      `"${field.slice(0, 20)}" is no position: BED has a name, a start and an end`,
    );
  });
  if (start > end) throw new InputError(`it ends at ${end}, before its start at ${start}`);
  return [name, { start, end }];
}

function outermostOf(intervals: Span[]): Span[] {
  let reached = -1;
  return intervals
    .sort((a, b) => a.start - b.start || b.end - a.end)
    .filter(({ end }) => end > reached && (reached = end) >= 0);
}

function parse(file: string, text: string): Intervals {
  const intervals: Intervals = new Map();
  for (const [i, line] of text.split('\n').entries()) {
    if (NO_ROW.test(line.trim())) continue;
    const fields = line.trim().split(/\s+/, 3).map(unquoted);
    const isHeader =
      intervals.size === 0 && /start/i.test(fields[1]) && /end|stop/i.test(fields[2]);
    if (isHeader) continue;
    try {
      const [name, interval] = parseRow(fields);
      if (!intervals.get(name)?.push(interval)) intervals.set(name, [interval]);
    } catch (cause) {
      throw new InputError(`${file}: line ${i + 1}: ${(cause as Error).message}`, { cause });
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
  return parse(raw.name, text);
}
