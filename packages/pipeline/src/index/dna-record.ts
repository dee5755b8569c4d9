import type { DnaIndex, InvertedRepeat } from '@pal/dna';
import type { CompactManacher, Span } from '@pal/manacher-compact';
import { fingerprint, type ArchiveRecord } from '@pal/serialize';
import { InputError } from '../base/input-error';
import type { Mode } from '../base/modes';
import type { Hit, IndexedRecord, Rules } from './indexed-record';
import { Sequence } from './sequence';

const LETTER_N = 0x4e;

export interface DnaRecordOptions {
  circular?: boolean;
  /** Search for mirror repeats. */
  mirror?: boolean;
  /** The fingerprint of the letters given, if the index may have lost some of them. */
  expected?: string;
}

function hitOf(repeat: InvertedRepeat): Hit {
  return { ...repeat, length: repeat.end - repeat.start };
}

/** A record in mode `dna`, or the bases of one in mode `mirror`. */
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

  bases({ iupac }: Rules): DnaIndex {
    if (iupac && this.hasText) this.#checkCodes();
    return this.#dna;
  }

  longest({ start, end }: Span): Hit {
    return hitOf(this.#dna.longest(start, end));
  }

  isPalindrome({ start, end }: Span): boolean {
    return this.#dna.isPalindrome(start, end);
  }

  at(center: number): Hit {
    const arm = this.#dna.radius(center);
    return hitOf({ start: (center >>> 1) - arm, end: (center >>> 1) + arm, arm, loop: 0 });
  }

  pairing(hit: Hit, { wobble, strand, iupac }: Rules): string {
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
