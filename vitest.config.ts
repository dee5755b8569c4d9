import { defineConfig } from 'vitest/config';
import { assemblyForVite } from './assembly.base';

// Tests read sibling packages from source, so one package can be tested with nothing built.
export default defineConfig({
  plugins: [assemblyForVite],
  ssr: { resolve: { conditions: ['@pal/source', 'node', 'import'] } },
  test: { root: process.cwd(), include: ['src/**/*.test.ts'], testTimeout: 120_000 },
});
