import { instantiate, type WasmKernel } from '@pal/helpers';

/** The numbers that a kernel exports. */
export type Globals<Name extends string> = Record<Name, { value: number }>;

/** A function that gives a kernel, which it starts at its first call. */
export function lazyKernel<Kernel extends WasmKernel>(
  code: string,
  maxBytes: number,
): () => Kernel {
  let kernel: Kernel | undefined;
  return () => {
    kernel ??= instantiate<Kernel>(code, maxBytes);
    if (kernel) return kernel;
    throw new Error(
      'aligning needs WebAssembly with vectors, which is switched off or missing; under ulimit -v it needs node --disable-wasm-trap-handler, from Node 20.15',
    );
  };
}
