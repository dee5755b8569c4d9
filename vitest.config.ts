import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { assemblyForVite } from './assembly.base.ts';

const NAMED_IMPORT = /^import \{([^}]+)\} from ("(?!vitest")[^"]+");/gm;

/**
 * Vitest reads an imported name through a getter at every use, which makes a kernel many times slower.
 * This reads each once. It is safe because imports form no circle and no top-level variable changes.
 */
const constantImports = {
  name: 'constant-imports',
  enforce: 'post' as const,
  transform(source: string): { code: string; map: null } {
    const code = source.replace(NAMED_IMPORT, (_, names: string, from: string, at: number) => {
      const pattern = names.replaceAll(' as ', ': ');
      return `import * as $${at} from ${from}; const {${pattern}} = $${at};`;
    });
    return { code, map: null };
  },
};

// Tests read sibling packages from source, so one package can be tested with nothing built.
export default defineConfig({
  plugins: [assemblyForVite, constantImports],
  ssr: { resolve: { conditions: ['@pal/source', 'node', 'import'] } },
  test: {
    root: process.cwd(),
    include: ['src/**/*.test.ts'],
    setupFiles: [fileURLToPath(new URL('vitest.setup.ts', import.meta.url))],
    testTimeout: 120_000,
    // The files of a package share their modules, which are then loaded and optimized only once.
    isolate: false,
    restoreMocks: true,
    unstubGlobals: true,
  },
});
