import { listHits, PLAN, topHits, type Plan } from '@pal/driver';
import {
  checkInteger,
  checkOptions,
  checkProgress,
  checkRange,
  classOf,
  DRAFT,
  show,
  warnOfMisspelledKeys,
  type Drafted,
} from '@pal/helpers';
import { CompactManacher, type BuildOptions } from '@pal/manacher-compact';
import { settleAlign, type AlignFilter } from './align/options';
import { alignedArms, alignPlan, type AlignedRepeat, type AlignPlan } from './align/plan';
import { SYMBOL_COUNT } from './bases/alphabet';
import { asciiOf, isSequence } from './bases/ascii';
import { lettersOf, stringOf, type Bases } from './bases/bases';
import { checkAlike, checkBases, hasUnpaired } from './bases/checks';
import { checkMask, maskOf } from './bases/mask';
import { warnOfSpaces } from './bases/spaces';
import { Spelling } from './bases/spelling';
import { applyFilters, filtersIn } from './filters/apply';
import type { FilterInput } from './filters/filter';
import { refuseWholeFile } from './formats/whole-file';
import { checkSwitch } from './options/check';
import { checkPairing } from './options/shared';
import { Chance } from './repeats/chance';
import { REPEAT_KEYS, settle, type RepeatFilter } from './repeats/options';
import { markOf, rulesOf } from './repeats/stems/pairing';
import { repeatOf, type InvertedRepeat } from './repeats/repeat';
import { repeatPlan, stemArms } from './repeats/plan';

const DEFAULT_ARM = 4;
const PLAIN_DNA = /* @__PURE__ */ new Spelling();

/** How to index DNA. */
export interface DnaBuildOptions extends BuildOptions {
  /** Use a `Uint8Array` sequence as working space, which destroys it and saves a byte a base. */
  overwrite?: boolean | undefined;
  /** The `mask` that a parser gave with the sequence. By default it is where the sequence is lower case. */
  mask?: Uint32Array | undefined;
}

/** What was saved beside an index. */
export interface SavedSpelling {
  /** The `spelling` of the `DnaIndex`. It may be left out if that was empty. */
  spelling?: Uint8Array | undefined;
  /** Its `mask`, which only `maxMasked` needs. */
  mask?: Uint32Array | undefined;
}

const BUILD_KEYS = ['layout', 'onProgress', 'overwrite', 'mask'];
const SAVED_KEYS = ['spelling', 'mask'];

/** The symbols of a sequence, and what they do not tell of its letters. */
interface Encoded {
  symbols: Uint8Array;
  spelling: Spelling;
  mask: Uint32Array;
}

function encoded(sequence: string | Uint8Array, options: DnaBuildOptions = {}): Encoded {
  const letters = asciiOf(sequence);
  const { overwrite, mask = maskOf(letters) } = options;
  checkMask(mask, letters.length);
  const symbols = overwrite || letters !== sequence ? letters : new Uint8Array(letters.length);
  const spelling = new Spelling();
  spelling.encode(letters, symbols, 0);
  return { symbols, spelling, mask };
}

/** Refuses options that a build would, before a sequence is overwritten. */
function checkBuildOptions({ layout, onProgress }: BuildOptions): void {
  if (layout !== undefined && layout !== 'packed') CompactManacher.from('', { layout });
  checkProgress(onProgress);
}

/**
 * The reverse-complement palindromes and inverted repeats of a DNA sequence, in about 2 bits a base.
 * Case matters only to `maxMasked`, U pairs as T does, and any other letter pairs with nothing unless a search
 * asks for `iupac`.
 *
 * @example
 * const dna = DnaIndex.from('ttGAATTCtt');
 * dna.longest(); // { start: 2, end: 8, arm: 3, loop: 0 }
 */
