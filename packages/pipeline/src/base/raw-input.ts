import type { ByteSource } from '@pal/serialize';

/** Bytes as they arrive. A chunk is valid only until the next one is asked for. */
export type Chunks = AsyncIterable<Uint8Array>;

/** A file, or whatever stands in for one. */
export interface RawInput {
  /** What to call it in a message. */
  name: string;
  /** Whether that is not the name of a file, as for a pipe. */
  isNameless?: boolean;
  read(): Chunks;
  /** Present if it is a file, which can be read in parts and more than once. */
  file?: ByteSource;
  close?(): void;
}
