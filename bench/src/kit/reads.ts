/** Long reads whose folds are known: real ones by their mapping, and simulated ones. */
import { seeded, simulateRead, SMRTBELL, type Random, type SimulatedRead } from '@pal/testkit';

/** A line of PAF. */
interface Mapping {
  length: number;
  start: number;
  end: number;
  isForward: boolean;
  targetStart: number;
  targetEnd: number;
}

const MIN_MAPPED = 200;
const MIN_QUALITY = 10;
const MAX_APART = 500;
const MIN_SHARED = 200;
const MAX_TURN = 200;
const CLEAN_SHARE = 0.9;

function mappingsByRead(paf: string): Map<string, Mapping[]> {
  const reads = new Map<string, Mapping[]>();
  for (const line of paf.trim().split('\n')) {
    const cells = line.split('\t');
    const [, length, start, end, , , , targetStart, targetEnd, , , quality] = cells.map(Number);
    if (end - start < MIN_MAPPED || quality < MIN_QUALITY) continue;
    const mapping = { length, start, end, isForward: cells[4] === '+', targetStart, targetEnd };
    reads.set(cells[0], [...(reads.get(cells[0]) ?? []), mapping]);
  }
  return reads;
}

/** Whether a read goes on from one mapping to the next by turning back over the same bases. */
function turnsBack(a: Mapping, b: Mapping): boolean {
  const shared = Math.min(a.targetEnd, b.targetEnd) - Math.max(a.targetStart, b.targetStart);
  const turn = a.isForward ? a.targetEnd - b.targetEnd : a.targetStart - b.targetStart;
  const follows = Math.abs(b.start - a.end) <= MAX_APART;
  return (
    a.isForward !== b.isForward && follows && shared >= MIN_SHARED && Math.abs(turn) <= MAX_TURN
  );
}

/** What their mappings to one sequence say of reads. Those that are neither folded nor clean are left out. */
export function truthOf(paf: string): Map<string, 'folded' | 'clean'> {
  const truth = new Map<string, 'folded' | 'clean'>();
  for (const [name, mappings] of mappingsByRead(paf)) {
    const [first, ...rest] = mappings.sort((a, b) => a.start - b.start);
    if (rest.some((next, i) => turnsBack(mappings[i], next))) truth.set(name, 'folded');
    else if (rest.length === 0 && first.end - first.start >= CLEAN_SHARE * first.length)
      truth.set(name, 'clean');
  }
  return truth;
}

const [MIN_LENGTH, MAX_LENGTH] = [2000, 30_000];
const MIN_PASS = 300;
/** One read in this many is folded. */
const FOLDED_EVERY = 4;

/** A stretch of a genome with no gap in it. */
function templateOf(genome: Buffer, length: number, random: Random): string {
  for (;;) {
    const start = random(genome.length - length);
    const template = genome.toString('latin1', start, start + length);
    if (!template.includes('N')) return template;
  }
}

/** Reads of 2 to 30 kb with 1% to 12% of errors. A fold lies anywhere, and half have an adapter. */
export function simulateReads(genome: Uint8Array, count: number, seed: number): SimulatedRead[] {
  const [random, letters] = [seeded(seed), Buffer.from(genome)];
  return Array.from({ length: count }, (_, i) => {
    const length = MIN_LENGTH + random(MAX_LENGTH - MIN_LENGTH + 1);
    const turn = MIN_PASS + random(length - 2 * MIN_PASS);
    const lengths = i % FOLDED_EVERY === 0 ? [turn, length - turn] : [length];
    const start = Math.max(...lengths) - lengths[0];
    const [adapter, errorPercent] = [random(2) ? SMRTBELL : '', 1 + random(12)];
    const passes = { lengths, start, adapter, errorPercent };
    return simulateRead(templateOf(letters, length, random), passes, random);
  });
}
