import type { DnaIndex, InvertedRepeat, RepeatFilter } from '@pal/dna';
import type { CompactManacher, Span } from '@pal/manacher-compact';
import { fingerprint, type ArchiveRecord } from '@pal/serialize';
import { InputError, needsSource } from '../base/input-error';
import type { Mode } from '../base/modes';
import { emptyHit, isCircular } from './indexed-record';
import type { Filter, Hit, IndexedRecord, Query } from './indexed-record';
import { Sequence } from './sequence';

const LETTER_N = 0x4e;

export interface DnaRecordOptions {
  circular?: boolean;
  /** Search for mirror repeats. */
  mirror?: boolean;
  /** The fingerprint of the letters given, if the index may have lost some of them. */
  expected?: string;
}

function hitOf({ start, end, arm, loop, mismatches, strand }: InvertedRepeat): Hit {
  const length = end - start;
  return mismatches === undefined
    ? { start, end, length, arm, loop }
    : { start, end, length, arm, loop, mismatches, strand };
}

/** A record in mode `dna`, or the repeats with arms of one in mode `mirror`. */
export class DnaRecord extends Sequence implements IndexedRecord {
  readonly mode: Mode;
  readonly alphabet = 'nucleotide';
  readonly index: CompactManacher;
  readonly hasText: boolean;
  readonly #dna: DnaIndex;
  #expected: string | undefined;

  constructor(name: string, dna: DnaIndex, options: DnaRecordOptions = {}) {
    super(name, dna.length, options.circular);
    this.mode = options.mirror ? 'mirror' : 'dna';
    this.index = dna.index;
    this.hasText = dna.holdsSequence;
    this.#dna = dna;
    this.#expected = options.expected;
  }

  *hits(filter: Filter): Generator<Hit> {
    for (const repeat of this.#dna.invertedRepeats(this.#settle(filter))) yield hitOf(repeat);
  }

  top(k: number, filter: Filter): Hit[] {
    return this.#dna.top(k, this.#settle(filter)).map(hitOf);
  }

  longest(range: Span & Pick<Query, 'circular'>): Hit {
    const { start, end, circular } = range;
    if (end - start < this.length || !isCircular(this, range))
      return hitOf(this.#dna.longest(start, end));
    return this.top(1, { start, end, circular })[0] ?? emptyHit(start);
  }

  isPalindrome({ start, end }: Span): boolean {
    return this.#dna.isPalindrome(start, end);
  }

  at(center: number): Hit {
    const arm = this.#dna.radius(center);
    return hitOf({ start: (center >>> 1) - arm, end: (center >>> 1) + arm, arm, loop: 0 });
  }

  chanceArm(count: number, filter: Filter): number {
    return this.#dna.chanceArm(count, this.#settle(filter));
  }

  pairing(hit: Hit, { wobble, strand, iupac }: Query): string {
    return this.#dna.pairing(hit, { wobble, strand, iupac, mirror: this.mode === 'mirror' });
  }

  slice(start: number, end: number): string {
    const turn = start > this.length ? this.length : 0;
    return this.#dna.letters(start - turn, end - turn);
  }

  symbols({ start, end }: Span): Uint8Array {
    return this.#dna.letterBytes(start, end);
  }

  remarks(): Partial<ArchiveRecord> {
    return { spelling: this.#dna.spelling, circular: this.circular };
  }

  #settle(filter: Filter): RepeatFilter {
    const { minArm = 1, maxLoop, maxMismatches, wobble, iupac } = filter;
    const circular = isCircular(this, filter);
    if (!this.hasText) {
      if (maxLoop) throw needsSource('to search with loops');
      if (maxMismatches || wobble || iupac) throw needsSource('to search for imperfect repeats');
      if (circular) throw needsSource('to search across the origin, or add --no-circular');
    }
    if (iupac) this.#checkCodes();
    return { ...filter, minArm, circular, mirror: this.mode === 'mirror' };
  }

  /** An index that was saved without its spelling has N for each ambiguity code. */
  #checkCodes(): void {
    if (this.#expected === undefined) return;
    const letters = this.#dna.letterBytes();
    if (letters.includes(LETTER_N) && fingerprint(letters) !== this.#expected) {
      throw new InputError(
        `this index has N for the ambiguity codes of "${this.name}": give --source for --iupac, or build it again`,
      );
    }
    this.#expected = undefined;
  }
}
