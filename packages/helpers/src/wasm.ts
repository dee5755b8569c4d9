/** Starts the kernels that the build has compiled from AssemblyScript. */

/** What every kernel exports. Its own constants, if it has any, lie in the first page. */
export interface WasmKernel {
  memory: WebAssembly.Memory;
}

const PAGE_BYTES = 1 << 16;

/** Each kernel is compiled once, or found once not to run. */
const modules = /* @__PURE__ */ new Map<string, WebAssembly.Module | undefined>();

function compile(code: string): WebAssembly.Module | undefined {
  const bytes = Uint8Array.from(atob(code), (byte) => byte.charCodeAt(0));
  try {
    return new WebAssembly.Module(bytes);
  } catch {
    return undefined;
  }
}

/**
 * A new instance of a kernel, with a memory of its own or another's. Gives `undefined` where WebAssembly or its
 * vectors are missing or forbidden. So does the main thread of Chrome before version 115 for a
 * kernel of over 4 kB, which it will not compile at once. Workers have no such limit.
 *
 * A number for `memory` is the bytes that a new one can grow to. Without guard pages, that is all
 * the address space that it takes.
 */
export function instantiate<Kernel extends WasmKernel>(
  code: string,
  memory: number | WebAssembly.Memory,
): Kernel | undefined {
  if (typeof WebAssembly === 'undefined') return undefined;
  if (!modules.has(code)) modules.set(code, compile(code));
  const module = modules.get(code);
  try {
    if (module === undefined) return undefined;
    if (typeof memory === 'number')
      memory = new WebAssembly.Memory({ initial: 1, maximum: Math.ceil(memory / PAGE_BYTES) });
    return new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernel;
  } catch {
    // Guard pages take gigabytes of addresses, which a limit such as `ulimit -v` refuses.
    modules.set(code, undefined);
    return undefined;
  }
}

/** Grows a kernel's memory to at least `bytes`, and gives its buffer. Growing empties older views. */
export function reserve({ memory }: WasmKernel, bytes: number): ArrayBuffer {
  const lacking = bytes - memory.buffer.byteLength;
  if (lacking > 0) memory.grow(Math.ceil(lacking / PAGE_BYTES));
  return memory.buffer;
}
