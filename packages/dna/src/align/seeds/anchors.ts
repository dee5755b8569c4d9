/**
 * Finds where to align. An *anchor* is the outermost pair of a segment whose chain makes the least
 * score plausible. `anchors.as.ts` does the work.
 */
import { instantiate, reserve, withRoom, type WasmKernel } from '@pal/helpers';
import { NEAR_SPAN, type Table } from '../base/candidate';
import type { Globals } from '../base/load';
import { partnerOf, type Scoring } from '../base/scoring';
import { loadSweep, SWEEP_BYTES } from '../sweep/near';
import code from './anchors.as.ts?wasm';
import { IN_ARRAYS, STRONG_MATCHES, type Effort } from './effort';

interface Kernel extends WasmKernel, Globals<'BATCH' | 'top' | 'bases' | 'pairScores' | 'anchors'> {
  freeFrom(address: number): void;
  planSegments(match: number, strong: number): void;
  planAnchors(maxSpan: number, minLoop: number, near: number, segment: number, gap: number): void;
  planTile(length: number, from: number, weight: number, maxSpan: number): void;
  planSample(share: number, isOfArrays: boolean): void;
  readSeeds(partnerOfA: number): void;
  countLefts(): void;
  fillLefts(): void;
  setEffort(share: number, leastScore: number, leastEstimate: number): void;
  findAnchors(from: number): number;
}

const MIN_WEIGHT = 7;
const MAX_WEIGHT = 12;
/** A segment counts if it is worth this many more matches than a seed has. */
const SEGMENT_SURPLUS = 2;
/** An anchor has its start, its end, the number of its chain, and that chain's score in matches. */
const END = 1;
const CHAIN = 2;
const MATCHES = 3;
const ANCHOR = 4;
/** A tile takes at most so many bytes for each place, and that many besides. */
const PLACE_BYTES = 15;
const TABLE_BYTES = 80 << 20;
/** Addresses have 32 bits. */
const MAX_BYTES = 2 ** 32 - 2 ** 16;

const shared: { kernel?: Kernel } = {};

/** How many bases of a seed have to match. */
function weightFor(span: number): number {
  return Math.max(MIN_WEIGHT, Math.min(MAX_WEIGHT, Math.ceil(Math.log2(span) / 2) + 1));
}

/** It works where the sweep kept its islands. Only a tile too long for that gets a memory of its own. */
function kernelFor(places: number): Kernel {
  const sweep = loadSweep();
  const first = sweep.ISLANDS.value;
  const bytes = first + TABLE_BYTES + PLACE_BYTES * places;
  const kernel =
    bytes <= SWEEP_BYTES
      ? (shared.kernel ??= instantiate<Kernel>(code, sweep.memory))
      : bytes <= MAX_BYTES && instantiate<Kernel>(code, bytes);
  if (!kernel) throw new RangeError('there is no memory for so long a span: lower the most span');
  kernel.freeFrom(first);
  return kernel;
}

/** Visits the anchors of the strongest chain first, and those of one chain from the inside out. */
function visitInOrder(anchors: Uint32Array, visit: (start: number, end: number) => void): void {
  const count = anchors.length / ANCHOR;
  const best = new Uint32Array(count + 1);
  for (let at = 0; at < anchors.length; at += ANCHOR)
    best[anchors[at + CHAIN]] = Math.max(best[anchors[at + CHAIN]], anchors[at + MATCHES]);
  const keys = new Float64Array(count).map((_, i) => i - best[anchors[ANCHOR * i + CHAIN]] * count);
  for (const key of keys.sort()) {
    const at = ANCHOR * (key - Math.floor(key / count) * count);
    visit(anchors[at], anchors[at + END]);
  }
}

/** The seeds of one piece. Tiles share their memory with the sweep, so finish with one before either runs again. */
export class Tile {
  readonly #kernel: Kernel;
  readonly #from: number;
  readonly #length: number;
  /** The address after the seeds. */
  readonly #end: number;

  /** Right places start at `from`. */
  constructor(bases: Uint8Array, from: number, scoring: Scoring, table: Table) {
    const { minScore, match, gap, maxSpan, minLoop } = table;
    const kernel = (this.#kernel = kernelFor(Math.max(bases.length, maxSpan)));
    const weight = weightFor(maxSpan);
    const leastSegment = Math.min(minScore, (weight + SEGMENT_SURPLUS) * match);
    kernel.planSegments(match, STRONG_MATCHES * match);
    kernel.planTile(bases.length, from, weight, maxSpan);
    kernel.planAnchors(maxSpan, minLoop, NEAR_SPAN, leastSegment, gap);
    const buffer = this.#reserve();
    new Int32Array(buffer, kernel.pairScores.value, scoring.pairs.length).set(scoring.pairs);
    new Uint8Array(buffer, kernel.bases.value, bases.length).set(bases);
    kernel.readSeeds(partnerOf(scoring.rule, 0));
    this.#from = from;
    this.#length = bases.length;
    this.#end = kernel.top.value;
  }

  /** With the effort `IN_ARRAYS` it pairs arrays with each other, and with any other effort all the rest. */
  forEachAnchor(effort: Effort, visit: (start: number, end: number) => void): void {
    const kernel = this.#kernel;
    kernel.freeFrom(this.#end);
    kernel.planSample(effort.share, effort === IN_ARRAYS);
    this.#reserve();
    kernel.countLefts();
    this.#reserve();
    kernel.fillLefts();
    kernel.setEffort(effort.share, effort.leastScore, effort.leastEstimate);
    visitInOrder(this.#anchors(), visit);
  }

  #anchors(): Uint32Array {
    const kernel = this.#kernel;
    const batch = new Uint32Array(kernel.memory.buffer, kernel.anchors.value >>> 0);
    let anchors = new Uint32Array(0);
    let size = 0;
    for (let from = this.#from; from < this.#length; from += kernel.BATCH.value) {
      const words = ANCHOR * kernel.findAnchors(from);
      anchors = withRoom(anchors, size + words);
      anchors.set(batch.subarray(0, words), size);
      size += words;
    }
    return anchors.subarray(0, size);
  }

  #reserve(): ArrayBuffer {
    return reserve(this.#kernel, this.#kernel.top.value >>> 0);
  }
}
