// V8 keeps one inline cache for all `variable.name` in a function that have the same name and the same variable index,
// and it counts parameters and locals apart. Two properties of one name would then make each other's reads polymorphic,
// which boxes numbers. `npm run bench -- allocation` shows when that happens.
import ts from 'typescript';
import { nodesOf } from './nodes.js';

/** A minifier drops some locals, which moves the later ones forward. Allowing for any distance would cost 100 bytes. */
const DRIFT = 2;

const isVariable = (node) => (ts.isVariableDeclaration(node) || ts.isBindingElement(node)) && ts.isIdentifier(node.name);
const isScope = (node) => ts.isBlock(node) || ts.isIterationStatement(node, false);

/** In the order of their indices: a block's variables come after the function's own. */
function localsOf(owner) {
  const depthOf = (node) => (node === owner ? 0 : depthOf(node.parent) + (isScope(node) ? 1 : 0));
  return nodesOf(owner).filter(isVariable).sort((a, b) => Math.max(depthOf(a), 1) - Math.max(depthOf(b), 1));
}

/** The pairs of properties that are reached through a parameter and a local that may have the same index. */
export function mayShareFeedback(checker, mentions) {
  const byFunction = new Map();
  for (const { node, member } of mentions) {
    if (!ts.isPropertyAccessExpression(node.parent) || !ts.isIdentifier(node.parent.expression)) continue;
    const variable = checker.getSymbolAtLocation(node.parent.expression)?.valueDeclaration, owner = ts.findAncestor(variable, ts.isFunctionLike);
    if (owner) byFunction.set(owner, [...(byFunction.get(owner) ?? []), { name: node.text, member, variable }]);
  }
  return [...byFunction].flatMap(([owner, reads]) => {
    const through = (variables) => reads.filter(({ variable }) => variables.includes(variable)), locals = localsOf(owner);
    return owner.parameters.flatMap((parameter, index) =>
      through([parameter]).flatMap((first) => through(locals.slice(index, index + DRIFT + 1)).map((second) => [first, second])),
    );
  });
}
