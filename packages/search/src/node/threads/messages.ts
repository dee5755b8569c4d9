/** What passes between the first thread and a worker, and how the arrays of a record get there. */
import type { MessagePort } from 'node:worker_threads';
import type { Batch, Piece } from '@pal/driver';

/** An array of more bytes than this is copied once, for all workers to share. */
const MIN_SHARED = 1 << 20;

export interface WorkerData {
  port: MessagePort;
  /** One shared number, which counts the answers of all workers. */
  answers: Int32Array;
}

/** A `pass` numbers a kernel. Its payload comes with its first piece, and a request with no piece ends it. */
export interface Request {
  pass: number;
  piece?: Piece;
  payload?: Packed | undefined;
}

/** Batches come in the order of their pieces. */
export type Answer = { isReady: true } | { batch: Batch } | { failure: string };

export interface Packed {
  data: unknown;
  sharedBytes: number;
}

type Numbers = Uint8Array | Uint32Array;

function copyOf(array: Numbers, packed: Packed): Numbers {
  const { byteLength } = array;
  const isShared = byteLength > MIN_SHARED;
  if (isShared) packed.sharedBytes += byteLength;
  const Type = (Buffer.isBuffer(array) ? Uint8Array : array.constructor) as typeof Uint8Array;
  const copy = new Type(isShared ? new SharedArrayBuffer(byteLength) : new ArrayBuffer(byteLength));
  copy.set(array);
  return copy;
}

function copied(value: unknown, packed: Packed): unknown {
  if (ArrayBuffer.isView(value)) return copyOf(value as Numbers, packed);
  if (Array.isArray(value)) return value.map((each) => copied(each, packed));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, each]) => [key, copied(each, packed)]),
  );
}

/** Copies the arrays in some plain data, since posting a view would post the whole of its buffer. */
export function pack(payload: unknown): Packed {
  const packed: Packed = { data: undefined, sharedBytes: 0 };
  packed.data = copied(payload, packed);
  return packed;
}
