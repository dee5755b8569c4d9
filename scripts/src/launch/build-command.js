// This folder runs before anything is installed, so it is JavaScript, with its types in comments.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

/** What npm hands down from the install that called us, and must not reach the one we start. */
const INHERITED =
  /^npm_config_(global|location|prefix|local_prefix|install_links|omit|include|only|production|dry_run|package|call)$/i;

/**
 * Installs and builds whatever the command needs, printing nothing unless that fails.
 * @returns {string} the path of the command
 */
export function buildCommand() {
  /** @type {{ packageManager: string, bin: { pal: string } }} */
  const { packageManager, bin } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const path = join(ROOT, bin.pal);
  if (!existsSync(path)) console.error('Installing and building pal. This takes about a minute.');
  const env = Object.entries(process.env).filter(([name]) => !INHERITED.test(name));
  const build = spawnSync(`npx -y ${packageManager} exec turbo run build --filter=@pal/cli`, {
    cwd: ROOT,
    env: { ...Object.fromEntries(env), NODE_ENV: 'development' },
    shell: true,
    stdio: ['ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
  });
  if (build.status !== 0) {
    console.error(`${build.stdout}${build.stderr}\npal could not be built.`);
    process.exit(2);
  }
  return path;
}
