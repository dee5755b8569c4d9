import {
  checkChoice,
  checkData,
  checkIndex,
  checkInteger,
  checkOptions,
  checkProgress,
  checkRange,
  DRAFT,
  outputFor,
  readerOf,
  show,
  warnOfMisspelledKeys,
  type Drafted,
  type Progress,
  type SymbolReader,
} from '@pal/helpers';
import { MAX_SYMBOLS, type SymbolSequence } from '@pal/runs';
import type { Inspection, QueryStep } from './base/inspection';
import { lengthOf, spanOf, type LayoutName } from './base/layout';
import { PagedReader, type TextParts } from './base/paged-reader';
import { CELL_SHIFT, NO_INTERCEPT, radiusOnSlope } from './base/slopes';
import type { Span } from './base/span';
import {
  buildLayout,
  layoutOf,
  LAYOUTS,
  type AnyLayout,
  type CompactManacherData,
} from './layouts';
import { Draft } from './packed/draft';
import { mark } from './packed/mark';
import { PackedLayout } from './packed/packed-layout';
import { PROBE, type Witness } from './packed/witness';
import { countPalindromes, decodeAll, gather } from './queries/batches';
import { MatchesByStart } from './queries/by-start';
import {
  criteriaOf,
  Matches,
  type Criteria,
  type PalindromeFilter,
  type PalindromeQuery,
} from './queries/matches';
import { largestArray } from './queries/largest-array';
import { PREFIX, Ranges, SUFFIX } from './queries/ranges';

/** How to build an index. */
export interface BuildOptions {
  /** `packed`, the default, is the fastest, `replay` the smallest, and `paper` the published one. */
  layout?: LayoutName | undefined;
  /** Gets the share of the work done, rising to 1. If it throws, the build stops. */
  onProgress?: ((fraction: number) => void) | undefined;
}

const BUILD_KEYS = ['layout', 'onProgress'];

/** A progress function that never goes back, though a stage may be abandoned and another begun. */
function rising(onProgress: Progress | undefined): Progress {
  checkProgress(onProgress);
  let done = 0;
  return (fraction) => onProgress?.((done = Math.max(done, fraction)));
}

function transferred(): TypeError {
  return new TypeError(
    'this index has lost its buffers, which it shares with toData(), to a transfer: post the data without a transfer list to keep using it',
  );
}

/**
 * Every maximal palindrome of a text, in a few bits a symbol. It is immutable, builds in linear
 * time, reads any center in constant time, and keeps no reference to the text.
 *
 * Positions are 0-based and half-open. The palindrome `[start, end)` has the center `start + end`,
 * so n symbols have the centers 0 to 2n. Its radius is half its length, rounded down.
 *
 * The symbols of a string are its code points, whereas `slice` counts an emoji as two. So cut the
 * array of its code points to get the string of a span.
 *
 * @example
 * const index = CompactManacher.from('xabacabay');
 * index.radius(9); // 3
 * index.longest(); // { start: 1, end: 8 }
 *
 * const text = '😀😀xabay';
 * const { start, end } = CompactManacher.from(text).longest();
 * [...text].slice(start, end).join(''); // 'aba'
 */
export class CompactManacher {
  /** The number of symbols in the text. */
  readonly length: number;
  /** How the index is stored. */
  readonly layout: LayoutName;
  readonly #stored: AnyLayout;
  /** The layout's main array. It is never empty, unless its buffer has been transferred. */
  readonly #sentinel: ArrayLike<number>;
  // Those of a `packed` layout, one load nearer to `radius`.
  readonly #witness: Witness | undefined;
  readonly #slopes: Int32Array | undefined;
  #builtRanges: Ranges | undefined;

  private constructor(layout: AnyLayout) {
    this.length = layout.length;
    this.layout = layout.name;
    this.#stored = layout;
    this.#witness = layout.name === 'packed' ? layout.witness : undefined;
    this.#slopes = layout.name === 'packed' ? layout.slopes : undefined;
    this.#sentinel = this.#witness?.planes.words ?? largestArray(layout.toData());
  }

  /** Indexes a text of up to 2^30 − 1 symbols. A string counts in code points. */
  static from(text: SymbolSequence, options: BuildOptions = {}): CompactManacher {
    return CompactManacher.#build(readerOf(text), options);
  }

