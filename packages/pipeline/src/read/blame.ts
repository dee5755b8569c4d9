import { FastaError } from '@pal/dna';
import { FormatError } from '@pal/serialize';
import { InputError } from '../base/input-error';
import type { RawInput } from './raw-input';

/** A fault of a file, as an error that names the file. Any other error stays as it is. */
export function blame(file: RawInput, error: unknown): unknown {
  const known =
    error instanceof InputError || error instanceof FastaError || error instanceof FormatError;
  return known ? new InputError(`${file.name}: ${error.message}`, { cause: error }) : error;
}

export async function* blaming<T>(file: RawInput, items: AsyncIterable<T>): AsyncGenerator<T> {
  try {
    yield* items;
  } catch (error) {
    throw blame(file, error);
  }
}
