/**
 * The planes that a search reads. Most stems are short, so a piece gets the planes around it alone.
 * Those of the whole range are made only if a stem reaches their edge.
 */
import type { Limits, Piece } from '@pal/driver';
import type { Bases } from '../bases/bases';
import type { Settings } from './options';
import { PADDING, Planes } from './stems/planes';

/** The bases beyond a piece and its loops that its planes have. No seed or counter reads as far. */
const HALO = 1 << 12;
/** Planes go on for at least this many loops, so that narrow pieces share them. */
const MIN_LOOPS = 4;

function holds(planes: Planes | undefined, from: number, to: number): planes is Planes {
  return (
    planes !== undefined && planes.origin + PADDING <= from && planes.origin + planes.end >= to
  );
}

export class Windows {
  readonly #bases: Bases;
  readonly #settings: Settings;
  #near: Planes | undefined;
  #whole: Planes | undefined;

  constructor(bases: Bases, settings: Settings) {
    this.#bases = bases;
    this.#settings = settings;
  }

  near(piece: Piece, maxLoop: number): Planes {
    const from = this.#first(piece, piece.from - maxLoop - HALO);
    const to = this.#last(piece, piece.to + HALO);
    if (holds(this.#whole, from, to)) return this.#whole;
    if (holds(this.#near, from, to)) return this.#near;
    const ahead = this.#last(piece, piece.from + MIN_LOOPS * maxLoop + HALO);
    return (this.#near = this.#planes(from, Math.max(to, ahead)));
  }

  whole(limits: Limits): Planes {
    const [from, to] = [this.#first(limits, -Infinity), this.#last(limits, Infinity)];
    return holds(this.#whole, from, to) ? this.#whole : (this.#whole = this.#planes(from, to));
  }

  /** Whether some planes show enough around a stem to tell that it ends at `start` and `end`. */
  settle(planes: Planes, limits: Limits, start: number, end: number): boolean {
    const margin = this.#margin;
    return holds(planes, this.#first(limits, start - margin), this.#last(limits, end + margin));
  }

  /** A stem that goes on has its next match within this many pairs. */
  get #margin(): number {
    return this.#settings.maxMismatches + 1;
  }

  /** The nearest position to one wanted that can matter within the limits. A circle has no ends. */
  #first({ start }: Limits, wanted: number): number {
    return Math.max(wanted, start - this.#margin, this.#settings.circular ? -Infinity : 0);
  }

  #last({ end }: Limits, wanted: number): number {
    const { length } = this.#bases.text;
    return Math.min(wanted, end + this.#margin, this.#settings.circular ? Infinity : length);
  }

  #planes(from: number, to: number): Planes {
    return new Planes(this.#bases, from, to, this.#settings.iupac);
  }
}
