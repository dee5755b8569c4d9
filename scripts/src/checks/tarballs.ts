/** Packs the built packages, and installs them as a user would. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { emptyFolder, PUBLISHED, run } from './workspace';

export const packed = emptyFolder();

export function tarballOf(name: string): string {
  return join(packed, `${name.replace('@pal/', '')}.tgz`);
}

for (const { name, folder } of PUBLISHED) run(folder, 'pnpm', 'pack', '--out', tarballOf(name));

export const TARBALLS = PUBLISHED.map(({ name }) => tarballOf(name));

export function projectWith(...specifiers: string[]): string {
  const folder = emptyFolder();
  writeFileSync(join(folder, 'package.json'), '{}');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...specifiers);
  return folder;
}
