import { DnaIndex } from '@pal/dna';
import { Best } from '@pal/helpers';
import type { CompactManacher, Span } from '@pal/manacher-compact';
import type { ArchiveRecord } from '@pal/serialize';
import { InputError, needsSource } from '../base/input-error';
import { isNucleotides, type Alphabet } from '../read/alphabet';
import { DnaRecord } from './dna-record';
import { hasArms, isCircular, isLoose } from './indexed-record';
import type { Filter, Hit, IndexedRecord, Query } from './indexed-record';
import { KnownPalindromes } from './known-palindromes';
import { Sequence } from './sequence';
import { unknownIn } from './unknown';

/** What is known of the symbols of a sequence. */
export interface Symbols {
  alphabet: Alphabet;
  unknown: Uint32Array;
}

/** A record among proteins is one, however short. Any other is judged by its own letters. */
export function symbolsOf(letters: Uint8Array, others: Alphabet | undefined): Symbols {
  const alphabet = others !== 'protein' && isNucleotides(letters) ? 'nucleotide' : 'protein';
  return { alphabet, unknown: unknownIn(letters, alphabet) };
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
    this.#palindromes = this.#unknown?.length ? new KnownPalindromes(plain, this.#unknown) : plain;
  }

  hits(filter: Filter): Iterable<Hit> {
    if (hasArms(this.mode, filter)) return this.#search().hits(filter);
    if (!isCircular(this, filter)) return this.#palindromes.hits(filter);
    return this.#search().hits({ ...filter, maxLoop: 1 });
  }

  top(k: number, filter: Filter): Hit[] {
    if (hasArms(this.mode, filter)) return this.#search().top(k, filter);
    if (!isCircular(this, filter)) return this.#palindromes.top(k, filter);
    // The search goes by arm, and an odd palindrome beats an even one with the same.
    const last = this.#search()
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
    return this.#search().chanceArm(count, filter);
  }

  pairing(hit: Hit, query: Query): string {
    return isLoose(query) ? this.#search().pairing(hit, query) : '|'.repeat(hit.arm);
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

  #search(): DnaRecord {
    const { name, length, circular } = this;
    if (this.alphabet === 'protein') {
      throw new InputError(
        `"${name}" is protein, and arms, loops, mismatches and circles are for nucleotides: use --min-length`,
      );
    }
    if (!this.hasText) throw needsSource('to search for arms and loops, or across the origin');
    const letters = this.symbols({ start: 0, end: length });
    this.#repeats ??= new DnaRecord(name, DnaIndex.from(letters), { circular, mirror: true });
    return this.#repeats;
  }
}