  /**
   * Indexes bytes that are read in parts, as from a file, and holds only 1 MB of them at a time. It gives
   * the same index as `from`. A part may be asked for more than once, and in any order.
   *
   * @example
   * const bytes = new TextEncoder().encode('xabacabay');
   * const read = (offset, length) => bytes.subarray(offset, offset + length);
   * CompactManacher.fromParts({ size: bytes.length, read }).longest(); // { start: 1, end: 8 }
   */
  static fromParts(parts: TextParts, options: BuildOptions = {}): CompactManacher {
    return CompactManacher.#build(new PagedReader(parts), options);
  }

  static #build(text: SymbolReader, options: BuildOptions): CompactManacher {
    checkOptions(options);
    warnOfMisspelledKeys(options, BUILD_KEYS);
    const { layout = 'packed' } = options;
    checkChoice('layout', layout, LAYOUTS);
    const progress = rising(options.onProgress);
    const built = buildLayout(layout, text, progress);
    progress(1);
    return new CompactManacher(built);
  }

  /**
   * Takes a text of the symbols below `colors` in parts, for a `packed` index that will not be saved.
   *
   * @internal
   */
  static [DRAFT](colors: number, room: number): Drafted<CompactManacher> {
    const draft = new Draft(colors, room);
    const index = (): CompactManacher =>
      new CompactManacher(PackedLayout.around(draft.length, draft.finish()));
    return Object.assign(draft, { index });
  }

  /** Rebuilds an index around the arrays of `toData`, without copying them. */
  static fromData(data: CompactManacherData): CompactManacher {
    checkData(data, 'CompactManacher');
    checkChoice('layout', data.layout, LAYOUTS);
    checkIndex('length', data.length, MAX_SYMBOLS);
    return new CompactManacher(layoutOf(data));
  }

  /**
   * The index as plain data, less what range queries have built. The arrays are shared with the
   * index, so do not write to them. `postMessage(index.toData())` copies them, which is safe. If
   * their buffers are transferred instead, this index is left empty and its queries throw.
   */
  toData(): CompactManacherData {
    return this.#layout().toData();
  }

  /** The bytes of every buffer kept. */
  get byteLength(): number {
    return Object.values(this.sizes()).reduce((sum, bytes) => sum + bytes);
  }

  /**
   * `byteLength` by part. `packed` has `planes` and `tents`; `replay` has `tokens`, `directory`,
   * `tables` and `tents`; `paper` has `sparse`, `periods`, `runs` and `locator`. `ranges` is what
   * range queries have built so far, up to 0.11 bits a symbol.
   */
  sizes(): Record<string, number> {
    return { ...this.#stored.sizes(), ranges: this.#builtRanges?.byteLength ?? 0 };
  }

  /** The radius of the maximal palindrome at a center. */
  radius(center: number): number {
    checkIndex('center', center, 2 * this.length);
    const slopes = this.#slopes;
    if (slopes !== undefined) {
      const intercept = slopes[center >>> CELL_SHIFT];
      if (intercept !== NO_INTERCEPT) return radiusOnSlope(intercept, center);
    }
    const witness = this.#witness;
    if (witness !== undefined) {
      if (witness.stopsAtOnce(center)) return 0;
      const probed = witness.probe(center);
      if (probed < PROBE) return probed;
    }
    return this.#layout().radius(center);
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
    gather(this.#layout(), centers, radii);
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
    return decodeAll(this.#layout(), fromCenter, toCenter, outputFor(toCenter - fromCenter, out));
  }

  /** The longest palindrome inside `[start, end)`, maximal or not, and the leftmost on ties. */
  longest(start: number = 0, end: number = this.length): Span {
    checkRange(start, end, this.length);
    return this.#ranges().longest(start, end);
  }

  /** The longest palindrome that starts at `start` and ends by `end`. */
  longestPrefix(start: number = 0, end: number = this.length): Span {
    checkRange(start, end, this.length);
    return this.#ranges().affix(start, end, PREFIX);
  }

  /** The longest palindrome that ends at `end` and starts no sooner than `start`. */
  longestSuffix(start: number = 0, end: number = this.length): Span {
    checkRange(start, end, this.length);
    return this.#ranges().affix(start, end, SUFFIX);
  }

  /** Yields the maximal palindromes that pass a filter, lazily. */
  palindromes(query: PalindromeQuery = {}): IterableIterator<Span> {
    const criteria = criteriaOf(query, this.length);
    const { order = 'center' } = query;
    checkChoice('order', order, ['center', 'start']);
    const matches = this.#matches(criteria);
    return this.#each(order === 'center' ? matches : new MatchesByStart(matches));
  }

  /**
   * The k longest maximal palindromes that pass a filter: longest first, then leftmost. A k of
   * `Infinity` gives them all.
   */
  top(k: number, filter: PalindromeFilter = {}): Span[] {
    if (k !== Infinity) checkInteger('k', k, 0, Infinity);
    return this.#matches(criteriaOf(filter, this.length)).top(k);
  }

  /** How many nonempty substrings inside `[start, end)`, counted by position, are palindromes. */
  count(start: number = 0, end: number = this.length): bigint {
    checkRange(start, end, this.length);
    return countPalindromes(this.#layout(), start, end);
  }

  /** Whether `symbols` works: it does in a `packed` index of at most 8 distinct symbols. */
  get holdsText(): boolean {
    const witness = this.#witness;
    return witness !== undefined && (witness.alphabet.length > 0 || this.length === 0);
  }

  /** Reads the symbols `[start, end)` back, into `out` if given. Throws unless the index `holdsText`. */
  symbols(start: number = 0, end: number = this.length, out?: Uint32Array): Uint32Array {
    checkRange(start, end, this.length);
    const witness = this.#text();
    return witness.unpack(start, end, witness.alphabet, outputFor(end - start, out));
  }

  /**
   * Where a symbol occurs in `[start, end)`, as words of 32 bits: bit i, counted from the lowest, says
   * whether it is at `start + i`. They go into `out` if given. Throws unless the index `holdsText`.
   *
   * @example
   * CompactManacher.from('abaa').occurrences(0x61)[0].toString(2); // '1101'
   */
  occurrences(
    symbol: number,
    start: number = 0,
    end: number = this.length,
    out?: Uint32Array,
  ): Uint32Array {
    checkInteger('symbol', symbol, 0, 2 ** 32 - 1);
    checkRange(start, end, this.length);
    const witness = this.#text();
    const words = outputFor((end - start + 31) >>> 5, out);
    return mark(witness.planes, witness.alphabet.indexOf(symbol), start, end, words);
  }

  /** The steps that `radius(center)` takes, recorded as it takes them. The last is the answer. */
  explain(center: number): QueryStep[] {
    checkIndex('center', center, 2 * this.length);
    const steps: QueryStep[] = [];
    const radius = this.#layout().radius(center, steps);
    return [...steps, { kind: 'answer', radius, ...spanOf(center, lengthOf(center, radius)) }];
  }

  /** The parts of the layout, decoded, over the symbols `[start, end)`. */
  inspect(start: number = 0, end: number = this.length): Inspection {
    checkRange(start, end, this.length);
    return this.#layout().inspect(start, end);
  }

  /**
   * The layout, so long as it has its arrays. Without them a probe settles nothing, so `radius`
   * comes here too. Not a getter, since V8 calls a private one through its runtime.
   */
  #layout(): AnyLayout {
    this.#checkAttached();
    return this.#stored;
  }

  /** The witness, if it is the text itself. */
  #text(): Witness {
    this.#checkAttached();
    if (this.#witness !== undefined && this.holdsText) return this.#witness;
    throw new TypeError('only a packed index of at most 8 distinct symbols holds its text');
  }

  #checkAttached(): void {
    if (this.#sentinel.length === 0) throw transferred();
  }

  #ranges(): Ranges {
    const layout = this.#layout();
    return (this.#builtRanges ??= new Ranges(layout));
  }

  #matches(criteria: Criteria): Matches {
    return new Matches(this.#layout(), this.#ranges(), criteria);
  }

  *#each(matches: Matches | MatchesByStart): Generator<Span> {
    for (;;) {
      this.#checkAttached();
      const span = matches.next();
      if (span === undefined) return;
      yield span;
    }
  }
}
