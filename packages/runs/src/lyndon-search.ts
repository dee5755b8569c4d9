/**
 * The runs of all periods above 1, in linear time and 12 bytes a symbol, with 4 more for each run.
 *
 * Each run has a root that is the longest Lyndon word at its position, in one of the two orders
 * (Bannai and others, "The 'Runs' Theorem", 2017). So every such word is extended to both sides, and
 * is a run's first root if it repeats less than once to the left and at least once in all.
 */
import { leadingSymbols, wordBefore, type ByteText } from './byte-text';
import { fallingOrder, LyndonWords } from './lyndon-words';
import { isLongEnough, type RunFilter } from './run';
import { BATCH, BATCH_SHIFT, type RunBatch } from './run-batch';

/** The share of the time that the pass to the right takes, roughly. */
const RIGHT_PASS = 0.8;

export class LyndonSearch {
  readonly #text: ByteText;
  readonly #filter: RunFilter;
  /** For the word at each position: its end, and how far it repeats each way. */
  readonly #ends: Int32Array;
  readonly #behind: Int32Array;
  /** Set to 0 for each word that is not the first root of a wanted run. */
  readonly #ahead: Int32Array;
  /** For each order, the start of the match that reaches furthest left, and its distance. */
  readonly #reaches: Int32Array;
  readonly #distances = new Int32Array(2);
  /** The first roots, grouped by the batch in which their runs start, and where each group begins. */
  readonly #roots: Int32Array;
  readonly #groups: Int32Array;

  constructor(text: ByteText, filter: RunFilter, onProgress: (fraction: number) => void) {
    const { length } = text;
    const words = new LyndonWords(text);
    for (let from = 0; from < length; from += BATCH) {
      words.extend(from, Math.min(from + BATCH, length));
      onProgress((RIGHT_PASS * from) / length);
    }
    this.#text = text;
    this.#filter = filter;
    this.#ends = words.ends;
    this.#ahead = words.ahead;
    // That array has served its purpose.
    this.#behind = words.sharedWithPrevious;
    this.#reaches = Int32Array.of(length, length);
    this.#groups = new Int32Array((length >>> BATCH_SHIFT) + 2);
    for (let to = length; to > 0; to -= BATCH) {
      this.#extendLeft(Math.max(to - BATCH, 0), to);
      onProgress(1 - ((1 - RIGHT_PASS) * to) / length);
    }
    this.#roots = groupRoots(this.#ahead, this.#behind, this.#groups);
  }

  /** Adds the runs of the batch that starts at `from`. */
  collect(from: number, batch: RunBatch): void {
    const group = from >>> BATCH_SHIFT;
    for (let i = this.#groups[group]; i < this.#groups[group + 1]; i++) {
      const root = this.#roots[i];
      const end = this.#ends[root];
      batch.add(root - this.#behind[root], end + this.#ahead[root], end - root);
    }
  }

  /** Extends the words in `[from, to)`, from right to left, and counts the runs of each batch. */
  #extendLeft(from: number, to: number): void {
    const { view, shift, perWord } = this.#text;
    const filter = this.#filter;
    const ends = this.#ends;
    const ahead = this.#ahead;
    const behind = this.#behind;
    const minPeriod = filter.minPeriod | 0;
    for (let i = to - 1; i >= from; i--) {
      const j = ends[i];
      const period = j - i;
      let isRoot = false;
      if (period > 0) {
        const differ = i < perWord ? 0 : wordBefore(view, i, shift) ^ wordBefore(view, j, shift);
        const left = differ === 0 ? this.#shareBehind(i, j) : leadingSymbols(differ, shift);
        const repeated = left + ahead[i];
        behind[i] = left;
        // One branch for all three, which seldom hold together: the sign bit tells if any fails.
        isRoot =
          ((repeated - period) | (period - 1 - left) | (period - minPeriod)) >= 0 &&
          period <= filter.maxPeriod &&
          isLongEnough(filter, period + repeated, period);
      }
      if (isRoot) this.#groups[(i - behind[i]) >>> BATCH_SHIFT]++;
      else ahead[i] = 0;
    }
  }

  /** The symbols that agree before a word's start i and before its end j. */
  #shareBehind(i: number, j: number): number {
    const order = fallingOrder(this.#text, i, j, this.#ahead[i]);
    const room = Math.max(i - this.#reaches[order], 0);
    if (room > 0) {
      // The word lies inside the furthest match, so its copy is a longest Lyndon word too.
      const copied = this.#behind[i + this.#distances[order]];
      if (copied < room) return copied;
    }
    const shared = room + this.#text.behind(i - room, j - room);
    this.#reaches[order] = i - shared;
    this.#distances[order] = j - i;
    return shared;
  }
}

/** A counting sort of the roots by batch, which turns the counts in `groups` into offsets. */
function groupRoots(ahead: Int32Array, behind: Int32Array, groups: Int32Array): Int32Array {
  for (let group = 1; group < groups.length; group++) groups[group] += groups[group - 1];
  const roots = new Int32Array(groups[groups.length - 1]);
  for (let i = 0; i < ahead.length; i++) {
    if (ahead[i] > 0) roots[--groups[(i - behind[i]) >>> BATCH_SHIFT]] = i;
  }
  return roots;
}
