/** Finds the folds of each read of some inputs, with a bounded number of bases in memory. */
import { SequenceFileError, type Fold, type FoldOptions } from '@pal/dna';
import { listHits } from '@pal/driver';
import { withRoom } from '@pal/helpers';
import { InputError } from '../../base/input-error';
import type { Spec } from '../../base/spec';
import type { Entry } from '../../index/entry';
import type { Inputs } from '../../index/input';
import type { Original } from '../../read/records';
import type { Host } from '../../run/host';
import { foldsKernel, type FoldsPayload } from './kernel';

export interface FoldsSpec extends Spec {
  kind: 'folds';
  options: FoldOptions;
  reads: 'split' | 'longest' | 'drop' | undefined;
}

export interface Read {
  name: string;
  length: number;
  /** Its input, if that is one of several. */
  file: string | undefined;
  original: Original | undefined;
  folds: Fold[];
}

/** A batch is full at this many bases or reads, which take a few milliseconds. */
const BATCH_BASES = 1 << 17;
const BATCH_READS = 1 << 10;
/** Batches are started ahead for other threads until they hold this many bases. */
const MAX_OPEN_BASES = 1 << 21;
/** Most batches fit this, with the read that fills them. */
const FIRST_ROOM = 1.25 * BATCH_BASES;
const NO_FOLDS: Fold[] = [];

class ReadBatch {
  readonly reads: Read[] = [];
  length = 0;
  #bases: Uint8Array = new Uint8Array(FIRST_ROOM);
  readonly #ends: number[] = [];

  get isFull(): boolean {
    return this.length >= BATCH_BASES || this.reads.length >= BATCH_READS;
  }

  add({ name, content, original }: Entry, file: string | undefined): void {
    if (content === undefined || typeof content === 'string')
      throw new InputError(
        'folds reads FASTQ or FASTA, not an index: give it the reads themselves',
      );
    this.#bases = withRoom(this.#bases, this.length + content.length);
    this.#bases.set(content, this.length);
    this.#ends.push((this.length += content.length));
    this.reads.push({ name, length: content.length, file, original, folds: NO_FOLDS });
  }

  /** Hands the batch to the host's threads. Gives a function that waits for the reads with their folds. */
  start({ kind, options }: FoldsSpec, host: Host): () => Read[] {
    const { length, reads } = this;
    const bases = this.#bases.subarray(0, length);
    const data: FoldsPayload = { bases, ends: Uint32Array.from(this.#ends), options };
    const payload = { bytes: length, data: () => [kind, data] };
    const search = { kernel: foldsKernel(data), start: 0, end: length, minScore: 0, payload };
    const folded = listHits({ ...search, run: host.workers?.run }, (found) => found);
    return () => {
      for (const { score, detail } of folded) reads[score].folds = detail as Fold[];
      return reads;
    };
  }
}

/** A fault of the gzip data has no line, so it is placed by the read that came before it. */
function placed(error: unknown, count: number, name: string): unknown {
  if (!(error instanceof InputError) || error.cause instanceof SequenceFileError || count === 0)
    return error;
  const place = `after read ${count.toLocaleString('en-US')}, "${name}"`;
  return new InputError(`${error.message}, ${place}`, { cause: error });
}

/** The last batch is the one that a fault has cut short, if there is one. */
async function* batchesOf(inputs: Inputs): AsyncGenerator<ReadBatch> {
  let batch = new ReadBatch();
  let [count, last] = [0, ''];
  try {
    for await (const { batches, file } of inputs) {
      for await (const entries of batches) {
        for (const entry of entries) {
          batch.add(entry, file);
          count++;
          last = entry.name;
          if (!batch.isFull) continue;
          yield batch;
          batch = new ReadBatch();
        }
      }
      count = 0;
    }
  } catch (error) {
    yield batch;
    throw placed(error, count, last);
  }
  yield batch;
}

/** Every read with its folds, in order. Those before a fault of the input still come out. */
export async function* searchReads(
  spec: FoldsSpec,
  inputs: Inputs,
  host: Host,
): AsyncGenerator<Read[]> {
  const open: { size: number; finish: () => Read[] }[] = [];
  let openBases = 0;
  function* finished(mayWait: () => boolean): Generator<Read[]> {
    while (open.length > 0 && !mayWait()) {
      const [{ size, finish }] = open.splice(0, 1);
      openBases -= size;
      yield finish();
    }
  }
  try {
    for await (const batch of batchesOf(inputs)) {
      const size = Math.max(batch.length, BATCH_BASES);
      open.push({ size, finish: batch.start(spec, host) });
      openBases += size;
      yield* finished(() => openBases < MAX_OPEN_BASES && host.workers?.wantsWork === true);
    }
  } catch (error) {
    yield* finished(() => false);
    throw error;
  }
  yield* finished(() => false);
}
