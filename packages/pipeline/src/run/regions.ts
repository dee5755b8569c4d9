import type { Span } from '@pal/manacher-compact';
import { InputError } from '../base/input-error';
import type { Entry } from '../index/entry';
import type { Intervals } from '../read/intervals';
import { fewWarnings, type Note } from '../read/notes';
import type { Selection } from './selection';

/** Looks records up in a BED file, and tells of what does not fit. */
export class Regions {
  readonly #intervals: Intervals;
  readonly #note: Note;
  readonly #warn: Note;
  readonly #seen = new Set<Span[]>();
  #firstName: string | undefined;

  constructor(intervals: Intervals, note: Note = () => {}) {
    this.#intervals = intervals;
    this.#note = note;
    this.#warn = fewWarnings(note);
  }

  of({ name }: Entry): Span[] | undefined {
    this.#firstName ??= name;
    const intervals = this.#intervals.get(name);
    if (intervals) this.#seen.add(intervals);
    return intervals;
  }

  checkFit(name: string, length: number, intervals: Span[]): void {
    if (intervals[intervals.length - 1].end > length)
      this.#warn(`--regions reaches past the end of "${name}", which has ${length} positions`);
  }

  /** An interval that is all of a circle holds the hits across its origin too. */
  within(selection: Selection, intervals: Span[]): Selection {
    this.checkFit(selection.record.name, selection.record.length, intervals);
    const [{ start, end }] = intervals;
    return start === 0 && end >= selection.end ? selection : { ...selection, intervals };
  }

  finish(): void {
    if (this.#seen.size === this.#intervals.size) return;
    const unseen = [...this.#intervals].filter(([, intervals]) => !this.#seen.has(intervals));
    const more = unseen.length > 1 ? ` and ${unseen.length - 1} more` : '';
    const message = `--regions names "${unseen[0][0]}"${more}, which the input lacks`;
    if (this.#seen.size > 0) return this.#note(`warning: ${message}`);
    const example = this.#firstName ? `; its first record is "${this.#firstName}"` : '';
    throw new InputError(message + example);
  }
}
