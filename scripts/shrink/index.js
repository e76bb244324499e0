// The sources are written to be read. These passes make what ships of the core and the WebGL2 backend small;
// docs/architecture.md says what they rely on.
import { join, relative } from 'node:path';
import MagicString from 'magic-string';
import ts from 'typescript';
import { entries, root } from '../entries.js';
import { inlineConstants } from './constants.js';
import { declareAsExpressions } from './expressions.js';
import { minifyShaders } from './glsl.js';
import { MARKED_NAME, markShortNames } from './short-names.js';
import { orderByStage } from './stage-order.js';

const isShrunk = (path) => /^(src|backends.webgl2)[\\/]/.test(relative(root, path));
const withMap = (edited) => ({ code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) });

/** Runs the passes that need types. Returns the edited sources by path, and the new name of each marked one. */
export function editSources(program) {
  const edited = new Map(), replaced = new Set();
  const editorOf = (file) => edited.get(join(file.fileName)) ?? edited.set(join(file.fileName), new MagicString(file.text)).get(join(file.fileName));
  const files = program.getRootFileNames().map((name) => program.getSourceFile(name));
  const project = {
    checker: program.getTypeChecker(),
    files,
    shrunkFiles: files.filter(({ fileName }) => isShrunk(fileName)),
    entryFiles: entries.map(({ source }) => program.getSourceFile(join(root, source))),
    prepend: (path, text) => editorOf(program.getSourceFile(path)).prepend(text),
    replace(node, text) {
      // The `gl` of a constant that is now a number.
      if (replaced.has(node.parent)) return;
      replaced.add(node);
      editorOf(node.getSourceFile()).overwrite(node.getStart(), node.end, text, { storeName: ts.isIdentifier(node) });
    },
  };
  inlineConstants(project);
  minifyShaders(project);
  orderByStage(project);
  return { edited, mangleCache: markShortNames(project) };
}

export function openProgram(host) {
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(join(root, 'tsconfig.json'), {}, ts.sys);
  return ts.createProgram(fileNames, options, host);
}

/** Rollup plugins for before and after types are stripped, and the options with which esbuild has to strip them. */
export function shrink() {
  const { edited, mangleCache } = editSources(openProgram());
  return {
    before: { name: 'shrink-typescript', transform: (_code, id) => (edited.has(id) ? withMap(edited.get(id)) : null) },
    esbuildOptions: { mangleProps: MARKED_NAME, mangleCache },
    after: {
      name: 'shrink-javascript',
      transform(code, id) {
        return isShrunk(id) ? withMap(declareAsExpressions(code, this.parse(code))) : null;
      },
    },
  };
}
