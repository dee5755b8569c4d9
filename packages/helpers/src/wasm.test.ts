import { afterEach, expect, test, vi } from 'vitest';
import code from '../test/sum.as.ts?wasm';
import { instantiate, reserve, type WasmKernel } from './wasm';

const start = () =>
  instantiate<WasmKernel & { sum(from: number, to: number): number }>(code, 200_000);

afterEach(() => vi.unstubAllGlobals());

test('each instance has a memory of its own, which grows up to its limit', () => {
  const [kernel, other] = [start(), start()];
  new Uint8Array(reserve(kernel, 200_000)).fill(3);
  expect(kernel.sum(0, 200_000)).toBe(600_000);
  expect(() => reserve(kernel, 300_000)).toThrow(RangeError);
  expect(other.sum(0, 1024)).toBe(0);
});

test('there is no kernel where WebAssembly is off, or refuses the code', () => {
  expect(instantiate(btoa('other bytes'), 1)).toBeUndefined();
  vi.stubGlobal('WebAssembly', undefined);
  expect(start()).toBeUndefined();
});