export class DnaIndex {
  /** The number of bases. */
  readonly length: number;
  /** The index to save. Its even centers are the sequence's, and its odd ones mean nothing. */
  readonly index: CompactManacher;
  /**
   * The start and the end of each stretch that was in lower case, to save beside `index`. It is
   * undefined if the index was wrapped without it.
   */
  readonly mask: Uint32Array | undefined;
  /** A `packed` index to read the bases from: `index` itself, if it is one. */
  readonly #text: CompactManacher | undefined;
  /** Absent if the index came without it. */
  readonly #spelling: Spelling | undefined;

  private constructor(
    index: CompactManacher,
    { spelling, mask }: Partial<Encoded>,
    text?: CompactManacher,
  ) {
    this.length = index.length;
    this.index = index;
    this.mask = mask;
    this.#spelling = spelling;
    this.#text = index.holdsText ? index : text;
  }

  /** Indexes a sequence of letters. A whole file is refused: read it with a parser, such as `parseFasta`. */
  static from(sequence: string | Uint8Array, options: DnaBuildOptions = {}): DnaIndex {
    checkOptions(options);
    warnOfMisspelledKeys(options, BUILD_KEYS);
    checkBuildOptions(options);
    if (isSequence(sequence)) refuseWholeFile(sequence);
    const { symbols, ...rest } = encoded(sequence, options);
    warnOfSpaces(rest.spelling, symbols.length);
    const { layout, onProgress } = options;
    const index = CompactManacher.from(symbols, { layout, onProgress });
    return new DnaIndex(index, rest, index.holdsText ? index : CompactManacher.from(symbols));
  }

  /**
   * Takes the letters of a sequence in parts, and indexes them without ever holding them all. It starts
   * with room for `room` of them.
   *
   * @internal
   */
  static [DRAFT](room: number = 0): Drafted<DnaIndex> {
    const [symbols, spelling] = [CompactManacher[DRAFT](SYMBOL_COUNT, room), new Spelling()];
    const draft = {
      length: 0,
      add(letters: Uint8Array): void {
        spelling.encode(letters, letters, symbols.length);
        symbols.add(letters);
        draft.length = symbols.length;
      },
      index: () => new DnaIndex(symbols.index(), { spelling }),
    };
    return draft;
  }

  /**
   * Wraps the `index` of an earlier `DnaIndex`. A `packed` one holds its bases, and needs only
   * `{ spelling }` to know U and the ambiguity codes. The other layouts need the sequence again to
   * read it or to search with anything but arm lengths. It is compared at a sample of centers.
   */
  static fromIndex(
    index: CompactManacher,
    sequence?: string | Uint8Array | SavedSpelling,
  ): DnaIndex {
    if (typeof index?.holdsText !== 'boolean')
      throw new TypeError(`index must be a CompactManacher, got ${show(index)}`);
    checkBases(index);
    if (sequence === undefined) return new DnaIndex(index, {});
    if (classOf(sequence) === 'Object') {
      warnOfMisspelledKeys(sequence as SavedSpelling, SAVED_KEYS);
      const { spelling: bytes, mask } = sequence as SavedSpelling;
      if (mask !== undefined) checkMask(mask, index.length);
      const spelling = bytes ? Spelling.fromBytes(bytes, index.length) : PLAIN_DNA;
      return new DnaIndex(index, { spelling, mask });
    }
    const { symbols, ...rest } = encoded(sequence as string | Uint8Array);
    if (symbols.length !== index.length) {
      throw new RangeError(
        `sequence must have the length indexed, ${index.length}, got ${symbols.length}`,
      );
    }
    const text = CompactManacher.from(symbols);
    checkAlike(index, text);
    return new DnaIndex(index, rest, text);
  }

  /** Whether the bases can be read back, as `sequence`, `letters` and most searches must. */
  get holdsSequence(): boolean {
    return this.#text !== undefined;
  }

  /**
   * What to save beside `index` to keep the letters other than A, C, G, T and N. It is empty if
   * there are none, and undefined if the index was wrapped without it.
   */
  get spelling(): Uint8Array | undefined {
    return this.#spelling?.toBytes();
  }

