import { getSystemErrorMap } from 'node:util';

/** Any error as one line that names its cause. `path` says which file a system error is about. */
export function describeFailure(error: unknown, path?: string): string {
  if (!(error instanceof Error)) return String(error);
  const system = error as NodeJS.ErrnoException;
  const reason = system.syscall && getSystemErrorMap().get(system.errno ?? 0)?.[1];
  if (reason) return `${path ?? system.path ?? system.syscall}: ${reason}`;
  return /allocation failed|heap out of memory/i.test(error.message)
    ? 'there is not enough memory for this input'
    : error.message;
}
