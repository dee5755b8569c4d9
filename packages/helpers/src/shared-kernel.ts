import { instantiate, reserve, type WasmKernel } from './wasm';

/**
 * The first address of a kernel's memory that its caller may use. A large array starts just past the
 * edge of a page, and some processors copy ten times as slowly between two places so nearly aligned.
 */
export const FIRST_ADDRESS = (1 << 16) + 320;

/** A kernel's functions, and its whole memory as bytes and as words. */
export type SharedKernel<Functions> = Functions & { bytes: Uint8Array; words: Int32Array };

/**
 * One instance of a kernel for a whole thread, started when it is first asked for, with a memory that
 * reaches the address `end`. All callers share that memory, so each fills it before a call and reads
 * it before any other code runs. There is none while WebAssembly is off.
 */
export function sharedKernel<Functions>(
  code: string,
  end: number,
): () => SharedKernel<Functions> | undefined {
  let isStarted = false;
  let shared: SharedKernel<Functions> | undefined;
  return () => {
    if (typeof WebAssembly === 'undefined') return undefined;
    if (isStarted) return shared;
    isStarted = true;
    const kernel = instantiate<Functions & WasmKernel>(code, end);
    if (kernel === undefined) return undefined;
    const buffer = reserve(kernel, end);
    return (shared = { ...kernel, bytes: new Uint8Array(buffer), words: new Int32Array(buffer) });
  };
}
