/** A slot holds the two halves of a name's hash, and then its number. */
const SLOT = 3;
const FIRST_BITS = 8;
/** The share of slots that may be taken. */
const MAX_LOAD = 0.75;

function scramble(hash: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
}

/**
 * A number for each of very many names, in 16 to 32 bytes a name however long it is. It keeps only
 * a 64-bit hash, so among 100 million names the odds that any two are taken for one are 1 in 3,700.
 */
export class NameTable {
  #bits = FIRST_BITS;
  #slots = new Int32Array(SLOT << FIRST_BITS);
  #size = 0;

  /** Gives a name the number `value`, which is not 0, unless it has one. Returns that one, or 0. */
  add(name: string, value: number): number {
    const at = this.#find(name);
    const old = this.#slots[at + 2];
    if (old === 0) this.#fill(at, value);
    return old;
  }

  /** Changes the number of a name that has one. */
  set(name: string, value: number): void {
    const at = this.#find(name);
    this.#slots[at + 2] = value;
  }

  #find(name: string): number {
    let high = name.length;
    let low = 0;
    for (let i = 0; i < name.length; i++) {
      high = Math.imul(high ^ name.charCodeAt(i), 0x9e3779b1);
      high ^= high >>> 15;
      low = Math.imul(low + high, 0x27d4eb2f);
      low ^= low >>> 13;
    }
    return this.#slotOf(scramble(high), low);
  }

  /** Where a hash is, or else the free slot that it has been written to. */
  #slotOf(high: number, low: number): number {
    const slots = this.#slots;
    // The top bits place a hash, so growing writes the new slots in order.
    let at = SLOT * (high >>> (32 - this.#bits));
    while (slots[at + 2] !== 0 && (slots[at] !== high || slots[at + 1] !== low))
      at = at + SLOT < slots.length ? at + SLOT : 0;
    slots[at] = high;
    slots[at + 1] = low;
    return at;
  }

  #fill(at: number, value: number): void {
    const old = this.#slots;
    old[at + 2] = value;
    if (++this.#size * SLOT <= MAX_LOAD * old.length) return;
    this.#bits++;
    const slots = (this.#slots = new Int32Array(2 * old.length));
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + 2] !== 0) slots[this.#slotOf(old[from], old[from + 1]) + 2] = old[from + 2];
    }
  }
}