  /** The bases `[start, end)` in upper case, with T for U and N for any other letter. */
  sequence(start: number = 0, end: number = this.length): string {
    checkRange(start, end, this.length);
    return start === end ? '' : stringOf(lettersOf(this.#bases(PLAIN_DNA), start, end));
  }

  /**
   * The letters `[start, end)` as they were given, in upper case. An `end` past the length goes on
   * from the first letter, as a repeat on a circle does. With no `spelling` this is `sequence`.
   */
  letters(start: number = 0, end: number = this.length): string {
    return stringOf(this.letterBytes(start, end));
  }

  /** The same as ASCII bytes, which can be longer than a string. */
  letterBytes(start: number = 0, end: number = this.length): Uint8Array {
    checkInteger('start', start, 0, this.length);
    checkInteger('end', end, start, start + this.length);
    return lettersOf(this.#bases(), start, end);
  }

  /** The arm of the longest palindrome at a center. An odd center, on a base, has none. */
  radius(center: number): number {
    const radius = this.index.radius(center);
    return center % 2 === 0 ? radius : 0;
  }

  /** Whether the bases `[start, end)` are their own reverse complement. */
  isPalindrome(start: number, end: number): boolean {
    return this.index.isPalindrome(start, end) && (end - start) % 2 === 0;
  }

  /** The longest palindrome inside `[start, end)`, maximal or not, and the leftmost on ties. */
  longest(start: number = 0, end: number = this.length): InvertedRepeat {
    const [best = { start, end: start }] = this.index.top(1, {
      start,
      end,
      clip: true,
      parity: 'even',
    });
    return repeatOf(best.start, best.end, 0);
  }

  /**
   * Yields each maximal repeat once, by start and then end. Its stem begins and ends with a match,
   * has at most `maxMismatches`, and lies in no longer such stem around the same center.
   *
   * @example
   * const dna = DnaIndex.from('GACTGCaaaGCTGTC');
   * [...dna.invertedRepeats({ minArm: 6, maxLoop: 3, maxMismatches: 1 })];
   * // [{ start: 0, end: 15, arm: 6, loop: 3, mismatches: 1 }]
   */
  invertedRepeats(filter: RepeatFilter = {}): IterableIterator<InvertedRepeat> {
    const plan = this.#plan(filter, DEFAULT_ARM);
    return listHits(plan, plan.hitOf);
  }

  /**
   * Yields the repeats whose arms align with mismatches and gaps, by start and then end. None has
   * most of both arms inside a better one. The search is exhaustive up to a span of 3,000, and uses seeds beyond it.
   * It needs WebAssembly.
   *
   * @example
   * const dna = DnaIndex.from('GATTACAGGCTTAGCaaaaGCTAAGCACTGTAATC');
   * const [hit] = dna.alignedRepeats({ minScore: 30 });
   * [hit.leftEnd, hit.rightStart, hit.score, hit.cigar]; // [15, 19, 33, '8=1D7=']
   */
  alignedRepeats(filter: AlignFilter = {}): IterableIterator<AlignedRepeat> {
    const plan = this.#alignPlan(filter);
    return listHits(plan, plan.hitOf);
  }

  /** The k repeats with the longest arms, leftmost first on ties. `minArm` defaults to 1. */
  top(k: number, filter: RepeatFilter = {}): InvertedRepeat[] {
    if (k !== Infinity) checkInteger('k', k, 0, Infinity);
    settle(filter, this.length, 1);
    if (k === 0) return [];
    const plan = this.#plan(filter, 1);
    return Array.from(topHits(plan, k), plan.hitOf);
  }

  /**
   * A mark for each pair of a repeat that `filter` found, outermost first: `|` for a match, `:` for a
   * wobble pair or a match of ambiguity codes, and a space for a mismatch.
   *
   * @example
   * const dna = DnaIndex.from('GGCTGCaaaGCTGTC');
   * dna.pairing({ start: 0, end: 15, arm: 6, loop: 3 }, { wobble: true }); // '|:| ||'
   */
  pairing(repeat: InvertedRepeat, filter: RepeatFilter = {}): string {
    const [rules, iupac] = [checkPairing(filter), checkSwitch('iupac', filter.iupac)];
    warnOfMisspelledKeys(filter, REPEAT_KEYS);
    const { start, end, arm, strand } = repeat;
    const letters = this.letterBytes(start, end);
    checkInteger('arm', arm, 0, letters.length >>> 1);
    const [rule] = rulesOf(strand === '-' ? { ...rules, strand: 'minus' } : rules);
    const marks = letters.subarray(0, arm);
    for (let i = 0; i < arm; i++)
      marks[i] = markOf(rule, iupac, letters[i], letters[letters.length - 1 - i]);
    return stringOf(marks);
  }

  /**
   * The least `minArm`, from that of `filter` or else 1 up, at which it would find at most `count`
   * repeats in random bases of this length and composition. Shorter arms are mostly chance.
   */
  chanceArm(count: number, filter: RepeatFilter = {}): number {
    checkInteger('count', count, 0, Infinity);
    return new Chance(this.#text && this.#bases(), settle(filter, this.length, 1)).armFor(count);
  }

  /**
   * The plan of a search, for the pipeline to run on threads. `filter` must be plain data. The mask
   * comes apart from the bases, as it does from a parser.
   *
   * @internal
   */
  [PLAN](kind: 'repeats', filter: RepeatFilter, mask?: Uint32Array): Plan<InvertedRepeat>;
  /** @internal */
  [PLAN](kind: 'aligned', filter: AlignFilter, mask?: Uint32Array): AlignPlan;
  [PLAN](
    kind: 'repeats' | 'aligned',
    filter: RepeatFilter & AlignFilter,
    mask?: Uint32Array,
  ): Plan<unknown> {
    const plan = kind === 'aligned' ? this.#alignPlan(filter, mask) : this.#plan(filter, 1, mask);
    const text = this.#text;
    const data = (): unknown => ({
      kind,
      filter,
      mask,
      bases: text?.toData(),
      spelling: this.spelling,
    });
    if (text) plan.payload = { bytes: this.length / 4, data };
    return plan;
  }

  #alignPlan(filter: AlignFilter, mask?: Uint32Array): AlignPlan {
    const settings = settleAlign(filter, this.length);
    const plan = alignPlan(this.#bases(), settings);
    return applyFilters(plan, filter, alignedArms, () => this.#filterInput(filter, mask));
  }

  #plan(filter: RepeatFilter, defaultArm: number, mask?: Uint32Array): Plan<InvertedRepeat> {
    const settings = settle(filter, this.length, defaultArm);
    const bases = settings.plain ? undefined : this.#bases();
    if (bases && settings.iupac && this.#spelling === undefined && hasUnpaired(bases.text)) {
      throw new TypeError(
        'iupac needs the ambiguity codes: pass the sequence or { spelling } to fromIndex',
      );
    }
    const plan = repeatPlan(this.index, bases, settings);
    return applyFilters(plan, filter, stemArms, () => this.#filterInput(filter, mask));
  }

  #filterInput(filter: RepeatFilter, mask: Uint32Array | undefined = this.mask): FilterInput {
    const filters = filtersIn(filter).map(([each]) => each);
    if (mask === undefined && filters.some(({ needsMask }) => needsMask))
      throw new TypeError('this search needs the mask: pass the sequence or { mask } to fromIndex');
    const bases = filters.some(({ needsBases }) => needsBases) ? this.#bases() : undefined;
    const { circular = false, iupac } = filter;
    const letters = (start: number, end: number): Uint8Array =>
      lettersOf(bases as Bases, start, end);
    return { length: this.length, circular, iupac, mask, letters };
  }

  #bases(spelling: Spelling = this.#spelling ?? PLAIN_DNA): Bases {
    if (this.#text === undefined) {
      throw new TypeError(
        `a ${this.index.layout} index does not hold its bases: pass the sequence to fromIndex`,
      );
    }
    return { text: this.#text, spelling };
  }
}
