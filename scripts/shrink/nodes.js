import ts from 'typescript';

/** A node and all that is in it, in the order of the source. */
export function nodesOf(root) {
  const nodes = [];
  const collect = (node) => {
    nodes.push(node);
    ts.forEachChild(node, collect);
  };
  collect(root);
  return nodes;
}
