import {
  checkChoice,
  checkData,
  checkIndex,
  checkInteger,
  checkOptions,
  checkRange,
  inStartOrder,
  outputFor,
  readerOf,
  show,
} from '@pal/helpers';
import { MAX_SYMBOLS, type SymbolSequence } from '@pal/runs';
import type { Inspection, QueryStep } from './base/inspection';
import { lengthOf, spanOf, type LayoutName, type Progress } from './base/layout';
import type { Span } from './base/span';
import {
  buildLayout,
  layoutOf,
  LAYOUTS,
  type AnyLayout,
  type CompactManacherData,
} from './layouts';
import type { Witness } from './packed/witness';
import { countPalindromes, decodeAll, gather } from './queries/batches';
import { Matches, type PalindromeFilter, type PalindromeQuery } from './queries/matches';
import { PREFIX, Ranges, SUFFIX } from './queries/ranges';

/** How to build an index. */
export interface BuildOptions {
  /** `packed`, the default, is smaller and faster. `paper` is the published structure. */
  layout?: LayoutName;
  /** Gets the share of the work done, rising to 1. If it throws, the build stops. */
  onProgress?: (fraction: number) => void;
}

/** A progress function that never goes back, though a stage may be abandoned and another begun. */
function rising(onProgress: Progress | undefined): Progress {
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw new TypeError(`onProgress must be a function, got ${show(onProgress)}`);
  }
  let done = 0;
  return (fraction) => onProgress?.((done = Math.max(done, fraction)));
}

/**
 * Every maximal palindrome of a text, in a few bits a symbol. It is immutable, builds in linear
 * time, reads any center in constant time, and keeps no reference to the text.
 *
 * Positions are 0-based and half-open. The palindrome `[start, end)` has the center `start + end`,
 * so n symbols have the centers 0 to 2n. Its radius is half its length, rounded down.
 *
 * @example
 * const index = CompactManacher.from('xabacabay');
 * index.radius(9); // 3
 * index.longest(); // { start: 1, end: 8 }
 */
export class CompactManacher {
  /** The number of symbols in the text. */
  readonly length: number;
  /** How the index is stored. */
  readonly layout: LayoutName;
  readonly #layout: AnyLayout;
  /** That of a `packed` layout, one load nearer to `radius`. */
  readonly #witness: Witness | undefined;
  #builtRanges: Ranges | undefined;

  private constructor(layout: AnyLayout) {
    this.length = layout.length;
    this.layout = layout.name;
    this.#layout = layout;
    this.#witness = layout.name === 'packed' ? layout.witness : undefined;
  }

  /** Indexes a text of up to 2^30 − 1 symbols. A string counts in code points. */
  static from(text: SymbolSequence, options: BuildOptions = {}): CompactManacher {
    checkOptions(options);
    const { layout = 'packed' } = options;
    checkChoice('layout', layout, LAYOUTS);
    const progress = rising(options.onProgress);
    const built = buildLayout(layout, readerOf(text), progress);
    progress(1);
    return new CompactManacher(built);
  }

  /** Rebuilds an index around the arrays of `toData`, without copying them. */
  static fromData(data: CompactManacherData): CompactManacher {
    checkData(data, 'CompactManacher');
    checkChoice('layout', data.layout, LAYOUTS);
    checkIndex('length', data.length, MAX_SYMBOLS);
    return new CompactManacher(layoutOf(data));
  }

  /** The index's own arrays, not copies. What range queries have built is left out. */
  toData(): CompactManacherData {
    return this.#layout.toData();
  }

  /** The bytes of every buffer kept. */
  get byteLength(): number {
    return Object.values(this.sizes()).reduce((sum, bytes) => sum + bytes);
  }

