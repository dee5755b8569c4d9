/** Lets the alignments that the sweep had to stop at `NEAR_SPAN` grow on, where the span allows. */
import { overlapOnBothArms, type Candidate } from '../base/candidate';
import type { Aligner } from '../band/aligner';
import { NEAR_SPAN } from '../sweep/near';

/** An alignment is taken to lose at least this many matches' worth for each base past its end. */
const LEAST_DECAY = 1 / 6;

function centerOf({ start, end }: Candidate): number {
  return (start + end) / 2;
}

/** Rows of candidates, by center, that each overlap the one before on both arms. */
function clustersOf(candidates: Candidate[]): Candidate[][] {
  const clusters: Candidate[][] = [];
  let open: Candidate[][] = [];
  for (const candidate of candidates.sort((a, b) => centerOf(a) - centerOf(b) || a.end - b.end)) {
    const cluster = open.find((each) => overlapOnBothArms(each[each.length - 1], candidate));
    if (cluster) cluster.push(candidate);
    else {
      open = open.filter((each) => each[each.length - 1].end > candidate.start);
      open.push([candidate]);
      clusters.push(open[open.length - 1]);
    }
  }
  return clusters;
}

/** The best of `[from, to)` in a cluster, and of equals the nearest to the middle. */
function leaderOf(cluster: Candidate[], from: number, to: number): number {
  const offCenter = (index: number): number => Math.abs(2 * index + 1 - from - to);
  let leader = from;
  for (let i = from + 1; i < to; i++) {
    if ((cluster[i].score - cluster[leader].score || offCenter(leader) - offCenter(i)) > 0)
      leader = i;
  }
  return leader;
}

/**
 * A cluster is long only in an array such as (AT)n, which folds at every center. Growing each fold
 * would take the square of its length, so the one that grows stands for all that it spans.
 */
function lengthenCluster(aligner: Aligner, cluster: Candidate[], kept: Candidate[]): void {
  for (const ranges = [[0, cluster.length]]; ranges.length > 0;) {
    const [from, to] = ranges.pop() as number[];
    if (from === to) continue;
    const index = leaderOf(cluster, from, to);
    const leader = cluster[index];
    const grown = aligner.outward(
      leader.leftEnd,
      leader.rightStart,
      ({ start, end, score }) => end - start > NEAR_SPAN && score > leader.score,
    );
    kept.push(leader);
    if (grown.cigar) kept.push(grown);
    const isSpanned = (other: Candidate): boolean =>
      grown.cigar
        ? centerOf(other) > grown.start && centerOf(other) < grown.end
        : overlapOnBothArms(other, leader);
    let [low, high] = [index, index + 1];
    while (low > from && isSpanned(cluster[low - 1])) low--;
    while (high < to && isSpanned(cluster[high])) high++;
    ranges.push([high, to], [from, low]);
  }
}

/** The candidates, with those that can grown on. */
export function lengthened(aligner: Aligner, candidates: Candidate[]): Candidate[] {
  const { match } = aligner.scoring;
  const mayGrow = (each: Candidate): boolean =>
    (NEAR_SPAN - (each.end - each.start)) * LEAST_DECAY * match < each.score;
  const kept = candidates.filter((each) => !mayGrow(each));
  for (const cluster of clustersOf(candidates.filter(mayGrow)))
    lengthenCluster(aligner, cluster, kept);
  return kept;
}
