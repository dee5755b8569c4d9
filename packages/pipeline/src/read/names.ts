import { InputError } from '../base/input-error';
import { NameTable } from './name-table';
import { fewWarnings, type Note } from './notes';

/** Gives each record a name of its own, and never lets one that it made up pass for a real one. */
export class Namer {
  /** For a real name its last suffix, from 1. For one made up, minus the place of its record. */
  readonly #names = new NameTable();
  readonly #warn: Note;
  #place = 0;

  constructor(note: Note) {
    this.#warn = fewWarnings(note);
  }

  /** The name of the next record. `given` is empty if it has none. */
  next(given: string, hasHeader: boolean): string {
    const wanted = given || (hasHeader ? `unnamed_${this.#place + 1}` : 'sequence');
    return this.take(wanted, given === '');
  }

  /** The same for a record that wants a name, which may itself be made up. */
  take(wanted: string, isMadeUp: boolean = false): string {
    const place = ++this.#place;
    const taken = this.#names.add(wanted, isMadeUp ? -place : 1);
    if (taken === 0) return wanted;
    if (taken < 0 && !isMadeUp) {
      throw new InputError(
        `record ${place} is named "${wanted}", which was made up for record ${-taken}: give each record a name of its own`,
      );
    }
    let name;
    let suffix = Math.max(1, taken);
    do name = `${wanted}_${++suffix}`;
    while (this.#names.add(name, -place) !== 0);
    if (taken > 0) this.#names.set(wanted, suffix);
    this.#warn(`duplicate name "${wanted}": record ${place} is called "${name}"`);
    return name;
  }
}
