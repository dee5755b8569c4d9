/**
 * Many short records of nucleotides, searched as one. Each costs about as much to set up as to search, so
 * they are laid end to end, with a gap of N between them that is longer than any loop and than the
 * mismatches allowed.
 */
import { DnaIndex } from '@pal/dna';
import { countWhile, withRoom } from '@pal/helpers';
import type { Span } from '@pal/manacher-compact';
import type { Mode } from '../base/modes';
import { DnaRecord } from './dna-record';
import type { Hit, RecordView, Rules } from './indexed-record';
import { NO_MASK } from './records';
import { Sequence } from './sequence';

/** The places in a full pool. */
const POOL_SIZE = 1 << 19;
const LETTER_N = 0x4e;

/** What a search can bridge. */
export interface Bridge {
  maxLoop: number;
  maxMismatches: number;
}

export interface Pool {
  record: DnaRecord;
  /** The longest loop that may be searched for, which is no longer than any of its members. */
  maxLoop: number;
  /** Those of its members, if they have any. */
  intervals: Span[] | undefined;
  /** The member that holds a place, and where that starts. */
  locate(place: number): [member: RecordView, start: number];
  /** Where each of its records lies, in order. */
  members(): (Span & { name: string })[];
}

function shifted<T extends Span>(span: T, by: number): T {
  return { ...span, start: span.start + by, end: span.end + by };
}

/** One record of a pool, at its own places. */
class Member extends Sequence {
  readonly mode: Mode;
  readonly hasText = true;
  readonly #pooled: DnaRecord;
  readonly #start: number;

  constructor(pooled: DnaRecord, name: string, start: number, end: number) {
    super(name, end - start);
    this.mode = pooled.mode;
    this.#pooled = pooled;
    this.#start = start;
  }

  slice(start: number, end: number): string {
    return this.#pooled.slice(this.#start + start, this.#start + end);
  }

  pairing(hit: Hit, rules: Rules): string {
    return this.#pooled.pairing(shifted(hit, this.#start), rules);
  }
}

/** Gathers records into pools for one search. */
export class PoolMaker {
  readonly #mode: Mode;
  readonly #bridge: Bridge;
  #letters = new Uint8Array(0);
  #names: string[] = [];
  /** The start and the end of each record. */
  #bounds: number[] = [];
  #intervals: Span[][] = [];
  #masks: Uint32Array[] = [];
  #size = 0;
  #longest = 0;

  constructor(mode: Mode, bridge: Bridge) {
    this.#mode = mode;
    this.#bridge = bridge;
  }

  get isEmpty(): boolean {
    return this.#names.length === 0;
  }

  get isFull(): boolean {
    return this.#size + this.#names.length * this.#gap >= POOL_SIZE;
  }

  /** Either all records have `intervals`, or none has. So it is with their masks. */
  add(name: string, letters: Uint8Array, intervals?: Span[], mask?: Uint32Array): void {
    const start = this.#size;
    this.#letters = withRoom(this.#letters, (this.#size += letters.length));
    this.#letters.set(letters, start);
    this.#names.push(name);
    this.#bounds.push(start, this.#size);
    if (intervals) this.#intervals.push(intervals);
    if (mask) this.#masks.push(mask);
    this.#longest = Math.max(this.#longest, letters.length);
  }

  /** The pool of the records that were added since the last one. */
  take(): Pool {
    const [names, bounds, maxLoop] = [this.#names, this.#bounds, this.#maxLoop];
    const dna = DnaIndex.from(this.#spread(), { overwrite: true, mask: NO_MASK });
    const record = new DnaRecord(names[0], dna, { mirror: this.#mode === 'mirror' });
    const intervals = this.#intervals.length > 0 ? this.#placedIntervals() : undefined;
    if (this.#masks.length > 0) record.mask = this.#placedMask();
    [this.#names, this.#bounds, this.#intervals, this.#masks] = [[], [], [], []];
    this.#size = this.#longest = 0;
    const locate: Pool['locate'] = (place) => {
      const i = countWhile(names.length, (each) => bounds[2 * each + 1] <= place);
      return [new Member(record, names[i], bounds[2 * i], bounds[2 * i + 1]), bounds[2 * i]];
    };
    const members: Pool['members'] = () =>
      names.map((name, i) => ({ name, start: bounds[2 * i], end: bounds[2 * i + 1] }));
    return { record, maxLoop, intervals, locate, members };
  }

  /** Moves the records apart, and fills the gaps. */
  #spread(): Uint8Array {
    const [count, bounds, gap] = [this.#names.length, this.#bounds, this.#gap];
    const size = this.#size + count * gap;
    const letters = (this.#letters = withRoom(this.#letters, size));
    for (let i = count - 1; i >= 0; i--) {
      letters.copyWithin(bounds[2 * i] + i * gap, bounds[2 * i], bounds[2 * i + 1]);
      bounds[2 * i] += i * gap;
      const end = (bounds[2 * i + 1] += i * gap);
      for (let at = end; at < end + gap; at++) letters[at] = LETTER_N;
    }
    return letters.subarray(0, size);
  }

  #placedIntervals(): Span[] {
    const placed: Span[] = [];
    for (const [i, intervals] of this.#intervals.entries()) {
      const [first, last] = [this.#bounds[2 * i], this.#bounds[2 * i + 1]];
      for (const { start, end } of intervals)
        if (first + start < last)
          placed.push({ start: first + start, end: Math.min(first + end, last) });
    }
    return placed;
  }

  #placedMask(): Uint32Array {
    const placed: number[] = [];
    for (const [i, mask] of this.#masks.entries())
      for (const bound of mask) placed.push(this.#bounds[2 * i] + bound);
    return Uint32Array.from(placed);
  }

  get #maxLoop(): number {
    return Math.min(this.#bridge.maxLoop, this.#longest);
  }

  get #gap(): number {
    return Math.max(this.#maxLoop, this.#bridge.maxMismatches) + 1;
  }
}
