import { readFileSync, rmSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { transform } from 'esbuild';
import { dts } from 'rollup-plugin-dts';
import { entries } from './scripts/entries.js';
import { licences } from './scripts/licences.js';
import { packColorNames } from './scripts/pack-color-names.js';
import { shrink } from './scripts/shrink/index.js';
import { trimOpentype } from './scripts/trim-opentype.js';
import { trimTwgl } from './scripts/trim-twgl.js';
import { typeExports } from './scripts/type-exports.js';

// Dependencies and peers stay imports. The rest is bundled: jpeg-js, which Node does not load as an ES module,
// and opentype.js, twgl.js and color-name, which are made smaller.
const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const installed = Object.keys({ ...dependencies, ...peerDependencies });
const external = (id) => isBuiltin(id) || installed.some((name) => id === name || id.startsWith(`${name}/`));

const inputs = (fileOf) => Object.fromEntries(entries.map(({ name, source }) => [name, fileOf(source)]));

const shrinking = shrink();

/** Strips types and lowers nothing. Checking them is `npm run typecheck`. */
const stripTypes = {
  name: 'strip-types',
  transform(code, id) {
    if (!id.endsWith('.ts')) return null;
    const tsconfigRaw = { compilerOptions: { verbatimModuleSyntax: true, useDefineForClassFields: false } };
    return transform(code, { loader: 'ts', target: 'es2022', sourcemap: true, sourcefile: id, tsconfigRaw, ...shrinking.esbuildOptions });
  },
};

const resolve = nodeResolve({ browser: true, extensions: ['.ts', '.mjs', '.js'] });
const plugins = [resolve, trimOpentype, trimTwgl, packColorNames, commonjs(), shrinking.before, stripTypes, shrinking.after, licences()];

const types = typeExports();

// reduce_funcs would move a function that has one caller into it, to be made anew at every call.
// pure_getters has to stay off: opentype.js parses a glyph when a property is read.
const compress = { passes: 2, reduce_funcs: false };
const minify = terser({ ecma: 2020, compress });
// Variables keep their names for stack traces, and statements their lines. An app's own minifier does the rest.
const simplify = terser({ ecma: 2020, compress, mangle: false, format: { beautify: true, indent_level: 2, preserve_annotations: true } });

function onwarn(warning, warn) {
  if (['UNRESOLVED_IMPORT', 'MISSING_EXPORT'].includes(warning.code)) throw new Error(warning.message);
  warn(warning);
}

rmSync('dist', { recursive: true, force: true });

export default [
  {
    input: { 'attovg.browser': 'scripts/browser-entry.js' },
    plugins,
    onwarn,
    preserveEntrySignatures: 'allow-extension',
    output: { dir: 'dist', chunkFileNames: 'attovg.browser.[name].js', sourcemap: true, plugins: [minify] },
  },
  // One build for all entries, so that they share one Path, one AttovgError and so on.
  {
    input: { ...inputs((source) => source), 'screenshot-page': 'screenshot/screenshot-page.ts' },
    external,
    plugins: [...plugins, types.record],
    onwarn,
    output: { dir: 'dist', chunkFileNames: 'chunks/[name].js', sourcemap: true, hoistTransitiveImports: false, minifyInternalExports: false, plugins: [simplify] },
  },
  {
    input: inputs((source) => `.types/${source.replace(/\.ts$/, '.d.ts')}`),
    external: (id) => id === 'attovg' || external(id),
    plugins: [dts(), types.mark],
    onwarn,
    output: { dir: 'dist', chunkFileNames: 'chunks/[name].d.ts', minifyInternalExports: false },
  },
];
