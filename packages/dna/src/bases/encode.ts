/** Turns letters into symbols. */
import { FIRST_ADDRESS, sharedKernel, type SharedKernel } from '@pal/helpers';
import { EXCEPTION, type Alphabet } from './alphabet';
import code from './encode.as.ts?wasm';

/** Letters that the kernel takes at a time. It is even, so a letter's place keeps its parity. */
const BLOCK = 1 << 15;
/** Fewer letters take longer to copy to the kernel and back than to look up. */
const MIN_VECTORED = 96;

const LETTERS = FIRST_ADDRESS;
const SYMBOLS = LETTERS + BLOCK;
const OTHERS = SYMBOLS + BLOCK;
const TABLES = OTHERS + 2 * BLOCK;

interface Functions {
  encode(from: number, count: number, to: number, tables: number, list: number): number;
}

const kernel = /* @__PURE__ */ sharedKernel<Functions>(code, TABLES + 3 * 16);

/** Hears of a letter that its symbol does not give back. */
type OnException = (position: number, letter: number) => void;

function symbolOf(letter: number, at: number, alphabet: Alphabet, tell: OnException): number {
  const symbol = (at & 1 ? alphabet.atOdd : alphabet.atEven)[letter];
  if (symbol & EXCEPTION) tell(at, letter);
  return symbol & ~EXCEPTION;
}

/** Leaves the symbols of a block, which starts at the position `start`, at `SYMBOLS`. */
function encodeBlock(
  { bytes, encode }: SharedKernel<Functions>,
  block: Uint8Array,
  start: number,
  alphabet: Alphabet,
  tell: OnException,
): void {
  bytes.set(alphabet.byNibble, TABLES);
  bytes.set(block, LETTERS);
  const others = encode(LETTERS, block.length, SYMBOLS, TABLES, OTHERS);
  for (let i = 0; i < others; i++) {
    const at = bytes[OTHERS + 2 * i] | (bytes[OTHERS + 2 * i + 1] << 8);
    if (at < block.length) bytes[SYMBOLS + at] = symbolOf(block[at], start + at, alphabet, tell);
  }
}

/** Writes the symbols of ASCII letters to `out`, which may be `letters`, and tells of each exception. */
export function encode(
  letters: Uint8Array,
  out: Uint8Array,
  alphabet: Alphabet,
  tell: OnException,
): void {
  const { length } = letters;
  const wasm = length < MIN_VECTORED ? undefined : kernel();
  if (wasm === undefined) {
    for (let at = 0; at < length; at++) out[at] = symbolOf(letters[at], at, alphabet, tell);
    return;
  }
  for (let start = 0; start < length; start += BLOCK) {
    const block = length > BLOCK ? letters.subarray(start, start + BLOCK) : letters;
    encodeBlock(wasm, block, start, alphabet, tell);
    out.set(wasm.bytes.subarray(SYMBOLS, SYMBOLS + block.length), start);
  }
}
