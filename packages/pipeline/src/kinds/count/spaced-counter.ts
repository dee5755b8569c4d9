/** Counts the sites of DNA around a spacer of one length. Like a loop of `find`, it may hold any symbol. */
import { withRoom } from '@pal/helpers';
import { EVEN_ROOT } from '@pal/tree/internal';
import type { Span } from '@pal/manacher-compact';
import type { SymbolSource } from '../../index/indexed-record';
import type { Code } from './codes';
import { PAIRED, UNKNOWN } from './counted-tree';
import { CHUNK, type Counter, type Progress } from './counter';
import { SiteTrie } from './site-trie';
import { TandemShortcut } from './tandem-shortcut';

/** Chance gives almost no arm so long, so a site that reaches it may lie in a tandem repeat. */
const LONG_ARM = 12;

export class SpacedCounter implements Counter {
  readonly counted: SiteTrie;
  readonly #loop: number;
  readonly #maxLength: number;
  readonly #code: Code;
  readonly #onProgress: Progress;
  /** A chunk of places, with a margin on both sides. */
  #text = new Uint32Array(0);

  constructor(loop: number, maxLength: number, code: Code, onProgress: Progress) {
    this.counted = new SiteTrie(loop);
    this.#loop = loop;
    this.#maxLength = maxLength;
    this.#code = code;
    this.#onProgress = onProgress;
  }

  /** What lies in two neighboring intervals is counted twice, and taken off once. */
  addIntervals(record: SymbolSource, intervals: Span[]): void {
    let reached = 0;
    for (const interval of intervals) {
      const start = Math.max(interval.start, reached - this.#maxLength);
      if (start < reached) this.#add(record, { start, end: reached }, false, -1);
      this.#add(record, { start, end: interval.end }, false, 1);
      reached = interval.end;
    }
  }

  addCircle(record: SymbolSource): void {
    this.#add(record, { start: 0, end: record.length }, true, 1);
  }

  #add(record: SymbolSource, span: Span, isCircle: boolean, weight: number): void {
    const limit = Math.min(this.#maxLength, span.end - span.start);
    if (limit < this.#loop) return;
    const margin = Math.floor((limit - this.#loop) / 2) + 1;
    const width = Math.max(CHUNK, limit);
    const end = isCircle ? span.end : span.end - this.#loop + 1;
    for (let from = span.start; from < end; from += width) {
      const to = Math.min(from + width, end);
      this.#read(record, span, { start: from - margin, end: to + this.#loop + margin }, isCircle);
      this.#countAt({ start: margin, end: margin + to - from }, limit, weight);
      this.#onProgress(record, to);
    }
  }

  /** Fills the text from a range. What lies outside `span` is unknown, or on a circle its other end. */
  #read(record: SymbolSource, span: Span, range: Span, isCircle: boolean): void {
    this.#text = withRoom(this.#text, range.end - range.start);
    this.#text.fill(UNKNOWN, 0, range.end - range.start);
    for (const turn of isCircle ? [-span.end, 0, span.end] : [0]) {
      const start = Math.max(span.start, range.start - turn);
      const end = Math.min(span.end, range.end - turn);
      if (start < end)
        this.#code.write(record, { start, end }, this.#text, start + turn - range.start);
    }
  }

  /** Counts the longest site of at most `limit` symbols around each spacer that starts in a range of the text. */
  #countAt({ start, end }: Span, limit: number, weight: number): void {
    const [trie, text, loop] = [this.counted, this.#text, this.#loop];
    const shortcut = new TandemShortcut(trie.tree, text, loop);
    for (let at = start; at < end; at++) {
      // The places deep inside a gap would swell the count of the bare spacer.
      if (text[at - 1] & text[at] & text[at + loop] & UNKNOWN) continue;
      let node = EVEN_ROOT;
      let arm = 0;
      while (
        2 * arm + loop + 2 <= limit &&
        (text[at - arm - 1] ^ text[at + loop + arm]) === PAIRED
      ) {
        node = trie.child(node, text[at + loop + arm]);
        if (++arm !== LONG_ARM) continue;
        node = shortcut.skipAhead(at, node);
        arm = (trie.tree.lengths[node] - loop) >> 1;
      }
      if (arm >= LONG_ARM) shortcut.remember(at, node);
      if (2 * arm + loop === limit) trie.count(node, UNKNOWN, UNKNOWN, weight);
      else trie.count(node, text[at - arm - 1], text[at + loop + arm], weight);
    }
  }
}
