/**
 * Holds `@pal/all` to at least the bump of each package that it re-exports. Left alone, Changesets
 * gives a dependent a patch at most, which would carry a breaking change to its users unannounced.
 */
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import getReleasePlan from '@changesets/get-release-plan';
import { emptyFolder, ROOT } from './workspace';

const ALL = '@pal/all';
const BUMPS = ['none', 'patch', 'minor', 'major'];

/** The least bump that takes a version out of its own caret range: minor for 0.1.0. */
function breakingBump(version: string): number {
  return BUMPS.length - 1 - version.split('.').findIndex((part) => part !== '0');
}

/** A sentence for each re-exported package that the pending changesets move further. */
async function shortfalls(root: string): Promise<string[]> {
  const all = JSON.parse(readFileSync(join(root, 'packages/all/package.json'), 'utf8')) as {
    version: string;
    dependencies: Record<string, string>;
  };
  const { releases } = await getReleasePlan(root);
  const planned = BUMPS.indexOf(releases.find(({ name }) => name === ALL)?.type ?? 'none');
  return releases.flatMap(({ name, type, oldVersion }) => {
    const bump = BUMPS.indexOf(type);
    const isBreaking = bump >= breakingBump(oldVersion);
    const needed = isBreaking ? Math.max(bump, breakingBump(all.version)) : bump;
    if (!(name in all.dependencies) || planned >= needed) return [];
    return `${name} has a ${type} bump: add '${ALL}': ${BUMPS[needed]} to its changeset`;
  });
}

/** A workspace of `@pal/bits` 0.1.0 and a version of `@pal/all`, with one changeset. */
function sample(version: string, bumps: Record<string, string>): string {
  const root = emptyFolder();
  const lines = Object.entries(bumps).map(([name, type]) => `'@pal/${name}': ${type}`);
  const dependencies = { '@pal/bits': 'workspace:^' };
  const files = {
    'package.json': JSON.stringify({ name: 'sample', workspaces: ['packages/*'] }),
    'packages/bits/package.json': JSON.stringify({ name: '@pal/bits', version: '0.1.0' }),
    'packages/all/package.json': JSON.stringify({ name: ALL, version, dependencies }),
    '.changeset/config.json': readFileSync(join(ROOT, '.changeset/config.json')),
    '.changeset/change.md': ['---', ...lines, '---', 'A change.'].join('\n'),
  };
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

test(`${ALL} moves at least as far as what it re-exports`, async () => {
  const faults = await shortfalls(ROOT);
  assert(faults.length === 0, faults.join('\n'));
});

test('a smaller bump is refused, and the one needed is named', async () => {
  const needed = async (version: string, bumps: Record<string, string>): Promise<string> =>
    (await shortfalls(sample(version, bumps))).join().replace(/.*': (\w+).*/, '$1');
  assert.equal(await needed('0.1.0', { bits: 'patch' }), 'patch');
  assert.equal(await needed('0.1.0', { bits: 'minor' }), 'minor');
  assert.equal(await needed('0.1.0', { bits: 'major', all: 'minor' }), 'major');
  assert.equal(await needed('1.0.0', { bits: 'minor', all: 'minor' }), 'major');
  assert.equal(await needed('1.0.0', { bits: 'patch', all: 'patch' }), '');
  assert.equal(await needed('0.1.0', { bits: 'minor', all: 'minor' }), '');
});
