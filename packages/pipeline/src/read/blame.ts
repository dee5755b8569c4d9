import { SequenceFileError } from '@pal/dna';
import { FormatError } from '@pal/serialize';
import { InputError } from '../base/input-error';
import type { RawInput } from './raw-input';

/** A fault of a file, as an error that names the file. Any other error stays as it is. */
export function blame(file: RawInput, error: unknown): unknown {
  const known =
    error instanceof InputError ||
    error instanceof SequenceFileError ||
    error instanceof FormatError;
  return known ? new InputError(`${file.name}: ${error.message}`, { cause: error }) : error;
}

function* blamingBatch<T>(file: RawInput, batch: Iterable<T>): Generator<T> {
  try {
    for (const item of batch) yield item;
  } catch (error) {
    throw blame(file, error);
  }
}

export async function* blaming<T>(
  file: RawInput,
  batches: AsyncIterable<Iterable<T>>,
): AsyncGenerator<Iterable<T>> {
  try {
    for await (const batch of batches) yield blamingBatch(file, batch);
  } catch (error) {
    throw blame(file, error);
  }
}
