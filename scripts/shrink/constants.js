// A number that is written out compresses better than a name for it, which minifiers go by length alone to keep.
import ts from 'typescript';
import { nodesOf } from './nodes.js';

/** Replaces `gl.TEXTURE_2D` and its like, which the WebGL specification fixes, and our own numeric constants. */
export function inlineConstants({ checker, shrunkFiles, replace }) {
  /** An expression of literals alone that equals `node`, or undefined. */
  function spelling(node) {
    if (ts.isNumericLiteral(node)) return node.text;
    if (ts.isParenthesizedExpression(node)) return spelling(node.expression);
    if (ts.isPrefixUnaryExpression(node)) return spelling(node.operand) && `(${ts.tokenToString(node.operator)}${spelling(node.operand)})`;
    if (ts.isBinaryExpression(node)) return spelling(node.left) && spelling(node.right) && `(${spelling(node.left)} ${node.operatorToken.getText()} ${spelling(node.right)})`;
    if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return undefined;
    if (/^gl\.[A-Z]\w*$/.test(node.getText())) return checker.getTypeAtLocation(node).value?.toString();
    const symbol = checker.getSymbolAtLocation(node);
    const declaration = (symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration;
    const isConstant = declaration && ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const;
    return isConstant && declaration.initializer ? spelling(declaration.initializer) : undefined;
  }

  for (const node of shrunkFiles.flatMap(nodesOf)) {
    const isRead = (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) && node.parent.name !== node;
    const text = isRead && spelling(node);
    if (text) replace(node, text);
  }
}
