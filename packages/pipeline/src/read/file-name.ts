import { SequenceFileError } from '@pal/dna';
import { FormatError } from '@pal/serialize';
import { InputError } from '../base/input-error';
import type { RawInput } from './raw-input';

/** A fault of a file, as an error that names the file. Any other error stays as it is. */
export function withFileName(file: RawInput, error: unknown): unknown {
  const known =
    error instanceof InputError ||
    error instanceof SequenceFileError ||
    error instanceof FormatError;
  return known ? new InputError(`${file.name}: ${error.message}`, { cause: error }) : error;
}

function* batchWithFileName<T>(file: RawInput, batch: Iterable<T>): Generator<T> {
  try {
    for (const item of batch) yield item;
  } catch (error) {
    throw withFileName(file, error);
  }
}

export async function* batchesWithFileName<T>(
  file: RawInput,
  batches: AsyncIterable<Iterable<T>>,
): AsyncGenerator<Iterable<T>> {
  try {
    for await (const batch of batches) yield batchWithFileName(file, batch);
  } catch (error) {
    throw withFileName(file, error);
  }
}
