/**
 * Many tiny records of nucleotides, searched as one. Each costs more to set up than to search, so they are laid
 * end to end, with a gap of N between them that is longer than any loop and than the mismatches allowed.
 */
import { DnaIndex } from '@pal/dna';
import { countWhile, withRoom } from '@pal/helpers';
import type { Mode } from '../base/modes';
import { DnaRecord } from './dna-record';
import { hasArms, type Filter, type Hit, type Query, type RecordView } from './indexed-record';
import { Sequence } from './sequence';

/** The longest record that is pooled, and the places in a full pool. */
export const MAX_POOLED = 512;
const POOL_SIZE = 1 << 19;
const LETTER_N = 0x4e;

/** The names of the records, and the start and the end of each in the pool. */
interface Members {
  names: string[];
  bounds: number[];
}

function shifted(hit: Hit, by: number): Hit {
  return { ...hit, start: hit.start + by, end: hit.end + by };
}

/** One record of a pool, at its own places. */
class Member extends Sequence {
  readonly mode: Mode;
  readonly hasText = true;
  readonly #pool: Pool;
  readonly #start: number;

  constructor(pool: Pool, name: string, start: number, end: number) {
    super(name, end - start);
    this.mode = pool.mode;
    this.#pool = pool;
    this.#start = start;
  }

  slice(start: number, end: number): string {
    return this.#pool.slice(this.#start + start, this.#start + end);
  }

  pairing(hit: Hit, query: Query): string {
    return this.#pool.pairing(shifted(hit, this.#start), query);
  }
}

export class Pool extends DnaRecord {
  readonly #members: Members;
  readonly #maxLoop: number;

  constructor(letters: Uint8Array, members: Members, mode: Mode, maxLoop: number) {
    super(members.names[0], DnaIndex.from(letters, { overwrite: true }), {
      mirror: mode === 'mirror',
    });
    this.#members = members;
    this.#maxLoop = maxLoop;
  }

  override hits(filter: Filter): Generator<Hit> {
    return super.hits(this.#within(filter));
  }

  override top(k: number, filter: Filter): Hit[] {
    return super.top(k, this.#within(filter));
  }

  /** The record that a hit is in, and the hit at its places. */
  locate(hit: Hit): [RecordView, Hit] {
    const { names, bounds } = this.#members;
    const member = countWhile(names.length, (i) => bounds[2 * i + 1] <= hit.start);
    const start = bounds[2 * member];
    return [new Member(this, names[member], start, bounds[2 * member + 1]), shifted(hit, -start)];
  }

  #within(filter: Filter): Filter {
    const maxLoop = this.#maxLoop;
    return { ...filter, maxLoop, minLoop: Math.min(filter.minLoop ?? 0, maxLoop) };
  }
}

/** Gathers records into pools for one query. */
export class PoolMaker {
  readonly #mode: Mode;
  readonly #query: Query;
  #letters = new Uint8Array(0);
  #members: Members = { names: [], bounds: [] };
  #size = 0;
  #longest = 0;

  constructor(mode: Mode, query: Query) {
    this.#mode = mode;
    // The loop of a plain mirror palindrome is its middle symbol.
    this.#query = hasArms(mode, query) ? query : { maxLoop: 1 };
  }

  get isEmpty(): boolean {
    return this.#members.names.length === 0;
  }

  get isFull(): boolean {
    return this.#size + this.#members.names.length * this.#gap >= POOL_SIZE;
  }

  add(name: string, letters: Uint8Array): void {
    const start = this.#size;
    this.#letters = withRoom(this.#letters, (this.#size += letters.length));
    this.#letters.set(letters, start);
    this.#members.names.push(name);
    this.#members.bounds.push(start, this.#size);
    this.#longest = Math.max(this.#longest, letters.length);
  }

  /** The pool of the records that were added since the last one. */
  take(): Pool {
    const members = this.#members;
    const { names, bounds } = members;
    const gap = this.#gap;
    const size = this.#size + names.length * gap;
    const letters = (this.#letters = withRoom(this.#letters, size));
    for (let i = names.length - 1; i >= 0; i--) {
      letters.copyWithin(bounds[2 * i] + i * gap, bounds[2 * i], bounds[2 * i + 1]);
      bounds[2 * i] += i * gap;
      const end = (bounds[2 * i + 1] += i * gap);
      for (let at = end; at < end + gap; at++) letters[at] = LETTER_N;
    }
    const pool = new Pool(letters.subarray(0, size), members, this.#mode, this.#maxLoop);
    this.#members = { names: [], bounds: [] };
    this.#size = this.#longest = 0;
    return pool;
  }

  get #maxLoop(): number {
    return Math.min(this.#query.maxLoop ?? 0, this.#longest);
  }

  get #gap(): number {
    return Math.max(this.#maxLoop, this.#query.maxMismatches ?? 0) + 1;
  }
}