  /**
   * `byteLength` by part: `planes` and `tents`, or `sparse`, `periods`, `runs` and `locator`.
   * `ranges` is what range queries have built so far, up to 0.11 bits a symbol.
   */
  sizes(): Record<string, number> {
    return { ...this.#layout.sizes(), ranges: this.#builtRanges?.byteLength ?? 0 };
  }

  /** The radius of the maximal palindrome at a center. */
  radius(center: number): number {
    checkIndex('center', center, 2 * this.length);
    const witness = this.#witness;
    return witness !== undefined && witness.stopsAtOnce(center) ? 0 : this.#layout.radius(center);
  }

  /** The length of the maximal palindrome at a center. */
  lengthAt(center: number): number {
    return lengthOf(center, this.radius(center));
  }

  /** The maximal palindrome at a center. */
  palindromeAt(center: number): Span {
    return spanOf(center, this.lengthAt(center));
  }

  /** Whether the symbols `[start, end)` are a palindrome. The empty range is one. */
  isPalindrome(start: number, end: number): boolean {
    checkRange(start, end, this.length);
    return this.lengthAt(start + end) >= end - start;
  }

  /** The radii at many centers, in `out` if it is given. */
  radii(centers: ArrayLike<number>, out?: Uint32Array): Uint32Array {
    if (!Array.isArray(centers) && !ArrayBuffer.isView(centers)) {
      throw new TypeError(`centers must be an array or a typed array, got ${show(centers)}`);
    }
    const radii = outputFor(centers.length, out);
    gather(this.#layout, centers, radii);
    return radii;
  }

  /** The plain Manacher array, or its part for the centers `[fromCenter, toCenter)`, in `out` if given. */
  toArray(
    fromCenter: number = 0,
    toCenter: number = 2 * this.length + 1,
    out?: Uint32Array,
  ): Uint32Array {
    checkIndex('fromCenter', fromCenter, 2 * this.length + 1);
    checkInteger('toCenter', toCenter, fromCenter, 2 * this.length + 1);
    return decodeAll(this.#layout, fromCenter, toCenter, outputFor(toCenter - fromCenter, out));
  }

  /** The longest palindrome inside `[start, end)`, maximal or not, and the leftmost on ties. */
  longest(start: number = 0, end: number = this.length): Span {
    checkRange(start, end, this.length);
    return this.#ranges.longest(start, end);
  }

  /** The longest palindrome that starts at `start` and ends by `end`. */
  longestPrefix(start: number = 0, end: number = this.length): Span {
    checkRange(start, end, this.length);
    return this.#ranges.affix(start, end, PREFIX);
  }

  /** The longest palindrome that ends at `end` and starts no sooner than `start`. */
  longestSuffix(start: number = 0, end: number = this.length): Span {
    checkRange(start, end, this.length);
    return this.#ranges.affix(start, end, SUFFIX);
  }

  /** Yields the maximal palindromes that pass a filter, lazily. */
  palindromes(query: PalindromeQuery = {}): IterableIterator<Span> {
    const matches = new Matches(this.#layout, this.#ranges, query);
    const { order = 'center', ...filter } = query;
    checkChoice('order', order, ['center', 'start']);
    if (order === 'center') return matches[Symbol.iterator]();
    const search = (minArm: number): Matches => {
      const minLength = Math.max(matches.minLength, 2 * minArm);
      return new Matches(this.#layout, this.#ranges, { ...filter, minLength });
    };
    return inStartOrder(search, 0, (start, end) => ({ start, end }));
  }

  /** The k longest maximal palindromes that pass a filter: longest first, then leftmost. */
  top(k: number, filter: PalindromeFilter = {}): Span[] {
    checkInteger('k', k, 0, Infinity);
    return new Matches(this.#layout, this.#ranges, filter).top(k);
  }

  /** How many nonempty substrings, counted by position, are palindromes. */
  count(): bigint {
    return countPalindromes(this.#layout);
  }

  /** Whether `symbols` works: it does in a `packed` index of at most 8 distinct symbols. */
  get holdsText(): boolean {
    const witness = this.#witness;
    return witness !== undefined && (witness.alphabet.length > 0 || this.length === 0);
  }

  /** Reads the symbols `[start, end)` back, into `out` if given. Throws unless the index `holdsText`. */
  symbols(start: number = 0, end: number = this.length, out?: Uint32Array): Uint32Array {
    checkRange(start, end, this.length);
    const witness = this.#witness;
    if (witness === undefined || !this.holdsText) {
      throw new TypeError('only a packed index of at most 8 distinct symbols holds its text');
    }
    return witness.paint(start, end, witness.alphabet, outputFor(end - start, out));
  }

  /** The steps that `radius(center)` takes, recorded as it takes them. The last is the answer. */
  explain(center: number): QueryStep[] {
    checkIndex('center', center, 2 * this.length);
    const steps: QueryStep[] = [];
    const radius = this.#layout.radius(center, steps);
    return [...steps, { kind: 'answer', radius, ...spanOf(center, lengthOf(center, radius)) }];
  }

  /** The parts of the layout, decoded, over the symbols `[start, end)`. */
  inspect(start: number = 0, end: number = this.length): Inspection {
    checkRange(start, end, this.length);
    return this.#layout.inspect(start, end);
  }

  get #ranges(): Ranges {
    return (this.#builtRanges ??= new Ranges(this.#layout));
  }
}
