/**
 * Runs the examples in the Markdown files and the doc comments against the built packages.
 *
 * In a `js` block or an `@example`, a comment right after an expression is its value, as Node prints
 * it. In a `console` block, what follows a `$` line is all that it prints. A picture that a page's
 * examples draw must render, and must equal the one of its name in `docs`, if there is one.
 */
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gunzipSync } from 'node:zlib';
import ts from 'typescript';
import { emptyFolder, filesMatching, PAL, PUBLISHED, ROOT, run } from './workspace';

const FENCED = /^```(js|console)\n([^]*?)^```/gm;
const IN_COMMENT = /^ *\* @example\n([^]*?)^ *\*\//gm;

const PLASTID = '/usr/share/doc/python-biopython-doc/Tests/GenBank/NC_000932.gb.gz';

const PRELUDE = `
import { equal as $equal } from 'node:assert/strict';
import { inspect as $inspect } from 'node:util';
const $tidy = (text) => text.replace(/\\(\\d+\\) \\[/g, ' [').replace(/\\s+/g, ' ').replace(/\\[ /g, '[').replace(/ \\]/g, ']');
const $shows = (value, comment) => $equal($tidy($inspect(value, { depth: null })), $tidy(comment));
`;
const EVERY_EXPORT = `Object.assign(globalThis, await import('@pal/all'));\n`;

/** A folder where the packages and the command are installed, beside the sample data. */
function userFolder(): string {
  const folder = emptyFolder();
  mkdirSync(join(folder, 'node_modules/@pal'), { recursive: true });
  for (const each of PUBLISHED) symlinkSync(each.folder, join(folder, 'node_modules', each.name));
  symlinkSync(PAL, join(folder, 'node_modules/pal'));
  cpSync(join(ROOT, 'data'), join(folder, 'data'), { recursive: true });
  return folder;
}

function addPlastid(folder: string): void {
  assert(existsSync(PLASTID), "the plastid is missing: install Debian's python-biopython-doc");
  writeFileSync(join(folder, 'NC_000932.gb'), gunzipSync(readFileSync(PLASTID)));
}

function checkPictures(folder: string): void {
  for (const name of readdirSync(folder).filter((each) => each.endsWith('.svg'))) {
    run(folder, 'rsvg-convert', '--output', `${name}.png`, name);
    const shown = join(ROOT, 'docs', name);
    assert(
      !existsSync(shown) || readFileSync(shown).equals(readFileSync(join(folder, name))),
      `docs/${name} is not what its example draws: run the example again`,
    );
  }
}

/** The same code, with each expression that a comment follows made into an assertion. */
function withAssertions(code: string): string {
  const { statements } = ts.createSourceFile('example.js', code, ts.ScriptTarget.Latest, true);
  const lines = statements.map((statement) => {
    const comment = /^(?:(?: |\n)\/\/.*)+/.exec(code.slice(statement.end))?.[0];
    if (comment === undefined || !ts.isExpressionStatement(statement)) return statement.getText();
    const value = comment.replace(/^\s*\/\/ /gm, '');
    return `$shows(${statement.expression.getText()}, ${JSON.stringify(value)});`;
  });
  assert(
    lines.some((line) => line.startsWith('$shows')),
    `this example shows no value:\n${code}`,
  );
  return PRELUDE + lines.join('\n');
}

function runScript(folder: string, code: string): void {
  writeFileSync(join(folder, 'example.mjs'), withAssertions(code));
  run(folder, process.execPath, 'example.mjs');
}

function runSession(folder: string, session: string): void {
  for (const [, command, printed] of session.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
    const script = `PATH="$PWD/node_modules:$PATH"; set -o pipefail; exec 2>&1; ${command}`;
    assert.equal(run(folder, 'bash', '-c', script), printed);
  }
}

function matchesIn(path: string, pattern: RegExp): RegExpExecArray[] {
  return [...readFileSync(join(ROOT, path), 'utf8').matchAll(pattern)];
}

for (const path of filesMatching('*.md')) {
  const blocks = matchesIn(path, FENCED);
  if (blocks.length === 0) continue;
  // The blocks of a page share a folder, so one can use the files of another.
  test(path, () => {
    const folder = userFolder();
    if (blocks.some(([block]) => block.includes('NC_000932.gb'))) addPlastid(folder);
    for (const [, kind, text] of blocks) (kind === 'js' ? runScript : runSession)(folder, text);
    checkPictures(folder);
  });
}

test('the doc comments', () => {
  const folder = userFolder();
  const examples = filesMatching('packages/*.ts').flatMap((path) => matchesIn(path, IN_COMMENT));
  assert(examples.length > 0);
  for (const [, text] of examples) runScript(folder, EVERY_EXPORT + text.replace(/^ *\* ?/gm, ''));
});
