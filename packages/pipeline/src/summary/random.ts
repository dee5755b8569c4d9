/** Outputs that are dropped after seeding, so that seeds which differ in one bit give unrelated streams. */
const WARM_UP = 15;
const [FNV_OFFSET, FNV_PRIME] = [0x811c9dc5, 0x01000193];

/** FNV-1a, over the code units of a text. */
export function hashOf(text: string): number {
  let hash = FNV_OFFSET;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), FNV_PRIME);
  return hash;
}

/** Doty-Humphrey's generator sfc32, which gives the same numbers on every machine. */
export class Random {
  /** Three words and a counter. */
  readonly #state = new Int32Array(4);

  /** Starts the stream that three 32-bit numbers choose. */
  seed(a: number, b: number, c: number): this {
    this.#state.set([a, b, c, 1]);
    for (let i = 0; i < WARM_UP; i++) this.word();
    return this;
  }

  /** A whole number from 0 up to `bound`. */
  below(bound: number): number {
    return Math.floor(((this.word() >>> 0) / 2 ** 32) * bound);
  }

  /** 32 random bits. */
  word(): number {
    const state = this.#state;
    const b = state[1];
    const c = state[2];
    const result = (state[0] + b + state[3]++) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + result;
    return result;
  }
}
