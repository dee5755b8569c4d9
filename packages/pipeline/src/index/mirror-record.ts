import { DnaIndex } from '@pal/dna';
import type { Kernel } from '@pal/driver';
import type { CompactManacher, PackedIndexData, Span } from '@pal/manacher-compact';
import type { ArchiveRecord } from '@pal/serialize';
import { InputError, needsSource } from '../base/input-error';
import { isNucleotides, sureAlphabetOf, type Alphabet } from '../read/alphabet';
import { DnaRecord } from './dna-record';
import type { Hit, IndexedRecord, Rules } from './indexed-record';
import { KnownPalindromes } from './known-palindromes';
import { mixesTAndU, Sequence, withoutU } from './sequence';
import { indexText } from './text-records';
import { unknownIn } from './unknown';

/** What is known of the symbols of a sequence. */
export interface Symbols {
  alphabet: Alphabet;
  unknown: Uint32Array;
}

/** A record that could be either is what the others in its file are. */
export function symbolsOf(letters: Uint8Array, others: Alphabet | undefined): Symbols {
  const alphabet =
    sureAlphabetOf(letters) ?? others ?? (isNucleotides(letters) ? 'nucleotide' : 'protein');
  return { alphabet, unknown: unknownIn(letters, alphabet) };
}

/** The same record with T for U if it has both, which its own index takes for different letters. */
function withOneFourthBase(plain: IndexedRecord): IndexedRecord {
  const { name, length, index, hasText } = plain;
  const letters = (): Uint8Array => plain.symbols({ start: 0, end: length }) as Uint8Array;
  const used = index.holdsText ? (index.toData() as PackedIndexData).witness.alphabet : undefined;
  if (!hasText || !mixesTAndU(used ?? letters())) return plain;
  return indexText(name, 'mirror', withoutU(letters()), {});
}

/**
 * A record in mode `mirror`. Its palindromes come from its index. Its `bases` have an index of their
 * own, which is built when they are first asked for.
 */
export class MirrorRecord extends Sequence implements IndexedRecord {
  readonly mode = 'mirror';
  readonly index: CompactManacher;
  readonly hasText: boolean;
  readonly alphabet: Alphabet | undefined;
  readonly #plain: IndexedRecord;
  readonly #unknown: Uint32Array | undefined;
  readonly #known: KnownPalindromes;
  #dna: DnaRecord | undefined;

  /** `plain` takes every symbol to match itself. `symbols` is absent if nothing tells of them. */
  constructor(plain: IndexedRecord, symbols: Symbols | undefined, circular: boolean = false) {
    // A protein may be marked circular after the genome that it comes from.
    super(plain.name, plain.length, circular && symbols?.alphabet !== 'protein');
    this.index = plain.index;
    this.hasText = plain.hasText;
    this.alphabet = symbols?.alphabet;
    this.#plain = plain;
    this.#unknown = symbols?.unknown;
    const base = this.alphabet === 'nucleotide' ? withOneFourthBase(plain) : plain;
    this.#known = new KnownPalindromes(base, this.#unknown ?? new Uint32Array(0));
  }

  palindromes(): Kernel {
    return this.#known.palindromes();
  }

  bases(rules: Rules): DnaIndex {
    return this.#asDna(rules).bases(rules);
  }

  longest(range: Span): Hit {
    return this.#known.longest(range);
  }

  isPalindrome(range: Span): boolean {
    return this.#known.isPalindrome(range);
  }

  at(center: number): Hit {
    return this.#plain.at(center);
  }

  pairing(hit: Hit, rules: Rules): string {
    return hit.mismatches === undefined
      ? '|'.repeat(hit.arm)
      : this.#asDna(rules).pairing(hit, rules);
  }

  slice(start: number, end: number): string {
    const { length } = this;
    if (end <= length) return this.#plain.slice(start, end);
    const before = this.#plain.slice(Math.min(start, length), length);
    return before + this.#plain.slice(Math.max(0, start - length), end - length);
  }

  symbols(range: Span): Uint8Array {
    return this.#plain.symbols(range) as Uint8Array;
  }

  remarks(): Partial<ArchiveRecord> {
    return { alphabet: this.alphabet, unknown: this.#unknown, circular: this.circular };
  }

  #asDna({ iupac }: Rules): DnaRecord {
    const { name, length, circular } = this;
    const letters = this.symbols({ start: 0, end: length });
    // Asking for ambiguity codes says what a record is that could be either.
    if (this.alphabet === 'protein' && !(iupac && this.hasText && !sureAlphabetOf(letters))) {
      throw new InputError(
        `"${name}" is protein, and arms, loops, mismatches and circles are for nucleotides: use --min-length`,
      );
    }
    if (!this.hasText) throw needsSource('to search for arms and loops, or across the origin');
    this.#dna ??= new DnaRecord(name, DnaIndex.from(letters), { circular, mirror: true });
    return this.#dna;
  }
}
