/**
 * Compares what each published package declares with what its built code and types load. In the
 * workspace a missing dependency is often found all the same, and a needless one is never noticed.
 */
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { PUBLISHED } from './workspace';

interface Manifest {
  files: string[];
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

function filesAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => filesAt(join(path, name)));
}

/** The packages that some code imports, requires or re-exports. */
function packagesIn(code: string): string[] {
  return ts
    .preProcessFile(code, true, true)
    .importedFiles.map(({ fileName }) => fileName)
    .filter((specifier) => !specifier.startsWith('.') && !isBuiltin(specifier))
    .map((specifier) => specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/'));
}

for (const { name, folder } of PUBLISHED) {
  test(`${name} declares just what it loads`, () => {
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
    const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
    const loaded = manifest.files
      .flatMap((path) => filesAt(join(folder, path)))
      .filter((path) => /\.[cm]?[jt]s$/.test(path))
      .flatMap((path) => packagesIn(readFileSync(path, 'utf8')));
    const undeclared = [...new Set(loaded)].filter((each) => !declared.includes(each));
    const unused = declared.filter((each) => !loaded.includes(each));
    assert.deepEqual({ undeclared, unused }, { undeclared: [], unused: [] });
  });
}

test('every way to load a package is seen', () => {
  const code = `
    import { a } from '@scope/a/node';
    export * from 'b';
    const c = require('c/deep'), d = await import('d');
    import fs from 'node:fs';
    import own from './chunk.js';
    // import 'comment';`;
  assert.deepEqual(packagesIn(code), ['@scope/a', 'b', 'c', 'd']);
});
