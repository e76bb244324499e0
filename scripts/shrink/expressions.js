import MagicString from 'magic-string';

/**
 * Turns a module's `class A {}` into `const A = class {}`, and `function f() {}` into `const f = () => {}`. With no name
 * in its own scope, each gets the same letters for its variables from an app's minifier.
 */
export function declareAsExpressions(code, { body }) {
  const edited = new MagicString(code);
  for (const node of body.map((statement) => statement.declaration ?? statement)) {
    const isFunction = node.type === 'FunctionDeclaration' && !node.generator;
    if (!isFunction && node.type !== 'ClassDeclaration') continue;
    edited.overwrite(node.start, node.id.end, `const ${node.id.name} = ${isFunction ? (node.async ? 'async ' : '') : 'class'}`);
    if (isFunction) edited.appendLeft(node.body.start, '=> ');
    edited.appendLeft(node.end, ';');
  }
  return edited;
}
