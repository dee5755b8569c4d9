/** What the filters of `@pal/dna` need of a record. */
import { applyFilters, filtersIn, NO_ARMS } from '@pal/dna/internal';
import type { FilterInput, FilterOptions } from '@pal/dna/internal';
import type { Plan } from '@pal/driver';
import { needsSource } from '../base/input-error';
import { isCircular, type SymbolSource } from '../index/indexed-record';
import { AMINO_ACIDS } from '../index/unknown';
import type { Note } from '../read/notes';
import type { Selection } from './selection';

/** Letters that are read at a time. */
const CHUNK = 1 << 12;
const LETTER_N = 0x4e;

export function needsMask(options: FilterOptions): boolean {
  return filtersIn(options).some(([filter]) => filter.needsMask);
}

/** Applies the filters to a plan that does not come from `@pal/dna`, and whose hits have no arms. */
export function filterWhole<T extends object>(
  plan: Plan<T>,
  record: SymbolSource,
  options: FilterOptions & { circular?: boolean | undefined },
): Plan<T> {
  const inputOf = (): FilterInput => ({
    length: record.length,
    circular: isCircular(record, options),
    alphabet: record.alphabet === 'protein' ? AMINO_ACIDS : undefined,
    mask: record.mask,
    letters: (start, end) => record.symbols({ start, end }) as Uint8Array,
  });
  return applyFilters(plan, options, NO_ARMS, inputOf);
}

/** Whether a record has a letter in upper case, other than the N of a gap. */
function hasUpperCase(record: SymbolSource): boolean {
  const mask = record.mask as Uint32Array;
  for (let i = 0; i <= mask.length; i += 2) {
    const to = mask[i] ?? record.length;
    for (let start = mask[i - 1] ?? 0; start < to; start += CHUNK) {
      if (!record.hasText) return true;
      const letters = record.symbols({ start, end: Math.min(to, start + CHUNK) }) as Uint8Array;
      if (letters.some((letter) => letter !== LETTER_N)) return true;
    }
  }
  return false;
}

/** Passes on the selections whose records have what the filters need, and warns if all is masked. */
export async function* fitForFilters<S extends Selection<SymbolSource>>(
  selections: AsyncIterable<S>,
  options: FilterOptions,
  warn: Note | undefined,
): AsyncGenerator<S> {
  const readsMask = needsMask(options);
  const purpose = filtersIn(options).find(([filter]) => filter.needsBases)?.[0].needsBases;
  let [seenLower, seenUpper] = [false, !readsMask];
  for await (const selection of selections) {
    const { record } = selection;
    if (purpose && !record.hasText) throw needsSource(purpose);
    if (readsMask && record.mask === undefined) throw needsSource('for --max-masked', 'its mask');
    seenLower ||= Boolean(record.mask?.length);
    seenUpper ||= hasUpperCase(record);
    yield selection;
  }
  if (seenLower && !seenUpper)
    warn?.(
      'warning: the whole input is in lower case, so --max-masked takes every base for masked',
    );
}
