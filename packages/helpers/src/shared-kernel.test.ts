import { afterEach, expect, test, vi } from 'vitest';
import code from '../test/sum.as.ts?wasm';
import { FIRST_ADDRESS, sharedKernel } from './shared-kernel';

afterEach(() => vi.unstubAllGlobals());

test('callers share one instance and its memory, but not while WebAssembly is off', () => {
  const end = FIRST_ADDRESS + 100_000;
  const kernel = sharedKernel(code, end);
  kernel().bytes.fill(2, FIRST_ADDRESS, end);
  expect(kernel().sum(FIRST_ADDRESS, end)).toBe(200_000);
  vi.stubGlobal('WebAssembly', undefined);
  expect(kernel()).toBeUndefined();
});
