/** Aligned repeats, read straight from their definition: a plain table of every pair of places. */
import type { Random } from './random';

export interface SlowAlignFilter {
  minScore?: number;
  maxSpan?: number;
  minLoop?: number;
  match?: number;
  mismatch?: number;
  gap?: number;
  wobble?: boolean;
  strand?: string;
  mirror?: boolean;
}

export interface SlowAlignment {
  start: number;
  end: number;
  leftEnd: number;
  rightStart: number;
  score: number;
}

/** The letter that two upper-case letters have in a CIGAR. */
export function operationSlow(left: string, right: string, filter: SlowAlignFilter): string {
  const pair = (left + right).replaceAll('U', 'T');
  if ((filter.mirror ? ['AA', 'CC', 'GG', 'TT'] : ['AT', 'TA', 'CG', 'GC']).includes(pair))
    return '=';
  const wobbly = filter.strand === 'minus' ? ['CA', 'AC'] : ['GT', 'TG'];
  return filter.wobble && wobbly.includes(pair) ? 'M' : 'X';
}

function scoresOf({ match = 3, mismatch = 4, gap = 12 }: SlowAlignFilter): Record<string, number> {
  return { '=': match, M: 1, X: -mismatch, I: -gap, D: -gap };
}

/** A cell's score, and the innermost pair of its alignment. */
interface Cell {
  score: number;
  left: number;
  right: number;
}

/** The higher score, and on a tie the alignment that starts farther out, then farther right. */
function better(a: Cell, b: Cell): Cell {
  const order = a.score - b.score || a.right - a.left - (b.right - b.left) || a.right - b.right;
  return order >= 0 ? a : b;
}

/** The best alignment from each innermost pair, if it reaches the least score. */
export function candidatesSlow(sequence: string, filter: SlowAlignFilter): SlowAlignment[] {
  const { minScore = 50, maxSpan = 2000, minLoop = 0 } = filter;
  const scores = scoresOf(filter);
  const best = new Map<string, SlowAlignment>();
  const plus = (cell: Cell, score: number): Cell => ({ ...cell, score: cell.score + score });
  const none = { score: -Infinity, left: 0, right: 0 };
  let [before, inner]: Cell[][] = [[], []];
  for (let span = minLoop + 2; span <= Math.min(maxSpan, sequence.length); span++) {
    const layer: Cell[] = [];
    for (let i = 0, j = span - 1; j < sequence.length; i++, j++) {
      const pair = scores[operationSlow(sequence[i], sequence[j], filter)];
      const cell = [
        { score: pair, left: i, right: j },
        plus(before[i + 1] ?? none, pair),
        plus(inner[i + 1] ?? none, scores.I),
        plus(inner[i] ?? none, scores.D),
      ].reduce(better);
      const { score, left, right } = cell;
      layer.push(score > 0 ? cell : none);
      if (score >= minScore && score > (best.get(`${left} ${right}`)?.score ?? 0)) {
        const found = { start: i, end: j + 1, leftEnd: left + 1, rightStart: right, score };
        best.set(`${left} ${right}`, found);
      }
    }
    [before, inner] = [inner, layer];
  }
  return [...best.values()];
}

export function armsOverlapSlow(a: SlowAlignment, b: SlowAlignment): boolean {
  const left = Math.max(a.start, b.start) < Math.min(a.leftEnd, b.leftEnd);
  return left && Math.max(a.rightStart, b.rightStart) < Math.min(a.end, b.end);
}

/** Whether a hit covers more than half of each arm of another. */
export function coversSlow(hit: SlowAlignment, other: SlowAlignment): boolean {
  const left = Math.min(hit.leftEnd, other.leftEnd) - Math.max(hit.start, other.start);
  const right = Math.min(hit.end, other.end) - Math.max(hit.rightStart, other.rightStart);
  return left > (other.leftEnd - other.start) / 2 && right > (other.end - other.rightStart) / 2;
}

/** The hits of a linear sequence on one strand, by start and end. */
export function alignedRepeatsSlow(sequence: string, filter: SlowAlignFilter): SlowAlignment[] {
  const hits: SlowAlignment[] = [];
  const ranked = candidatesSlow(sequence, filter).sort(
    (a, b) => b.score - a.score || a.end - a.start - (b.end - b.start) || a.start - b.start,
  );
  for (const each of ranked) if (!hits.some((hit) => coversSlow(hit, each))) hits.push(each);
  return hits.sort((a, b) => a.start - b.start || a.end - b.end);
}

/** Walks a CIGAR from both ends of a span, and gives the alignment that it spells. */
export function replayCigar(
  sequence: string,
  { start, end, cigar }: { start: number; end: number; cigar: string },
  filter: SlowAlignFilter,
): SlowAlignment {
  const scores = scoresOf(filter);
  const at = (position: number): string => sequence[position % sequence.length];
  let [leftEnd, rightStart, score] = [start, end, 0];
  for (const [, count, operation] of cigar.matchAll(/(\d+)(.)/g)) {
    for (let i = 0; i < Number(count); i++, score += scores[operation]) {
      if (operation === 'I') leftEnd++;
      else if (operation === 'D') rightStart--;
      else if (operationSlow(at(leftEnd++), at(--rightStart), filter) !== operation)
        throw new Error(`${cigar} has a wrong ${operation} at ${leftEnd - 1}`);
    }
  }
  return { start, end, leftEnd, rightStart, score };
}

/** The reverse complement of an arm, with a change at `percent` of its bases. One in five is an indel. */
export function partnerArm(arm: string, percent: number, random: Random): string {
  const bases = [...arm].reverse().map((base) => 'TGCA'['ACGT'.indexOf(base)]);
  const places = bases.map((_, i) => i);
  for (let changes = Math.round((arm.length * percent) / 100); changes > 0; changes--) {
    const [place] = places.splice(random(places.length), 1);
    const base = bases[place];
    const other = 'ACGT'.replace(base, '')[random(3)];
    bases[place] = ['', base + other][random(10)] ?? other;
  }
  return bases.join('');
}

/** Bases drawn evenly from some letters. */
export function randomDna(random: Random, length: number, letters: string = 'ACGT'): string {
  const codes = new Uint8Array(length).map(() => letters.charCodeAt(random(letters.length)));
  return new TextDecoder().decode(codes);
}

export interface Planting {
  count: number;
  arm: number;
  /** The percent of an arm's bases that its partner has unchanged. */
  identity: number;
  /** The bases between two arms, roughly. */
  apart: number;
}

/** Random bases with inverted repeats in them, one after the other, and where their arms are. */
export function plantRepeats(random: Random, planting: Planting): [string, SlowAlignment[]] {
  const { count, arm, identity, apart } = planting;
  // Each slot has a left arm in its first half, and in its second the right arm of an earlier slot.
  const slot = 4 * arm + 200;
  const lag = Math.max(0, Math.floor(apart / slot) - 1);
  const bases = [...randomDna(random, (count + lag) * slot)];
  const planted = Array.from({ length: count }, (_, i) => {
    const [start, rightStart] = [i * slot + random(50), (i + lag + 0.5) * slot + random(50)];
    const partner = partnerArm(bases.slice(start, start + arm).join(''), 100 - identity, random);
    for (const [at, base] of [...partner].entries()) bases[rightStart + at] = base;
    return { start, leftEnd: start + arm, rightStart, end: rightStart + partner.length, score: 0 };
  });
  return [bases.join(''), planted];
}
