// Finds which mentions of a property have to keep one name between them, and which names users or libraries can see.
import ts from 'typescript';

const isHidden = (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private || ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal');
const partsOf = (type) => (type.isUnionOrIntersection() ? type.types.flatMap(partsOf) : type.flags & ts.TypeFlags.Object ? [type] : []);

/** Declarations of a property that stand for each other, because a value flows from the type of one to that of another. */
class Member {
  parent = this;
  declarations = [];
  isPublic = false;
  isOnPublicObject = false;

  get root() {
    return this.parent === this ? this : (this.parent = this.parent.root);
  }

  join(other) {
    const { root } = this, joined = other.root;
    if (root === joined) return;
    joined.parent = root;
    root.declarations.push(...joined.declarations);
    root.isPublic ||= joined.isPublic;
    root.isOnPublicObject ||= joined.isOnPublicObject;
  }
}

/**
 * Returns `mentions`, each identifier in `files` that names a property, with its `Member`, and `neighbours`, the lists
 * of properties that can be on one object and so need different names.
 */
export function findMembers(checker, files, entryFiles) {
  const members = new Map(), mentions = [], neighbours = [], linked = new Map();
  const isOurs = (type) => !type.symbol?.declarations || type.symbol.declarations.some((node) => files.includes(node.getSourceFile())) || type.objectFlags & ts.ObjectFlags.Mapped;
  const argumentsOf = (type) => (type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : []);
  const typesIn = (signature) => [signature.getReturnType(), ...signature.parameters.map((parameter) => checker.getTypeOfSymbol(parameter))];

  function memberOf(symbol) {
    const [first = new Member(), ...others] = (symbol.declarations ?? []).map((node) => {
      if (!members.has(node)) members.set(node, Object.assign(new Member(), { declarations: [node] }));
      return members.get(node);
    });
    for (const other of others) first.join(other);
    return first.root;
  }

  /** A value of one type is used as the other. */
  function link(from, to) {
    for (const source of partsOf(checker.getApparentType(from))) for (const target of partsOf(checker.getApparentType(to))) linkObjects(source, target);
  }

  const linkEach = (sources, targets) => sources.forEach((source, i) => targets[i] && link(source, targets[i]));

  function linkObjects(source, target) {
    if (source === target || linked.get(source)?.has(target)) return;
    linked.set(source, (linked.get(source) ?? new Set()).add(target));
    linkEach(argumentsOf(source), argumentsOf(target));
    if (!isOurs(source) && !isOurs(target)) return;
    if (!checker.isTypeAssignableTo(source, target) && !checker.isTypeAssignableTo(target, source)) return;
    neighbours.push([source, target]);
    for (const property of target.getProperties()) {
      const match = source.getProperty(property.name);
      if (!match) continue;
      memberOf(property).join(memberOf(match));
      link(checker.getTypeOfSymbol(match), checker.getTypeOfSymbol(property));
    }
    for (const signature of source.getCallSignatures()) for (const other of target.getCallSignatures()) linkEach(typesIn(signature), typesIn(other));
  }

  function mention(node, symbol, isShorthand = false) {
    if (symbol && ts.isIdentifier(node)) mentions.push({ node, member: memberOf(symbol), isShorthand });
  }

  function visit(node) {
    const { parent } = node;
    if (ts.isPropertyAccessExpression(node)) mention(node.name, checker.getSymbolAtLocation(node.name));
    else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(parent) && !node.dotDotDotToken) {
      const name = node.propertyName ?? node.name;
      mention(name, checker.getApparentType(checker.getTypeAtLocation(parent)).getProperty(name.getText()), !node.propertyName);
    } else if ((ts.isClassElement(node) || ts.isTypeElement(node) || ts.isObjectLiteralElementLike(node)) && node.name) {
      mention(node.name, node.symbol, ts.isShorthandPropertyAssignment(node));
    } else if (ts.isIdentifier(node) && !(ts.isPropertyAccessExpression(parent) && parent.name === node) && !ts.isBindingElement(parent)) {
      // `constructor(private gl)` declares a variable and a property, which can only be renamed together.
      const symbol = checker.getSymbolAtLocation(node), declaration = symbol?.valueDeclaration;
      if (declaration && ts.isParameterPropertyDeclaration(declaration, declaration.parent)) mention(node, symbol);
    }
    if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node) || ts.isTypeLiteralNode(node) || ts.isObjectLiteralExpression(node)) {
      const type = checker.getTypeAtLocation(node);
      neighbours.push([type]);
      if (ts.isClassLike(node)) neighbours.push([checker.getTypeOfSymbol(node.symbol)]);
      for (const base of node.heritageClauses?.flatMap((clause) => clause.types) ?? []) link(type, checker.getTypeAtLocation(base));
    }
    if (ts.isExpression(node)) {
      const wanted = checker.getContextualType(node);
      if (wanted) link(checker.getTypeAtLocation(node), wanted);
      if (ts.isConditionalExpression(parent) || ts.isBinaryExpression(parent)) link(checker.getTypeAtLocation(node), checker.getTypeAtLocation(parent));
    }
    ts.forEachChild(node, visit);
  }
  files.forEach(visit);

  const exposed = new Set();
  /** Marks all that users can reach through a type. */
  function expose(whole) {
    for (const type of partsOf(whole).filter((part) => !exposed.has(part))) {
      exposed.add(type);
      argumentsOf(type).forEach(expose);
      if (!isOurs(type)) continue;
      const isShown = (node) => !node || !isHidden(node);
      [...type.getCallSignatures(), ...type.getConstructSignatures()].filter(({ declaration }) => isShown(declaration)).flatMap(typesIn).forEach(expose);
      for (const property of type.getProperties()) {
        memberOf(property).isOnPublicObject = true;
        if (!isShown(property.declarations?.[0])) continue;
        memberOf(property).isPublic = true;
        expose(checker.getTypeOfSymbol(property));
      }
    }
  }
  for (const file of entryFiles) {
    for (const alias of checker.getExportsOfModule(checker.getSymbolAtLocation(file))) {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      expose(checker.getTypeOfSymbol(symbol));
      expose(checker.getDeclaredTypeOfSymbol(symbol));
    }
  }

  const groups = neighbours.map((types) => types.flatMap((type) => type.getProperties()).map((property) => ({ name: property.name, member: memberOf(property) })));
  // Only now has every join been made.
  const settled = (item) => ({ ...item, member: item.member.root });
  return { mentions: mentions.map(settled), neighbours: groups.map((group) => group.map(settled)) };
}
