import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { editSources, openProgram } from '../../scripts/shrink/index.js';

// A mention that kept its old name, or took another property's, is then a type error.
test('the sources still type-check with their internal properties renamed', () => {
  const program = openProgram(), { edited, mangleCache } = editSources(program);
  const host = ts.createCompilerHost(program.getCompilerOptions());
  host.readFile = (path) => edited.get(join(path))?.toString() ?? ts.sys.readFile(path);
  const renamed = openProgram(host);
  const errors = renamed.getSemanticDiagnostics().map(({ file, messageText }) => `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
  expect(errors).toEqual([]);
  expect(Object.keys(mangleCache).length).toBeGreaterThan(500);
  expect(renamed.getSourceFiles().some(({ text }) => text.includes('this.pathData_$'))).toBe(true);
});
