/**
 * Shuffles that keep the count of each pair of neighboring bases (Altschul and Erickson, 1985).
 *
 * Take the four bases as the nodes of a graph, with an edge for each pair. `ACAGA` has the edges A→C,
 * C→A, A→G and G→A. A shuffle is a walk from the same first base that uses each edge once, here
 * `ACAGA` or `AGACA`. A walk uses them all if the edges by which it leaves each base for the last time
 * form a tree that leads to the last base. So a random tree is drawn first, and then the other edges
 * are taken in random order. Every shuffle is equally likely, and none needs a list of the edges.
 */
import type { Span } from '@pal/manacher-compact';
import type { Random } from './random';

const BASES = 4;
const UNKNOWN = BASES;
const LETTERS = /* @__PURE__ */ Uint8Array.from('ACGT', (letter) => letter.charCodeAt(0));
const CODES = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) => {
  const base = 'ACGT'.indexOf(String.fromCharCode(byte));
  return base < 0 ? UNKNOWN : base;
});

/** At `BASES * a + b`, the unused edges from `a` to `b` or to a lower base. So the fourth is all from `a`. */
const EDGES = /* @__PURE__ */ new Int32Array(BASES * BASES);
/** Where the walk goes when it leaves each base for the last time. */
const EXITS = /* @__PURE__ */ new Uint8Array(BASES);

/** Fills `EDGES` from the known bases that start at `start`, and gives their end. */
function countEdges(letters: Uint8Array, start: number, limit: number): number {
  const edges = EDGES.fill(0);
  let end = start + 1;
  for (let from = CODES[letters[start]]; end < limit; end++) {
    const to = CODES[letters[end]];
    if (to === UNKNOWN) break;
    edges[BASES * from + to]++;
    from = to;
  }
  for (let at = 1; at < edges.length; at++) if (at % BASES > 0) edges[at] += edges[at - 1];
  return end;
}

function edgesBetween(from: number, to: number): number {
  return EDGES[BASES * from + to] - (to > 0 ? EDGES[BASES * from + to - 1] : 0);
}

/** Where a random edge leads, of those from a base to any other. */
function randomExit(from: number, random: Random): number {
  let rank = random.fraction() * (EDGES[BASES * from + BASES - 1] - edgesBetween(from, from));
  for (let to = 0; ; to++) if (to !== from && (rank -= edgesBetween(from, to)) < 0) return to;
}

/** Fills `EXITS` by Wilson's algorithm, which gives each tree the same chance, and sets those edges aside. */
function drawExits(last: number, random: Random): void {
  let inTree = 1 << last;
  for (let first = 0; first < BASES; first++) {
    if (EDGES[BASES * first + BASES - 1] === 0) continue;
    for (let base = first; !(inTree & (1 << base)); base = EXITS[base])
      EXITS[base] = randomExit(base, random);
    for (let base = first; !(inTree & (1 << base)); base = EXITS[base]) {
      inTree |= 1 << base;
      for (let to = EXITS[base]; to < BASES; to++) EDGES[BASES * base + to]--;
    }
  }
}

/** Rewrites the bases after the first. A branch on a random base would be mispredicted, so it has none. */
function walk(letters: Uint8Array, start: number, end: number, random: Random): void {
  const edges = EDGES;
  for (let at = start + 1, base = CODES[letters[start]]; at < end; at++) {
    const row = BASES * base;
    const unused = edges[row + 3];
    if (unused === 0) base = EXITS[base];
    else {
      const rank = (random.fraction() * unused) | 0;
      // Each is −1 if the edge of that rank leads to this base or a lower one, and otherwise 0.
      const upToA = (rank - edges[row]) >> 31;
      const upToC = (rank - edges[row + 1]) >> 31;
      const upToG = (rank - edges[row + 2]) >> 31;
      edges[row] += upToA;
      edges[row + 1] += upToC;
      edges[row + 2] += upToG;
      edges[row + 3] = unused - 1;
      base = 3 + upToA + upToC + upToG;
    }
    letters[at] = LETTERS[base];
  }
}

/**
 * Shuffles a range of upper-case letters in place. All but A, C, G and T stay where they are, and so
 * each stretch between them is shuffled by itself. It keeps its first and its last base.
 */
export function shuffle(letters: Uint8Array, range: Span, random: Random): void {
  for (let { start } = range; start < range.end; start++) {
    if (CODES[letters[start]] === UNKNOWN) continue;
    const end = countEdges(letters, start, range.end);
    drawExits(CODES[letters[end - 1]], random);
    walk(letters, start, end, random);
    start = end;
  }
}
