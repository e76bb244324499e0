import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from './entries.js';

const COVERAGE = join(root, 'src/coverage');
const TARGET = join(COVERAGE, 'kernel-data.ts');
const OPTIONS = [
  '-O3',
  '--converge',
  '--noAssert',
  '--runtime',
  'stub',
  '--enable',
  'simd',
  '--importMemory',
  '--noExportMemory',
];

/** The kernel's files by name. Those in assembly/ take the place of their namesakes in kernel/. */
function readSources() {
  const sources = {};
  for (const folder of ['kernel', 'assembly']) {
    for (const name of readdirSync(join(COVERAGE, folder)).filter((file) => file.endsWith('.ts'))) {
      sources[name] = toAssemblyScript(readFileSync(join(COVERAGE, folder, name), 'utf8'));
    }
  }
  return sources;
}

/**
 * Its number types are built in, its imports have no extension, and here all files are in one
 * folder. Every function is marked to be inlined, which TypeScript has no syntax for.
 */
function toAssemblyScript(source) {
  return source
    .replace(/^import type .*$/gm, '')
    .replace(/from '.*\/([\w-]+)\.js'/g, "from './$1'")
    .replace(/^(export )?function /gm, '@inline $&');
}

async function compile(sources) {
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main(['index.ts', '--outFile', 'kernel.wasm', ...OPTIONS], {
    readFile: (path) => sources[basename(path)] ?? null,
    writeFile: (_path, contents) => void (binary = contents),
    listFiles: () => [],
  });
  if (error) throw new Error(`The rasterizer's kernel did not compile.\n${stderr}`);
  return binary;
}

/** Compiles the kernel to WebAssembly, into a git-ignored module, unless that is up to date. */
export async function buildKernel() {
  const sources = readSources();
  const hash = createHash('sha256')
    .update(JSON.stringify([sources, OPTIONS]))
    .digest('hex');
  const heading = `// Written by scripts/build-kernel.js, from sources with the hash ${hash}.\n`;
  if (existsSync(TARGET) && readFileSync(TARGET, 'utf8').startsWith(heading)) return;
  const bytes = [...(await compile(sources))].join();
  // Text stays on one line in a bundle, where an array might take a line for each byte.
  const value = `/* @__PURE__ */ JSON.parse('[${bytes}]')`;
  writeFileSync(TARGET, `${heading}export const KERNEL_WASM: readonly number[] = ${value};\n`);
}
