/** Gives the symbols of every record the same numbers, and spells those numbers again. */
import { symbolsOf } from '@pal/helpers';
import type { Span } from '@pal/manacher-compact';
import type { Mode } from '../../base/modes';
import type { SymbolSource } from '../../index/indexed-record';
import { IS_UNKNOWN } from '../../index/unknown';
import type { Alphabet } from '../../read/alphabet';
import { UNKNOWN } from './counted-tree';

export interface Code {
  /** Writes a range of a record's symbols to `out`, from `at` on. */
  write(record: SymbolSource, range: Span, out: Uint32Array, at: number): void;
  spell(symbol: number): string;
}

const [LETTER_T, LETTER_U] = [0x54, 0x55];
/** `SymbolText` numbers the clusters of several code points from here, afresh for each text. */
const FIRST_CLUSTER = 0x110000;

function tableOf(symbolOf: (letter: number) => number): Uint32Array {
  return Uint32Array.from({ length: 256 }, (_, letter) => symbolOf(letter));
}

function translate(letters: Uint8Array, table: Uint32Array, out: Uint32Array, at: number): void {
  for (let i = 0; i < letters.length; i++) out[at + i] = table[letters[i]];
}

/** T and U are one base, which is spelled U only if all that was read is RNA. */
class FourthBase {
  #mayBeRna = true;
  #hasU = false;

  get letter(): string {
    return this.#hasU && this.#mayBeRna ? 'U' : 'T';
  }

  read(letters: Uint8Array, alphabet: Alphabet): void {
    this.#mayBeRna &&= alphabet === 'nucleotide' && !letters.includes(LETTER_T);
    if (this.#mayBeRna) this.#hasU ||= letters.includes(LETTER_U);
  }
}

/** A, C, G and T as 0 to 3. */
class BaseCode implements Code {
  readonly #fourth = new FourthBase();
  readonly #table = tableOf((letter) => {
    const base = 'ACGT'.indexOf(String.fromCharCode(letter).replace('U', 'T'));
    return base < 0 ? UNKNOWN : base;
  });

  write(record: SymbolSource, range: Span, out: Uint32Array, at: number): void {
    const letters = record.symbols(range) as Uint8Array;
    this.#fourth.read(letters, 'nucleotide');
    translate(letters, this.#table, out, at);
  }

  spell(base: number): string {
    return base === UNKNOWN ? 'N' : ('ACG'[base] ?? this.#fourth.letter);
  }
}

/** The letters of a sequence, with a mark on the unknown ones. */
class LetterCode implements Code {
  readonly #fourth = new FourthBase();
  readonly #tables = {
    nucleotide: tableOf((letter) =>
      letter === LETTER_U ? LETTER_T : letter | (IS_UNKNOWN.nucleotide[letter] * UNKNOWN),
    ),
    protein: tableOf((letter) => letter | (IS_UNKNOWN.protein[letter] * UNKNOWN)),
  };

  write(record: SymbolSource, range: Span, out: Uint32Array, at: number): void {
    const { alphabet = 'protein' } = record;
    const letters = record.symbols(range) as Uint8Array;
    this.#fourth.read(letters, alphabet);
    translate(letters, this.#tables[alphabet], out, at);
  }

  spell(symbol: number): string {
    return symbol === LETTER_T ? this.#fourth.letter : String.fromCharCode(symbol & ~UNKNOWN);
  }
}

/** Code points, folded letters or bytes, as they are. */
class PlainCode implements Code {
  write(record: SymbolSource, range: Span, out: Uint32Array, at: number): void {
    out.set(symbolsOf(record.symbols(range)), at);
  }

  spell(symbol: number): string {
    return String.fromCodePoint(symbol);
  }
}

class GraphemeCode extends PlainCode {
  readonly #clusters: string[] = [];
  readonly #numbers = new Map<string, number>();

  override write(record: SymbolSource, range: Span, out: Uint32Array, at: number): void {
    super.write(record, range, out, at);
    const renumbered = new Map<number, number>();
    for (let symbol = range.start; symbol < range.end; symbol++, at++) {
      if (out[at] < FIRST_CLUSTER) continue;
      const number = renumbered.get(out[at]) ?? this.#numberOf(record, symbol);
      renumbered.set(out[at], number);
      out[at] = number;
    }
  }

  override spell(symbol: number): string {
    return symbol < FIRST_CLUSTER ? super.spell(symbol) : this.#clusters[symbol - FIRST_CLUSTER];
  }

  #numberOf(record: SymbolSource, symbol: number): number {
    const { start, end } = record.toPlaces({ start: symbol, end: symbol + 1 });
    const cluster = record.slice(start, end);
    const number = this.#numbers.get(cluster) ?? FIRST_CLUSTER + this.#clusters.push(cluster) - 1;
    this.#numbers.set(cluster, number);
    return number;
  }
}

export function codeOf(mode: Mode): Code {
  if (mode === 'dna') return new BaseCode();
  if (mode === 'mirror') return new LetterCode();
  return mode === 'graphemes' ? new GraphemeCode() : new PlainCode();
}
