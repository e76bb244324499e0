// released-api.txt is the API record of the last release. This writes a TypeScript module from it
// that compiles only if nothing in it has been removed or narrowed. Names in that module are
// today's, and each released declaration becomes an assignment:
//
//   declare function f(a: A): B;   →   { const _: { (a: A): B } = f; }
//   type Cap = 'butt' | 'round';   →   { const _: Cap = some<'butt' | 'round'>(); }
import ts from 'typescript';

/** Interfaces that only attovg fills in, which may gain fields. Others may gain optional ones. */
const HANDED_OUT = new Set(
  `BackendHost Blend Bounds CanvasContext Caret DrawCall FeatureSet FilterAxis FilterPass FrameData
   FrameSize FrameStats GlyphPosition LayerTarget OutlineSink ParagraphRow SceneInfo ShapedLine
   ShapingRequest ShapingStyle TextBaselines TextBounds TextBoxBounds TextMetrics TextRect TextRow
   TextureSpec Viewport`.split(/\s+/),
);

/** The public classes that have the members of a class that is not exported. */
const heirsOf = (name) => (name === 'PathBuilder' ? ['Context', 'Path'] : ['Context']);

const assign = (value, type) => `{ const _: ${type} = ${value}; }`;
const some = (type) => `some<${type}>()`;
const listOf = (nodes = []) => nodes.map((node) => node.getText()).join(', ');
const generics = ({ typeParameters }) => (typeParameters ? `<${listOf(typeParameters)}>` : '');

/** As a call signature, whose parameters are compared strictly. A method's are not. */
function typeOf(node) {
  const type = node.type?.getText() ?? node.initializer.getText();
  const isCall = ts.isFunctionLike(node) && !ts.isGetAccessor(node);
  return isCall ? `{ ${generics(node)}(${listOf(node.parameters)}): ${type} }` : type;
}

function memberChecks(member, owner) {
  const flags = ts.getCombinedModifierFlags(member);
  if (flags & (ts.ModifierFlags.Private | ts.ModifierFlags.Protected)) return [];
  if (ts.isConstructorDeclaration(member))
    return assign(owner, `new (${listOf(member.parameters)}) => ${owner}`);
  const object = flags & ts.ModifierFlags.Static ? owner : some(owner);
  return assign(`${object}.${member.name.getText()}`, typeOf(member));
}

function interfaceChecks({ name: { text: name }, heritageClauses, members, typeParameters }) {
  const bases = (heritageClauses ?? []).flatMap(({ types }) => types.map((type) => type.getText()));
  const body = `{ ${members.map((member) => member.getText()).join(' ')} }`;
  const released = [...bases, body].join(' & ');
  const today = typeParameters ? `${name}<Args>` : name;
  return [
    assign(some(`keyof (${released})`), `keyof ${today}`),
    HANDED_OUT.has(name) ? assign(some(today), released) : assign(some(released), today),
  ];
}

function checksOf(node, exported) {
  const name = node.name?.text;
  if (ts.isFunctionDeclaration(node)) return assign(name, typeOf(node));
  // The interface `Context` only gathers classes, whose members are checked on their heir.
  if (ts.isInterfaceDeclaration(node)) return name === 'Context' ? [] : interfaceChecks(node);
  if (ts.isClassDeclaration(node)) {
    const owners = exported.has(name) ? [name] : heirsOf(name);
    return owners.flatMap((owner) => node.members.flatMap((member) => memberChecks(member, owner)));
  }
  if (ts.isTypeAliasDeclaration(node)) {
    if (!exported.has(name)) return node.getText();
    return assign(some(node.type.getText()), node.typeParameters ? `${name}<Args>` : name);
  }
  if (ts.isVariableStatement(node)) {
    const [variable] = node.declarationList.declarations;
    const { text } = variable.name;
    if (exported.has(text)) return assign(text, typeOf(variable));
    // The constants of `layout` are in capitals. Any other is a base class that users cannot name.
    return text === text.toUpperCase() ? assign(`layout.${text}`, typeOf(variable)) : [];
  }
  // The `layout` namespace, whose constants are checked above, and the matcher's place in vitest.
  return [];
}

export function releasedApiChecks(record) {
  const blocks = record.split('\n\n');
  const isList = (block) => /^attovg\S* exports\n/.test(block);
  const exported = new Set();
  const imports = blocks.filter(isList).map((block, i) => {
    const [heading, ...lines] = block.split('\n');
    const names = lines.map((line) => {
      const [name, isType] = line.trim().split(' ');
      const local = exported.has(name) ? `${name} as ${name}${i}` : name;
      exported.add(name);
      return isType ? `type ${local}` : local;
    });
    return `import { ${names.join(', ')} } from '${heading.split(' ')[0]}';`;
  });
  const declarations = blocks.filter((block) => !isList(block)).join('\n');
  const file = ts.createSourceFile('released.d.ts', declarations, ts.ScriptTarget.Latest, true);
  return [
    ...imports,
    "import type * as Attovg from 'attovg';",
    'declare function some<T>(): T;',
    'type Args = { label: string };',
    ...file.statements.flatMap((node) => checksOf(node, exported)),
  ].join('\n');
}
