/** Lints the tarballs, and installs and runs them as a user would. */
import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import './bundles';
import { packed, projectWith, tarballOf, TARBALLS } from './tarballs';
import './vite';
import { emptyFolder, filesMatching, PUBLISHED, ROOT, run } from './workspace';

/** npm 12 refuses a git URL without this. */
const ALLOW_GIT = '--allow-git=root';
const LAMBDA = join(ROOT, 'data/lambda.fa');
const FIND = ['find', LAMBDA, '--min-arm', '8', '--max-loop', '100'];
const IMPERFECT = '--min-arm 12 --max-loop 50 --mismatches 2'.split(' ');
const JOB = `
const bytes = serialize(CompactManacher.from('xabacabay', { layout: 'paper' }));
save('index.pal', deserialize(bytes, CompactManacher));
const dna = DnaIndex.from('TGAATTCT');
const [aligned] = dna.alignedRepeats({ minScore: 9 });
console.log(load('index.pal', CompactManacher).radius(9), dna.longest().arm, aligned.cigar);
`;
const NAMES = '{ CompactManacher, deserialize, DnaIndex, serialize }';
const IMPORTS = `import ${NAMES} from '@pal/all';\nimport { load, save } from '@pal/serialize/node';`;
const REQUIRES = `const ${NAMES} = require('@pal/all');\nconst { load, save } = require('@pal/serialize/node');`;

/** Lambda 40 times over is enough work for a second thread. Each mistake must fail to compile. */
const SEARCH_JOB = `
import { search } from '@pal/search/node';
declare const process: { on(event: string, listener: () => void): void };
let workers = 0;
process.on('worker', () => workers++);
async function main() {
  const inputs = Array.from({ length: 40 }, () => ({ path: ${JSON.stringify(LAMBDA)} }));
  let [scores, hits] = [0, 0];
  for await (const row of search('align', inputs, { minScore: 36, threads: 2 })) scores += row.score;
  for await (const row of search('align', inputs[0], { minScore: 36, per: 'file' })) hits += row.hits;
  console.log(scores > 0 && scores % 40 === 0, hits > 0, workers);
  // @ts-expect-error: this is an option of find
  () => search('runs', '', { maxLoop: 3 });
  // @ts-expect-error: this is a preset of align
  () => search('find', '', { preset: 'hairpin' });
  // @ts-expect-error: a count has no place
  async () => { for await (const row of search('count', '')) row.start; };
}
main();
`;

const tool = (name: string): string => join(ROOT, 'node_modules/.bin', name);

function checkCommand(pal: string): void {
  const rows = run(packed, pal, ...FIND).replace(/^.*\n/, '');
  const spans = rows.replace(/^[^\t]*\t(\d+\t\d+).*/gm, '$1');
  assert.equal(spans, readFileSync(join(ROOT, 'data/lambda-arm8-loop100.tsv'), 'utf8'));

  // Start, end, arm and mismatches, from an index that the command's second thread has saved.
  run(packed, pal, 'build', LAMBDA, '-o', 'lambda.pal');
  const expected = readFileSync(join(ROOT, 'data/lambda-arm12-loop50-mismatches2.tsv'), 'utf8');
  for (const input of [LAMBDA, 'lambda.pal']) {
    const lines = run(packed, pal, 'find', input, ...IMPERFECT);
    assert.equal(
      lines.replace(/^\S+\t(\S+\t\S+)\t\S+(\t\S+)\t\S+\t\S+(\t\S+).*/gm, '$1$2$3'),
      expected,
    );
  }

  // This loads WebAssembly, and then the drawing code.
  const aligned = ['align', join(ROOT, 'data/pMG103.embl'), '--top', '1'];
  assert.match(run(packed, pal, ...aligned), /\t3119\t4756\t.*\t3=2X85=\n$/);
  assert.match(run(packed, pal, ...aligned, '--format', 'svg'), /<\/svg>\n$/);
}

/** A repository of the working tree, so that changes are checked before they are committed. */
function gitUrl(): string {
  const folder = emptyFolder();
  for (const path of filesMatching()) cpSync(join(ROOT, path), join(folder, path));
  const git = (...args: string[]): string =>
    run(folder, 'git', '-c', 'user.name=check', '-c', 'user.email=check@example.com', ...args);
  git('init');
  git('add', '--all');
  git('commit', '--no-gpg-sign', '--message', 'The working tree');
  return `git+${pathToFileURL(folder)}`;
}

