/** A fault in what the user gave. Its message is one line that names the cause. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

export function needsSource(purpose: string, what: string = 'its text'): InputError {
  return new InputError(`this index does not hold ${what}: give it with --source ${purpose}`);
}
