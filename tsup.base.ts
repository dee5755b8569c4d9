import { createRequire } from 'node:module';
import type { Options } from 'tsup';
import type TypeScript from 'typescript';
import { assemblyForEsbuild } from './assembly.base';

// An import would first scan the whole compiler for its exports, which takes a second in each build.
const ts = createRequire(import.meta.url)('typescript') as typeof TypeScript;

function toConstants(code: string): string {
  // A class that names itself comes out as `_Name`, which users would see.
  for (const [, name] of code.matchAll(/^var (\w+) = class _\1\b/gm)) {
    code = code.replace(new RegExp(`\\b_${name}\\b`, 'g'), name);
  }
  return code
    .replace(/^var (?=[\w$]+ = )/gm, 'const ')
    .replace(/^function ([\w$]+)\(/gm, 'const $1 = function (');
}

/**
 * esbuild turns each top-level `const` into a `var`, which V8 must reload and check at every use, as
 * it must a declared function. As constants, shifts fold into the kernels, tables lose their bounds
 * checks and inlined calls their guards. This asks two things of the source: no top-level variable
 * changes, and no top-level statement calls a function that is declared below it.
 */
const keepConstants: NonNullable<Options['plugins']>[number] = {
  name: 'keep-constants',
  renderChunk: (code) => ({
    // esbuild heads each module with a comment that gives its path. Other people's stay as they are.
    code: code
      .split(/^(?=\/\/ \S+$)/m)
      .map((module) => (/^\/\/ \S*node_modules/.test(module) ? module : toConstants(module)))
      .join(''),
  }),
};

/** The value of a top-level constant as a call that is marked pure, if it is not plainly pure already. */
function pureValue({
  name,
  initializer: value,
}: TypeScript.VariableDeclaration): string | undefined {
  if (!value || !ts.isIdentifier(name)) return undefined;
  if (ts.isLiteralExpression(value) || ts.isFunctionLike(value)) return undefined;
  const code = value.getText();
  if (!ts.isClassExpression(value)) return `/* @__PURE__ */ (() => (${code}))()`;
  if (!value.members.some((member) => member.name && ts.isComputedPropertyName(member.name)))
    return undefined;
  return `/* @__PURE__ */ (() => ${code.replace(/^class (?=\{|extends )/, `class ${name.text} `)})()`;
}

/**
 * A user's bundler cannot tell that `A + B`, or a class with a computed key, has no side effect. It
 * would keep them, and every kernel that they name, in a program that never uses them.
 */
const pureConstants: NonNullable<Options['plugins']>[number] = {
  name: 'pure-constants',
  renderChunk(code) {
    const constants = ts
      .createSourceFile('chunk.js', code, ts.ScriptTarget.Latest, true)
      .statements.filter(ts.isVariableStatement)
      .filter(({ declarationList }) => declarationList.flags & ts.NodeFlags.Const)
      .flatMap(({ declarationList }) => declarationList.declarations);
    for (const constant of constants.reverse()) {
      const value = pureValue(constant);
      if (value) code = `${code.slice(0, constant.name.end)} = ${value}${code.slice(constant.end)}`;
    }
    return { code };
  },
};

/** What every bundle shares. */
export const bundle: Options = {
  target: 'es2022',
  clean: true,
  removeNodeProtocol: false,
  plugins: [keepConstants],
  esbuildPlugins: [assemblyForEsbuild],
  // These are not published. Each package gets its own copy, which V8 can inline.
  noExternal: ['@pal/helpers', '@pal/driver', /^@pal\/.+\/internal$/],
  esbuildOptions(options) {
    options.conditions = ['@pal/source'];
  },
};

/** How every library is built: ESM and CJS, each with its types. */
export function library(...entries: string[]): Options {
  return {
    ...bundle,
    plugins: [keepConstants, pureConstants],
    entry: ['index', ...entries].map((entry) => `src/${entry}.ts`),
    format: ['esm', 'cjs'],
    // The paths make their types part of the package's own.
    dts: {
      compilerOptions: {
        stripInternal: true,
        // `npm run typecheck` does that.
        noCheck: true,
        paths: {
          '@pal/helpers': ['../helpers/src/index.ts'],
          '@pal/driver': ['../driver/src/index.ts'],
        },
      },
    },
    // Without this, each CJS entry would get its own copy of the classes that entries share.
    splitting: entries.length > 0,
  };
}
