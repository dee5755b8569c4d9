/**
 * Shuffles that keep the count of each pair of neighboring bases (Altschul and Erickson, 1985).
 *
 * Take the four bases as the nodes of a graph, with an edge for each pair. `ACAGA` has the edges A→C,
 * C→A, A→G and G→A. A shuffle is a walk from the same first base that uses each edge once, here
 * `ACAGA` or `AGACA`. A walk uses them all if the edges by which it leaves each base for the last time
 * form a tree that leads to the last base. So a random tree is drawn first, and then the other edges
 * are taken in random order. Every shuffle is equally likely.
 */
import { withRoom } from '@pal/helpers';
import type { Span } from '@pal/manacher-compact';
import { arrange } from './arrange';
import type { Random } from './random';

const BASES = 4;
const UNKNOWN = BASES;
const LETTERS = /* @__PURE__ */ Uint8Array.from('ACGT', (letter) => letter.charCodeAt(0));
const CODES = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) => {
  const base = 'ACGT'.indexOf(String.fromCharCode(byte));
  return base < 0 ? UNKNOWN : base;
});

/** At `BASES * a + b`, the number of edges from `a` to `b`. */
const EDGES = /* @__PURE__ */ new Int32Array(BASES * BASES);
const EDGES_FROM = /* @__PURE__ */ Array.from(LETTERS, (_, base) =>
  EDGES.subarray(BASES * base, BASES * (base + 1)),
);
/** Where the walk goes when it leaves each base for the last time. */
const EXITS = /* @__PURE__ */ new Uint8Array(BASES);
/** Where the next edge of each base stands in the queues. */
const NEXT = /* @__PURE__ */ new Int32Array(BASES);
/** A stretch of at least this many bases has its edges counted once, for all its shuffles. */
const MIN_KEPT = 1 << 10;

/** Fills `EDGES` from the known bases that start at `start`, and gives their end. */
function countEdges(letters: Uint8Array, start: number, limit: number): number {
  EDGES.fill(0);
  let end = start + 1;
  for (let from = CODES[letters[start]]; end < limit; end++) {
    const to = CODES[letters[end]];
    if (to === UNKNOWN) break;
    EDGES[BASES * from + to]++;
    from = to;
  }
  return end;
}

/** The number of edges from a base to any other. */
function exitsOf(base: number): number {
  const edges = EDGES_FROM[base];
  return edges[0] + edges[1] + edges[2] + edges[3] - edges[base];
}

function randomExit(from: number, random: Random): number {
  let rank = random.below(exitsOf(from));
  for (let to = 0; ; to++) if (to !== from && (rank -= EDGES_FROM[from][to]) < 0) return to;
}

/** Fills `EXITS` by Wilson's algorithm, which gives each tree the same chance, and sets those edges aside. */
function drawExits(last: number, random: Random): void {
  let inTree = 1 << last;
  for (let first = 0; first < BASES; first++) {
    if (exitsOf(first) === 0) continue;
    for (let base = first; !(inTree & (1 << base)); base = EXITS[base])
      EXITS[base] = randomExit(base, random);
    for (let base = first; !(inTree & (1 << base)); base = EXITS[base]) {
      inTree |= 1 << base;
      EDGES_FROM[base][EXITS[base]]--;
    }
  }
}

/** Lists where the edges of each base lead, in the order in which the walk will take them. */
function fillQueues(queues: Uint8Array, random: Random): void {
  for (let base = 0, end = 0; base < BASES; base++) {
    NEXT[base] = end;
    end = arrange(EDGES_FROM[base], queues, end, random);
    queues[end++] = EXITS[base];
  }
}

/** Rewrites the bases after the first. */
function walk(queues: Uint8Array, letters: Uint8Array, start: number, end: number): void {
  const next = NEXT;
  const spelling = LETTERS;
  for (let at = start + 1, base = CODES[letters[start]]; at < end; at++) {
    base = queues[next[base]++];
    letters[at] = spelling[base];
  }
}

/** Makes any number of shuffles of some upper-case letters. */
export class Shuffler {
  readonly #letters: Uint8Array;
  /** The long stretches of known bases, by their starts. */
  readonly #stretches = new Map<number, { end: number; edges: Int32Array }>();
  #queues = new Uint8Array(0);

  constructor(letters: Uint8Array) {
    this.#letters = letters;
  }

  /**
   * Shuffles a range in a copy of the letters. Each copy must be cut into the same ranges. All but A, C, G
   * and T stay where they are, and so each stretch between them is shuffled by itself. It keeps its
   * first and its last base.
   */
  shuffle(copy: Uint8Array, range: Span, random: Random): void {
    const letters = this.#letters;
    for (let { start } = range; start < range.end; start++) {
      if (CODES[letters[start]] === UNKNOWN) continue;
      const end = this.#loadEdges(start, range.end);
      drawExits(CODES[letters[end - 1]], random);
      this.#queues = withRoom(this.#queues, end - start + 2 * BASES);
      fillQueues(this.#queues, random);
      walk(this.#queues, copy, start | 0, end | 0);
      start = end;
    }
  }

  #loadEdges(start: number, limit: number): number {
    const kept = this.#stretches.get(start);
    if (kept) EDGES.set(kept.edges);
    const end = kept?.end ?? countEdges(this.#letters, start, limit);
    if (!kept && end - start >= MIN_KEPT) this.#stretches.set(start, { end, edges: EDGES.slice() });
    return end;
  }
}
