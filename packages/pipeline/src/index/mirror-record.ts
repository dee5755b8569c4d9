import { DnaIndex } from '@pal/dna';
import { Best } from '@pal/helpers';
import type { CompactManacher, PackedIndexData, Span } from '@pal/manacher-compact';
import type { ArchiveRecord } from '@pal/serialize';
import { InputError, needsSource } from '../base/input-error';
import { isNucleotides, sureAlphabetOf, type Alphabet } from '../read/alphabet';
import { DnaRecord } from './dna-record';
import { hasArms, isCircular, isLoose } from './indexed-record';
import type { Filter, Hit, IndexedRecord, Query } from './indexed-record';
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
 * A record in mode `mirror`. Plain palindromes come from its index. Arms, loops and circles take the
 * search of DNA, on an index of its own that is built when it is first needed.
 */
export class MirrorRecord extends Sequence implements IndexedRecord {
  readonly mode = 'mirror';
  readonly index: CompactManacher;
  readonly hasText: boolean;
  readonly alphabet: Alphabet | undefined;
  readonly #plain: IndexedRecord;
  readonly #unknown: Uint32Array | undefined;
  readonly #palindromes: KnownPalindromes | IndexedRecord;
  #repeats: DnaRecord | undefined;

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
    this.#palindromes = this.#unknown?.length ? new KnownPalindromes(base, this.#unknown) : base;
  }

  hits(filter: Filter): Iterable<Hit> {
    if (hasArms(this.mode, filter)) return this.#search(filter).hits(filter);
    if (!isCircular(this, filter)) return this.#palindromes.hits(filter);
    return this.#search(filter).hits({ ...filter, maxLoop: 1 });
  }

  top(k: number, filter: Filter): Hit[] {
    if (hasArms(this.mode, filter)) return this.#search(filter).top(k, filter);
    if (!isCircular(this, filter)) return this.#palindromes.top(k, filter);
    // The search goes by arm, and an odd palindrome beats an even one with the same.
    const last = this.#search(filter)
      .top(k, { ...filter, maxLoop: 1 })
      .at(-1);
    const best = new Best<Hit>(k, (hit) => hit.length);
    const minLength = Math.max(filter.minLength ?? 0, 2 * (last?.arm ?? 0));
    for (const hit of last ? this.hits({ ...filter, minLength }) : []) best.add(hit);
    return best.trim();
  }

  longest(range: Span & Pick<Query, 'circular'>): Hit {
    const { start, end, circular } = range;
    const crosses = end - start === this.length && isCircular(this, range);
    const [best] = crosses ? this.top(1, { start, end, circular }) : [];
    return best ?? this.#palindromes.longest(range);
  }

  isPalindrome(range: Span): boolean {
    return this.#palindromes.isPalindrome(range);
  }

  at(center: number): Hit {
    return this.#plain.at(center);
  }

  chanceArm(count: number, filter: Filter): number {
    return this.#search(filter).chanceArm(count, filter);
  }

  pairing(hit: Hit, query: Query): string {
    return isLoose(query) ? this.#search(query).pairing(hit, query) : '|'.repeat(hit.arm);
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

  #search({ iupac }: Query): DnaRecord {
    const { name, length, circular } = this;
    const letters = this.symbols({ start: 0, end: length });
    // Asking for ambiguity codes says what a record is that could be either.
    if (this.alphabet === 'protein' && !(iupac && this.hasText && !sureAlphabetOf(letters))) {
      throw new InputError(
        `"${name}" is protein, and arms, loops, mismatches and circles are for nucleotides: use --min-length`,
      );
    }
    if (!this.hasText) throw needsSource('to search for arms and loops, or across the origin');
    this.#repeats ??= new DnaRecord(name, DnaIndex.from(letters), { circular, mirror: true });
    return this.#repeats;
  }
}
