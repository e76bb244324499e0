// The entry points, read from `paths` in tsconfig.json so that every tool resolves them alike.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const { paths } = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8')).compilerOptions;

/** For each entry: what users import, its file's name in dist/, and its source relative to the root. */
export const entries = Object.entries(paths).map(([specifier, [source]]) => ({
  specifier,
  name: specifier.split('/')[1] ?? 'index',
  source,
}));

/** For Vite's `resolve.alias`: 'attovg' and its subpaths are the sources, with no build. */
export const sourceAliases = entries.map(({ specifier, source }) => ({
  find: new RegExp(`^${specifier}$`),
  replacement: join(root, source),
}));
