/**
 * Reads a text of bytes that is not in memory, through a cache of a few pages.
 *
 * A build reads near its front, except to compare the ends of a long palindrome. The far end is the
 * center less the near end, and neither of those goes back. So the far end too moves a linear distance
 * in all, and the pages that are read add up to a few times the text.
 */
import { checkInteger, readExactly, show, type SymbolReader } from '@pal/helpers';
import { MAX_SYMBOLS } from '@pal/runs';

/** A text of bytes that is read in parts, such as a file. */
export interface TextParts {
  /** The number of bytes. */
  readonly size: number;
  /** Gives the `length` bytes from `offset` on. They are copied, so it may reuse one buffer. */
  read(offset: number, length: number): Uint8Array;
}

/** Bytes in a page, as a shift. Larger pages need fewer calls, and waste more on a far comparison. */
const PAGE_SHIFT = 16;
const PAGE = 1 << PAGE_SHIFT;
const IN_PAGE = PAGE - 1;
const MAX_PAGES = 16;
/** Below this many bytes a loop is quicker than making a view to copy from. */
const BULK_COPY = 48;

/** The bytes from a position to the edge of its page, in steps of 1 or -1. */
function roomInPage(position: number, step: number): number {
  return step > 0 ? PAGE - (position & IN_PAGE) : (position & IN_PAGE) + 1;
}

export class PagedReader implements SymbolReader {
  readonly length: number;
  readonly #parts: TextParts;
  /** The pages by their numbers, from the least recently used. */
  readonly #pages = new Map<number, Uint8Array>();
  #lastNumber = -1;
  #lastPage: Uint8Array = new Uint8Array(0);

  constructor(parts: TextParts) {
    if (typeof parts?.read !== 'function') {
      throw new TypeError(`parts must have size and read, got ${show(parts)}`);
    }
    this.length = parts.size;
    this.#parts = parts;
    checkInteger('size', this.length, 0, MAX_SYMBOLS);
  }

  read(start: number, count: number, out: Uint32Array | Uint8Array): void {
    for (let done = 0; done < count;) {
      const page = this.#pageAt(start + done);
      const from = (start + done) & IN_PAGE;
      const part = Math.min(count - done, PAGE - from);
      if (part >= BULK_COPY) out.set(page.subarray(from, from + part), done);
      else for (let i = 0; i < part; i++) out[done + i] = page[from + i];
      done += part;
    }
  }

  readBytes(start: number, count: number, out: Uint8Array): boolean {
    this.read(start, count, out);
    return true;
  }

  agree(a: number, aStep: number, b: number, bStep: number, limit: number): number {
    let count = 0;
    while (count < limit) {
      const [i, j] = [a + count * aStep, b + count * bStep];
      const stop = Math.min(limit, count + roomInPage(i, aStep), count + roomInPage(j, bStep));
      const [left, right] = [this.#pageAt(i), this.#pageAt(j)];
      for (let x = i & IN_PAGE, y = j & IN_PAGE; count < stop; count++, x += aStep, y += bStep) {
        if (left[x] !== right[y]) return count;
      }
    }
    return count;
  }

  #pageAt(position: number): Uint8Array {
    const number = position >>> PAGE_SHIFT;
    if (number === this.#lastNumber) return this.#lastPage;
    const page = this.#pages.get(number) ?? this.#load(number);
    this.#pages.delete(number);
    this.#pages.set(number, page);
    this.#lastNumber = number;
    return (this.#lastPage = page);
  }

  #load(number: number): Uint8Array {
    const offset = number << PAGE_SHIFT;
    const page = this.#freePage();
    page.set(readExactly(this.#parts, offset, Math.min(PAGE, this.length - offset)));
    return page;
  }

  #freePage(): Uint8Array {
    if (this.#pages.size < MAX_PAGES) return new Uint8Array(Math.min(PAGE, this.length));
    const [[number, page]] = this.#pages;
    this.#pages.delete(number);
    return page;
  }
}
