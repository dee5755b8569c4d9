/**
 * What an index's symbols do not tell of the letters given: whether the fourth base is written U,
 * and the stretches of any other letter than the four bases and N.
 *
 * As bytes it is empty for plain DNA. Otherwise the first byte is 1 for U and 0 for T, and each
 * stretch follows as three LEB128 numbers: the distance from the last one, its length and its letter.
 */
import { checkArray, countWhile, withRoom } from '@pal/helpers';
import { DNA, RNA, type Alphabet } from './alphabet';
import { encode } from './encode';

/** A stretch is its start, its end and its letter. */
const FIELDS = 3;
const LOWER_CASE = 0x20;
const [LETTER_A, LETTER_Z, LETTER_T, LETTER_U] = [0x61, 0x7a, 0x74, 0x75];
const MORE = 0x80;
const NO_STRETCHES = /* @__PURE__ */ new Uint32Array(0);

/** The first T or U decides. */
function alphabetFor(letters: Uint8Array): Alphabet | undefined {
  for (let i = 0; i < letters.length; i++) {
    const letter = letters[i] | LOWER_CASE;
    if (letter === LETTER_T) return DNA;
    if (letter === LETTER_U) return RNA;
  }
  return undefined;
}

export class Spelling {
  #alphabet: Alphabet | undefined;
  #stretches = NO_STRETCHES;
  #size = 0;

  constructor(alphabet?: Alphabet) {
    this.#alphabet = alphabet;
  }

  get alphabet(): Alphabet {
    return this.#alphabet ?? DNA;
  }

  /** Reads the spelling of a sequence of `length` letters. */
  static fromBytes(bytes: Uint8Array, length: number): Spelling {
    checkArray('spelling', bytes, Uint8Array);
    const spelling = new Spelling(bytes[0] === 1 ? RNA : DNA);
    let at = 1;
    const next = (): number => {
      let value = 0;
      for (let scale = 1; at < bytes.length; scale *= MORE) {
        value += (bytes[at] % MORE) * scale;
        if (bytes[at++] < MORE) return value;
      }
      return NaN;
    };
    for (let end = 0; at < bytes.length;) {
      const start = end + next();
      end = start + next();
      const letter = next();
      if (!(end <= length && letter < MORE)) {
        throw new RangeError(
          `spelling must be that of these ${length} bases, but fails at byte ${at}`,
        );
      }
      spelling.#add(start, end, letter);
    }
    return spelling;
  }

  /**
   * Writes the symbols of the next ASCII letters to `out`, which may be `letters`, and keeps what they
   * lose. They stand from an even position `start` on.
   */
  encode(letters: Uint8Array, out: Uint8Array, start: number): void {
    this.#alphabet ??= alphabetFor(letters);
    encode(letters, out, this.alphabet, (at, letter) => {
      const isLower = letter >= LETTER_A && letter <= LETTER_Z;
      this.#add(start + at, start + at + 1, isLower ? letter - LOWER_CASE : letter);
    });
  }

  toBytes(): Uint8Array {
    if (this.alphabet === DNA && this.#size === 0) return new Uint8Array(0);
    let bytes = Uint8Array.of(Number(this.alphabet === RNA));
    let size = 1;
    const put = (value: number): void => {
      bytes = withRoom(bytes, size + 5);
      for (; value >= MORE; value >>>= 7) bytes[size++] = value | MORE;
      bytes[size++] = value;
    };
    let last = 0;
    this.forEachIn(0, Infinity, (start, end, letter) => {
      [start - last, end - start, letter].forEach(put);
      last = end;
    });
    return bytes.slice(0, size);
  }

  /** Visits the stretches that meet `[from, to)`, cut down to it. */
  forEachIn(
    from: number,
    to: number,
    visit: (start: number, end: number, letter: number) => void,
  ): void {
    const stretches = this.#stretches;
    const passed = countWhile(this.#size / FIELDS, (i) => stretches[i * FIELDS + 1] <= from);
    for (let at = passed * FIELDS; at < this.#size && stretches[at] < to; at += FIELDS) {
      visit(Math.max(from, stretches[at]), Math.min(to, stretches[at + 1]), stretches[at + 2]);
    }
  }

  #add(start: number, end: number, letter: number): void {
    const at = this.#size;
    if (at > 0 && this.#stretches[at - 2] === start && this.#stretches[at - 1] === letter) {
      this.#stretches[at - 2] = end;
      return;
    }
    const stretches = (this.#stretches = withRoom(this.#stretches, (this.#size += FIELDS)));
    stretches[at] = start;
    stretches[at + 1] = end;
    stretches[at + 2] = letter;
  }
}
