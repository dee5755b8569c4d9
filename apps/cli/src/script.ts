/**
 * Loads a CommonJS bundle with the bytecode that its build has left beside it, which spares V8 from
 * parsing it. The bytecode is named for the Node that made it, and no other reads it.
 */
import { createRequire } from 'node:module';
import type { Script } from 'node:vm';

// An import of node:fs would load its streams.
const load = createRequire(import.meta.url);

export function bytecodePath(path: string): string {
  return `${path}.${process.version}-${process.arch}.bytecode`;
}

function compile(path: string, hasBytecode: boolean): Script {
  const { existsSync, readFileSync } = load('node:fs') as typeof import('node:fs');
  const { Script } = load('node:vm') as typeof import('node:vm');
  const source = `(function (module, require, entryUrl) {${readFileSync(path, 'latin1')}\n})`;
  const kept = bytecodePath(path);
  const cachedData = hasBytecode && existsSync(kept) ? readFileSync(kept) : undefined;
  return new Script(source, { filename: path, cachedData });
}

export function bytecodeOf(path: string): Uint8Array {
  return compile(path, false).createCachedData();
}

/** Runs a bundle of ASCII from this folder, and gives its exports. Its workers start at this file. */
export function loadBundle(name: string): unknown {
  const module = { exports: {} };
  compile(load.resolve(`./${name}`), true).runInThisContext()(module, load, import.meta.url);
  return module.exports;
}