for (const { name, entries } of PUBLISHED) {
  test(`${name} passes publint${entries.length > 0 ? ' and are-the-types-wrong' : ''}`, () => {
    run(packed, tool('publint'), 'run', tarballOf(name), '--strict');
    if (entries.length > 0) run(packed, tool('attw'), tarballOf(name));
    const files = run(packed, 'tar', '-tzf', tarballOf(name)).split('\n');
    assert(files.includes('package/README.md') && files.includes('package/LICENSE'));
  });
}

test('npm run pack writes the published packages and no others', () => {
  const { scripts } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')) as {
    scripts: { pack: string };
  };
  const folder = emptyFolder();
  run(ROOT, 'sh', '-c', scripts.pack.replace(/tarballs$/, '"$0"'), folder);
  assert.deepEqual(
    readdirSync(folder)
      .map((file) => file.replace(/^pal-(.*?)-\d.*/, '@pal/$1'))
      .sort(),
    PUBLISHED.map(({ name }) => name).sort(),
  );
});

test('@pal/bits installs alone', () => {
  const folder = projectWith(tarballOf('@pal/bits'));
  const installed = readdirSync(join(folder, 'node_modules'), {
    recursive: true,
    encoding: 'utf8',
  });
  assert.deepEqual(
    installed.filter((path) => path.endsWith('/package.json')),
    ['@pal/bits/package.json'],
  );
  const entry = join(folder, 'main.mjs');
  writeFileSync(
    entry,
    `import { BitVector } from '@pal/bits'; console.log(BitVector.from([1, 0, 0, 1]).select1(1));`,
  );
  assert.equal(run(folder, process.execPath, entry).trim(), '3');
});

test('@pal/tree installs alone', () => {
  const code = `const { factorize, PalindromeTree } = require('@pal/tree');
    console.log(PalindromeTree.from('banana').size, factorize('banana').length);`;
  assert.equal(run(projectWith(tarballOf('@pal/tree')), process.execPath, '-e', code), '6 2\n');
});

test('all the tarballs work in ESM, CJS and TypeScript, and give pal', () => {
  const folder = projectWith(...TARBALLS);
  const mistyped =
    '// @ts-expect-error: there is no such layout\n() => CompactManacher.from("", { layout: "x" });';
  const sources = {
    'esm.mjs': IMPORTS + JOB,
    'cjs.cjs': REQUIRES + JOB,
    'mixed.mjs': `${IMPORTS.replace('CompactManacher, ', '')}\nimport all from './all.cjs';\nconst { CompactManacher } = all;${JOB}`,
    'typed.mts': IMPORTS + JOB + mistyped,
    'typed.cts': IMPORTS + JOB + mistyped,
  };
  writeFileSync(join(folder, 'all.cjs'), "module.exports = require('@pal/all');");
  const searches = { 'search.mts': SEARCH_JOB, 'search.cts': SEARCH_JOB };
  const files = Object.entries({ ...sources, ...searches });
  for (const [name, code] of files) writeFileSync(join(folder, name), code);
  const typed = files.map(([name]) => name).filter((name) => name.endsWith('ts'));
  run(folder, tool('tsc'), '--strict', '--module', 'node16', '--target', 'es2022', ...typed);
  for (const name of ['search.mjs', 'search.cjs'])
    assert.equal(run(folder, process.execPath, name), 'true true 1\n', name);
  for (const name of Object.keys(sources)) {
    assert.equal(run(folder, process.execPath, name.replace(/ts$/, 'js')), '3 3 3=\n', name);
  }
  checkCommand(join(folder, 'node_modules/.bin/pal'));
});

test('the git URL gives pal in a project', () => {
  checkCommand(join(projectWith('--install-links', ALLOW_GIT, gitUrl()), 'node_modules/.bin/pal'));
});

test('the git URL gives pal globally, or says which flag that needs', () => {
  const install = (prefix: string, ...flags: string[]): string =>
    run(prefix, 'npm', 'install', '--global', '--prefix', prefix, ALLOW_GIT, ...flags, gitUrl());
  assert.throws(() => install(emptyFolder()), /Add --install-links/);
  const prefix = emptyFolder();
  install(prefix, '--install-links');
  checkCommand(join(prefix, 'bin/pal'));
});
