/**
 * Compiles AssemblyScript for the bundlers. `import code from './name.as.ts?wasm'` gives the
 * WebAssembly of that file in base 64, for `instantiate` in the helpers.
 */
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative, resolve } from 'node:path';
import type { Options } from 'tsup';

const QUERY = '?wasm';
const IMPORT = /\.as\.ts\?wasm$/;
const FLAGS =
  '-O3 --enable simd --runtime stub --noAssert --use abort= --initialMemory 1 --importMemory';

/** A kernel may import the other kernels of its folder. */
function sourcesBeside(path: string): string[] {
  const names = readdirSync(dirname(path)).filter((name) => name.endsWith('.as.ts'));
  return names.sort().map((name) => join(dirname(path), name));
}

/** TypeScript's tools refuse a decorator on a function, so `@inline` ends its doc comment instead. */
function readSource(name: string, folder: string): string | null {
  const path = resolve(folder, name);
  if (!existsSync(path)) return null;
  return readFileSync(path, 'utf8').replace(/@inline(\s*\*\/)/g, '$1 @inline');
}

async function compile(path: string): Promise<string> {
  const { main } = await import('assemblyscript/asc');
  let code = '';
  const args = [basename(path), '--baseDir', dirname(path), '-o', 'out.wasm', ...FLAGS.split(' ')];
  const { error, stderr } = await main(args, {
    readFile: readSource,
    writeFile: (_, bytes) => void (code = Buffer.from(bytes).toString('base64')),
  });
  if (error) throw new Error(`${path} does not compile:\n${stderr.toString() || error.message}`);
  return code;
}

async function compileTo(kept: string, path: string): Promise<void> {
  // Builds run side by side, and none may read half a file.
  const draft = `${kept}-${randomUUID()}`;
  mkdirSync(dirname(kept), { recursive: true });
  writeFileSync(draft, await compile(path));
  renameSync(draft, kept);
}

/** The bundles of a package are built at the same time, and share each compilation. */
const compilations = new Map<string, Promise<void>>();

/** The compiler takes seconds to start, so what it made is kept in its own `node_modules`. */
async function moduleOf(path: string): Promise<string> {
  const compiler = createRequire(path).resolve('assemblyscript/package.json');
  const hash = createHash('sha256').update([compiler, FLAGS, basename(path)].join());
  for (const source of sourcesBeside(path)) hash.update(readFileSync(source));
  const kept = join(dirname(compiler), '../.cache', hash.digest('hex'));
  if (!existsSync(kept)) {
    if (!compilations.has(kept)) compilations.set(kept, compileTo(kept, path));
    await compilations.get(kept);
  }
  return `export default '${readFileSync(kept, 'utf8')}';`;
}

export const assemblyForEsbuild: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'assemblyscript',
  setup(build) {
    // The path is printed in the bundle, so it is relative.
    build.onResolve({ filter: IMPORT }, ({ path, resolveDir }) => ({
      path: relative('.', resolve(resolveDir, path.slice(0, -QUERY.length))),
      namespace: 'wasm',
    }));
    build.onLoad({ filter: /./, namespace: 'wasm' }, async ({ path }) => ({
      contents: await moduleOf(resolve(path)),
      watchFiles: sourcesBeside(resolve(path)),
    }));
  },
};

export const assemblyForVite = {
  name: 'assemblyscript',
  enforce: 'pre' as const,
  async load(this: { addWatchFile(path: string): void }, id: string): Promise<string | undefined> {
    if (!IMPORT.test(id)) return undefined;
    const path = id.slice(0, -QUERY.length);
    for (const source of sourcesBeside(path)) this.addWatchFile(source);
    return moduleOf(path);
  },
};
