/**
 * Compares all that users can rely on with its record in `api/`, so that a change shows in review.
 * With `--write` it updates the record. An export or a member with no doc comment fails.
 */
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { optionsRefusingUndefined } from './options';
import { PAL, PUBLISHED, ROOT, run } from './workspace';

const COMMANDS = /^ {2}(?!help)([a-z]+) \[options\]/gm;
/** Calls that between them print every set of columns. */
const TABLES = ['find', 'longest', 'radius 1', 'check 0 0', 'runs', 'runs --palindromic', 'stats'];
const MODES = ['text', 'graphemes', 'letters', 'bytes', 'dna', 'mirror'];
/** And those whose options add columns. */
const WIDER_TABLES = [
  'find --mode dna --mismatches 1',
  'find --mode dna --wobble',
  'find --mode mirror --min-arm 1',
  'runs --mode dna --max-period 6',
  'runs --mode dna --canonical',
  'align --mode dna',
  'align --mode dna --wobble',
  'count --mode dna',
  'count --mode text',
  'count --mode dna --loop 1',
  'find --mode dna --max-masked 100 --max-simple 100',
  'find --mode dna --min-arm 1 --per record --shuffles 1',
  'find --mode dna --min-arm 1 --per file',
  'find --mode dna --features',
  'folds',
];

function compare(name: string, lines: string[]): void {
  const path = join(ROOT, 'api', `${name.replace('@pal/', '').replace('/', '-')}.txt`);
  const text = `${lines.join('\n')}\n`;
  if (process.argv.includes('--write')) writeFileSync(path, text);
  assert.equal(text, readFileSync(path, 'utf8'));
}

function isPrivate(member: ts.ClassElement): boolean {
  if (member.name && ts.isPrivateIdentifier(member.name)) return true;
  return (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private) !== 0;
}

/** A declaration, and any public members of its class, that lack a doc comment. */
function undocumented(declaration: ts.Declaration): string[] {
  const members = ts.isClassDeclaration(declaration) ? declaration.members : [];
  return [declaration, ...members.filter((member) => !isPrivate(member))]
    .filter((node) => ts.getJSDocCommentsAndTags(node).length === 0)
    .map((node) => node.getText().split('\n')[0]);
}

/** The built declarations of an entry. */
function typesOf(source: string): string {
  return source.replace(/src(.*)\.ts$/, 'dist$1.d.ts');
}

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** An interface that takes its members from tables of options is shown with those members. */
function print(checker: ts.TypeChecker, node: ts.Declaration, exported: string[]): string {
  const bases = ts.isInterfaceDeclaration(node) ? (node.heritageClauses?.[0].types ?? []) : [];
  const file = node.getSourceFile();
  if (bases.every(({ expression }) => isNamed(checker, expression, exported)))
    return printer.printNode(ts.EmitHint.Unspecified, node, file);
  const type = checker.getTypeAtLocation(node);
  const members = type.getProperties().map((member) => {
    const mark = member.flags & ts.SymbolFlags.Optional ? '?' : '';
    return `    ${member.name}${mark}: ${checker.typeToString(checker.getTypeOfSymbol(member))};\n`;
  });
  return `interface ${checker.typeToString(type)} {\n${members.join('')}}`;
}

/** Whether a type is recorded under its own name, here or elsewhere. */
function isNamed(checker: ts.TypeChecker, name: ts.Node, exported: string[]): boolean {
  const [declaration] = checker.getSymbolAtLocation(name)?.declarations ?? [];
  const isOwn =
    declaration.getSourceFile() === name.getSourceFile() && !ts.isImportSpecifier(declaration);
  return !isOwn || exported.includes(name.getText());
}

for (const { folder, entries } of PUBLISHED) {
  for (const [specifier, source] of entries) {
    test(`${specifier} is documented, and exports what api/ records`, () => {
      const types = typesOf(source);
      const program = ts.createProgram([types], {
        module: ts.ModuleKind.NodeNext,
        types: [],
        strict: true,
      });
      const checker = program.getTypeChecker();
      const module = checker.getSymbolAtLocation(program.getSourceFile(types) as ts.Node);
      const lines = [];
      const exports = checker.getExportsOfModule(module as ts.Symbol);
      const names = exports.map(({ name }) => name);
      for (const exported of exports) {
        const isAlias = exported.flags & ts.SymbolFlags.Alias;
        const { declarations = [] } = isAlias ? checker.getAliasedSymbol(exported) : exported;
        assert.deepEqual(declarations.flatMap(undocumented), []);
        const file = declarations[0].getSourceFile();
        const printed = declarations.map((node) => print(checker, node, names));
        const isOwn = file.fileName.startsWith(`${folder}/`);
        lines.push(
          isOwn
            ? `// ${exported.name}\n${printed.join('\n')}\n`
            : `// ${exported.name}, re-exported`,
        );
      }
      compare(specifier, lines.sort());
    });
  }
}

test('every option accepts undefined under exactOptionalPropertyTypes', () => {
  const sources = PUBLISHED.flatMap(({ entries }) => entries.map(([, source]) => source));
  assert.deepEqual(optionsRefusingUndefined(sources.map(typesOf)), []);
});

test('the command has the flags and columns that api/ records', () => {
  const pal = (...args: string[]): string => run(ROOT, process.execPath, PAL, ...args);
  const flags = [...pal('--help').matchAll(COMMANDS)].flatMap(([, command]) => {
    const help = pal(command, '--help');
    return [help.split('\n')[0], ...(help.match(/^ {2}-\S+( \S+)*/gm) ?? []), ''];
  });
  const calls = TABLES.flatMap((call) => MODES.map((mode) => `${call} --mode ${mode}`));
  const columns = [...calls, ...WIDER_TABLES].map((call) => {
    const header = pal(...call.split(' '), '--text', 'ATAT').split('\n')[0];
    return `${call}: ${header.replaceAll('\t', ' ')}`;
  });
  compare('cli', [...flags, ...columns]);
});
