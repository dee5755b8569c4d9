import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as all from './index';

const { dependencies } = JSON.parse(
  readFileSync(new URL('../package.json', import.meta.url), 'utf8'),
);

test.each(Object.keys(dependencies))('re-exports the whole of %s', async (name) => {
  const exported = Object.entries(await import(name));
  expect(exported.length).toBeGreaterThan(0);
  for (const [key, value] of exported) expect(all[key], key).toBe(value);
});
