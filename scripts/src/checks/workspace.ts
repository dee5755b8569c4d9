/** The repository's packages, and a way to run programs on them. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../launch/build-command.js';

export { ROOT };

export interface Package {
  name: string;
  folder: string;
  /** The source file behind each specifier that users can import. */
  entries: [specifier: string, file: string][];
}

interface Manifest {
  name: string;
  private?: boolean;
  exports: Record<string, Record<string, string>>;
  publishConfig?: { exports: Record<string, unknown> };
}

/** A user's environment: none of what npm and pnpm tell the scripts that they run. */
const ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_)|npm_config_(local_prefix|user_agent|loglevel)|p?npm_config_verify|NODE_PATH$)/i.test(
        name,
      ),
  ),
);

/** Runs a program and gives its output. A failure throws, with all that it printed. */
export function run(folder: string, program: string, ...args: string[]): string {
  const result = spawnSync(program, args, { cwd: folder, env: ENVIRONMENT, encoding: 'utf8' });
  if (result.status === 0) return result.stdout;
  const printed = result.error ?? result.stdout + result.stderr;
  throw new Error(`${program} ${args.join(' ')} failed in ${folder}:\n${printed}`);
}

const SCRATCH = mkdtempSync(join(tmpdir(), 'pal-check-'));
process.on('exit', () => rmSync(SCRATCH, { recursive: true }));

/** An empty folder outside the checkout, which goes when the process ends. */
export function emptyFolder(): string {
  return mkdtempSync(join(SCRATCH, 'folder-'));
}

const NO_HISTORY = emptyFolder();
run(NO_HISTORY, 'git', 'init', '--bare');

/** The files of the working tree that are not ignored, whether or not it is a clone. */
export function filesMatching(...patterns: string[]): string[] {
  const tree = ['--git-dir', NO_HISTORY, '--work-tree', ROOT];
  const listed = run(
    ROOT,
    'git',
    ...tree,
    'ls-files',
    '--others',
    '--exclude-standard',
    ...patterns,
  );
  return listed.trimEnd().split('\n').sort();
}

export const PUBLISHED: Package[] = filesMatching('*/package.json').flatMap((path) => {
  const manifest = JSON.parse(readFileSync(join(ROOT, path), 'utf8')) as Manifest;
  const folder = join(ROOT, path, '..');
  const entries = Object.keys(manifest.publishConfig?.exports ?? {})
    .filter((subpath) => subpath !== './package.json')
    .map((subpath): [string, string] => [
      manifest.name + subpath.slice(1),
      join(folder, manifest.exports[subpath]['@pal/source']),
    ]);
  return manifest.private ? [] : [{ name: manifest.name, folder, entries }];
});

export const PAL = join(ROOT, 'apps/cli/dist/pal.js');
