import type { Span } from '@pal/manacher-compact';
import type { Mode } from '../base/modes';
import type { RecordView, SymbolSource } from './indexed-record';

const [LETTER_T, LETTER_U] = [0x54, 0x55];
const ASCII = /* @__PURE__ */ new TextDecoder();

export function mixesTAndU(letters: Uint8Array | Uint32Array): boolean {
  return letters.includes(LETTER_U) && letters.includes(LETTER_T);
}

/** The letters themselves if they have no U, or else a copy with T for it. */
export function withoutU(letters: Uint8Array): Uint8Array {
  if (!letters.includes(LETTER_U)) return letters;
  return letters.map((letter) => (letter === LETTER_U ? LETTER_T : letter));
}

/** What all sequences share: each place is a symbol, and there are no lines. */
export abstract class Sequence implements RecordView {
  abstract readonly mode: Mode;
  abstract readonly hasText: boolean;
  readonly name: string;
  readonly length: number;
  readonly circular: boolean;
  mask: Uint32Array | undefined;

  constructor(name: string, length: number, circular: boolean = false) {
    this.name = name;
    this.length = length;
    this.circular = circular;
  }

  abstract slice(start: number, end: number): string;

  toSymbols(range: Span): Span {
    return range;
  }

  toPlaces(range: Span): Span {
    return range;
  }

  placeOf(): undefined {
    return undefined;
  }
}

/** A record of DNA as it was read, with no index. */
export class Unindexed extends Sequence implements SymbolSource {
  readonly mode = 'dna';
  readonly alphabet = 'nucleotide';
  readonly hasText = true;
  readonly #letters: Uint8Array;

  constructor(name: string, letters: Uint8Array, circular?: boolean) {
    super(name, letters.length, circular);
    this.#letters = letters;
  }

  slice(start: number, end: number): string {
    return ASCII.decode(this.#letters.subarray(start, end));
  }

  symbols({ start, end }: Span): Uint8Array {
    return this.#letters.subarray(start, end);
  }
}
