/**
 * The `replay` layout: what Manacher's algorithm learned from the text, and tents for the radii from
 * 32 up. All that the algorithm learns is its **pivots**, the palindromes that end further right
 * than any with an earlier center. Every other radius follows from a mirror image:
 *
 *     text     x a b a c a b a y
 *     pivots     [---]              center 5: 6 centers outside the start, growing by 1
 *                [-----------]      center 9: 2 centers outside the last, growing by 3
 *     query            ^ . ^        center 13 mirrors center 5, so its radius is 1
 *
 * A block of 256 symbols stores its pivots as Huffman-coded tokens, and a query replays one block up
 * to its center: at most 320 pivots, and as many mirror images. Prose takes about half a bit a symbol
 * and DNA under 2. docs/layouts.md has the worst case.
 */
import { bytesIn, type Progress, type SymbolReader } from '@pal/helpers';
import { DecodingCursor } from '../base/decoding-cursor';
import type { QueryStep, ReplayInspection } from '../base/inspection';
import { roomAt, type Cursor, type Layout } from '../base/layout';
import {
  checkTents,
  hasTentsNear,
  listTents,
  LONG_RADIUS,
  tentAt,
  tentRadius,
  type TentsData,
} from '../tents/tents';
import {
  BLOCK_CENTERS,
  BLOCK_SHIFT,
  blockCount,
  checkTokens,
  originOf,
  WINDOW_CENTERS,
  type TokensData,
} from './blocks';
import { buildReplay } from './build';
import { fillRadii, greatestRadius, mirroredRadius, pivotBefore, RADII } from './mirror';
import { readPivots } from './read-pivots';
import { describeBlock, listTokens } from './views';

/** A `replay` index as plain data. */
export interface ReplayIndexData {
  type: 'CompactManacher';
  layout: 'replay';
  length: number;
  tokens: TokensData;
  tents: TentsData;
}

/**
 * The block last read, and its number of pivots if it was read to the end, or else -1. A second
 * query in a row in one block reads it all, so a walk over neighboring centers reads each block once.
 */
const LAST_READ = { reader: /* @__PURE__ */ Symbol(), block: 0, count: -1 };

export class ReplayLayout implements Layout {
  readonly name = 'replay';
  readonly length: number;
  readonly #tokens: TokensData;
  readonly #tents: TentsData;
  /** Stands for this index in `LAST_READ`, which must not keep it alive. */
  readonly #reader = Symbol();

  private constructor(length: number, tokens: TokensData, tents: TentsData) {
    this.length = length;
    this.#tokens = tokens;
    this.#tents = tents;
  }

  static build(text: SymbolReader, progress: Progress): ReplayLayout {
    const { tokens, tents } = buildReplay(text, progress);
    return new ReplayLayout(text.length, tokens, tents);
  }

  static fromData({ length, tokens, tents }: ReplayIndexData): ReplayLayout {
    return new ReplayLayout(length, checkTokens(tokens, length), checkTents(tents, length));
  }

  toData(): ReplayIndexData {
    const [tokens, tents] = [{ ...this.#tokens }, { ...this.#tents }];
    return { type: 'CompactManacher', layout: 'replay', length: this.length, tokens, tents };
  }

  sizes(): Record<string, number> {
    const { words, supers, blocks, contexts, tables } = this.#tokens;
    return {
      tokens: words.byteLength,
      directory: supers.byteLength + blocks.byteLength,
      tables: contexts.byteLength + tables.byteLength,
      tents: bytesIn(this.#tents),
    };
  }

  radius(center: number, trace?: QueryStep[]): number {
    const block = center >>> BLOCK_SHIFT;
    const origin = originOf(block);
    const inWindow = center - 2 * origin;
    const pivot =
      trace === undefined && this.#wasLastRead(block)
        ? pivotBefore(inWindow, this.#readAll(block))
        : this.#readUpTo(block, inWindow);
    if (trace !== undefined) this.#traceReading(block, pivot, trace);
    const radius = mirroredRadius(inWindow, pivot, origin, trace);
    if (radius === LONG_RADIUS)
      trace?.push({ kind: 'tent', ...tentAt(this.#tents, center), replay: true });
    return this.#settle(center, radius);
  }

  radii(centers: Int32Array, count: number, out: Uint32Array, at: number): void {
    for (let i = 0; i < count; i++) out[at + i] = this.radius(centers[i]);
  }

  decode(from: number, to: number, out: Uint32Array): void {
    for (let first = from; first < to;) {
      const block = first >>> BLOCK_SHIFT;
      const stop = Math.min(to, (block + 1) * BLOCK_CENTERS);
      const offset = 2 * originOf(block);
      const hasLong = fillRadii(this.#readAll(block));
      out.set(RADII.subarray(first - offset, stop - offset), first - from);
      if (
        hasLong ||
        Math.min(roomAt(first, this.length), roomAt(stop, this.length)) < LONG_RADIUS
      ) {
        for (let at = first; at < stop; at++) out[at - from] = this.#settle(at, out[at - from]);
      }
      first = stop;
    }
  }

  cursor(parities: number): Cursor {
    return new DecodingCursor(this, parities, {
      centers: BLOCK_CENTERS,
      mayHold: (center, minLength) => this.#mayHold(center, minLength >>> 1),
    });
  }

  inspect(start: number, end: number): ReplayInspection {
    const blocks = [];
    for (let block = (2 * start) >>> BLOCK_SHIFT; block < blockCount(end); block++) {
      const tokens = listTokens(this.#tokens, block, this.#readAll(block));
      blocks.push({ ...describeBlock(this.#tokens, block, this.length), tokens });
    }
    return {
      layout: 'replay',
      coding: this.#tokens.tables.length > 0 ? 'huffman' : 'unary',
      blocks,
      tentRadius: LONG_RADIUS,
      tents: listTents(this.#tents, 2 * start, 2 * end),
    };
  }

  /** The true radius at a center, from the one that the tokens give. */
  #settle(center: number, radius: number): number {
    const whole = radius < LONG_RADIUS ? radius : tentRadius(this.#tents, center);
    // Only forged data can reach past the text.
    return Math.min(whole, roomAt(center, this.length));
  }

  /** Whether the block of a center may have a radius that large. */
  #mayHold(center: number, radius: number): boolean {
    if (radius >= LONG_RADIUS) return hasTentsNear(this.#tents, center);
    return radius <= 1 || greatestRadius(this.#readAll(center >>> BLOCK_SHIFT)) >= radius;
  }

  #wasLastRead(block: number): boolean {
    return LAST_READ.block === block && LAST_READ.reader === this.#reader;
  }

  #readUpTo(block: number, center: number): number {
    LAST_READ.reader = this.#reader;
    LAST_READ.block = block;
    LAST_READ.count = -1;
    return readPivots(this.#tokens, block, center);
  }

  #readAll(block: number): number {
    if (!this.#wasLastRead(block) || LAST_READ.count < 0) {
      LAST_READ.count = this.#readUpTo(block, WINDOW_CENTERS);
    }
    return LAST_READ.count;
  }

  #traceReading(block: number, pivots: number, trace: QueryStep[]): void {
    trace.push({ kind: 'block', ...describeBlock(this.#tokens, block, this.length) });
    listTokens(this.#tokens, block, pivots).forEach((token, index) =>
      trace.push({ kind: 'token', block, index, ...token }),
    );
  }
}
