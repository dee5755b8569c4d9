/** Holds what each library adds to a user's bundle to the size in its README, and to the kernels that it runs. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { projectWith, TARBALLS } from './tarballs';
import { PUBLISHED } from './workspace';

/** How a README states a size, in a paragraph that speaks of a bundle. */
const CLAIM = /`(\w+)`\s+(?:adds\s+)?under\s+(\d+)\s+kB/g;
/** A size that is stated as this many times the real one, and 1 kB more, is out of date. */
const SLACK = 1.15;

const SEARCHES = ['anchors', 'band', 'encode', 'kernel', 'slide', 'sweep'];
/** The WebAssembly that each import can run, by the names of its `.as.ts` files. Any other has none. */
const KERNELS: Record<string, string[]> = {
  CompactManacher: ['kernel'],
  deserialize: ['kernel'],
  longestPalindrome: ['kernel'],
  DnaIndex: SEARCHES,
  parseFasta: ['plain_lines'],
  findFolds: ['encode', 'matches'],
  readSequences: [...SEARCHES, 'plain_lines'],
  search: [...SEARCHES, 'plain_lines', 'plain_rows', 'matches'],
};

const project = projectWith(...TARBALLS);

function bundle(specifier: string, name: string, minify: boolean): string {
  const stdin = { contents: `export { ${name} } from '${specifier}';`, resolveDir: project };
  return buildSync({ stdin, bundle: true, format: 'esm', write: false, minify }).outputFiles[0]
    .text;
}

function kernelsIn(code: string): string[] {
  return Array.from(code.matchAll(/(\w+)_as_default\d* = "AGFzbQ/g), ([, name]) => name).sort();
}

for (const { name: specifier, folder, entries } of PUBLISHED) {
  if (entries.length === 0) continue;
  test(`${specifier} adds to a bundle what its README says`, (context) => {
    const claims = [...readFileSync(join(folder, 'README.md'), 'utf8').matchAll(CLAIM)];
    assert(claims.length > 0, 'its README states no size');
    for (const [, name, stated] of claims) {
      const size = gzipSync(bundle(specifier, name, true)).length / 1000;
      context.diagnostic(`${name}: ${size} kB`);
      assert(size < +stated && +stated < SLACK * size + 1, `${name} takes ${size} kB`);
      assert.deepEqual(
        kernelsIn(bundle(specifier, name, false)),
        (KERNELS[name] ?? []).toSorted(),
        name,
      );
    }
  });
}
