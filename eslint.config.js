import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The packages that each package may import. */
const ARROWS = {
  helpers: [],
  driver: ['helpers'],
  bits: ['helpers'],
  sdc: ['helpers'],
  runs: ['helpers', 'bits'],
  'manacher-compact': ['helpers', 'sdc', 'runs'],
  serialize: ['helpers', 'bits', 'sdc', 'manacher-compact'],
  text: ['helpers', 'bits'],
  dna: ['helpers', 'driver', 'manacher-compact'],
  tree: ['helpers'],
  all: ['bits', 'sdc', 'runs', 'manacher-compact', 'serialize', 'text', 'dna', 'tree', 'search'],
  search: ['helpers', 'driver', 'pipeline'],
  drawing: ['helpers'],
  pipeline: [
    'drawing',
    'helpers',
    'driver',
    'bits',
    'runs',
    'manacher-compact',
    'serialize',
    'text',
    'dna',
    'tree',
  ],
};

const NO_NODE = {
  regex: `^(node:|@pal/(serialize|search)/node|(${builtinModules.join('|')})$)`,
  message: 'This code runs in browsers too.',
};
const BY_NAME = {
  regex: `^(\\.\\./)+((packages|apps)/|(${Object.keys(ARROWS).join('|')})/(src|dist))`,
  message: 'Import another package by name, not by path.',
};

function arrowsOf(name) {
  const allowed = ARROWS[name];
  return {
    regex: `^@pal/(?!(${allowed.join('|')})(/|$))`,
    message: `@pal/${name} may import ${allowed.join(', ') || 'no other package'}.`,
  };
}

function restrict(files, patterns) {
  return {
    files,
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [BY_NAME, ...patterns] }],
      'no-restricted-syntax': [
        'error',
        { selector: 'ImportExpression', message: 'A dynamic import escapes the import rules.' },
      ],
    },
  };
}

export default defineConfig(
  globalIgnores(['**/dist/', '**/.turbo/']),
  js.configs.recommended,
  ts.configs.strict,
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  Object.keys(ARROWS).map((name) =>
    restrict([`packages/${name}/src/**`], [arrowsOf(name), NO_NODE]),
  ),
  restrict(['packages/serialize/src/node/**'], [arrowsOf('serialize')]),
  restrict(['packages/search/src/node/**'], [arrowsOf('search')]),
  restrict(['apps/playground/src/**'], [NO_NODE]),
  restrict(['apps/cli/src/**'], []),
);
