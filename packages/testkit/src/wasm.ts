/** Runs a task as if WebAssembly were off, so that each kernel gives way to its twin in TypeScript. */
export function withoutWasm<T>(task: () => T): T {
  const global = globalThis as { WebAssembly?: unknown };
  const { WebAssembly } = global;
  global.WebAssembly = undefined;
  try {
    return task();
  } finally {
    global.WebAssembly = WebAssembly;
  }
}

/** For `test.each`: a name, and a way to run a task with the kernels or with their twins. */
export const BOTH_WAYS: [name: string, run: <T>(task: () => T) => T][] = [
  ['with WebAssembly', (task) => task()],
  ['without WebAssembly', withoutWasm],
];
