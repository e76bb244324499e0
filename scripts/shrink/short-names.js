// Gives each internal property a name of one or two letters. Types that never meet use the same few names, which is
// what gzip gains most from.
import ts from 'typescript';
import { findMembers } from './members.js';
import { mayShareFeedback } from './shared-feedback.js';

/** About the order in which minifiers hand them to variables. */
const LETTERS = [...'tesirnoahlcudfmpgxybwvkzjqMSTEACRIPFBDLOUNYXGHVWKZJQ'];
export const SHORT_NAMES = [...LETTERS, ...LETTERS.flatMap((second) => LETTERS.map((first) => first + second))];
/** These start past the letters that a class's fields mostly take, so that they too are alike from class to class. */
const METHOD_NAMES = [...SHORT_NAMES.slice(8, 26), ...SHORT_NAMES];
/** Users add fields of their own to the objects they hold, so ours keep out of their way. */
const RESERVED_PREFIX = '$$';

/** A property `count` that will be named `t` is first spelt `count_$t`, which still type-checks and says what it is. */
export const MARKED_NAME = /_\$/;

const isInLiteral = ({ parent }) => ts.isObjectLiteralExpression(parent);
const isInClass = (node) => ts.isClassElement(node) || ts.isParameter(node);
/** A type alone may describe an object of the browser's, and a literal alone may be a table that is read by key. */
const isMadeHere = (declarations) => declarations.some(isInClass) || (declarations.some(isInLiteral) && declarations.some(ts.isTypeElement));

/** Fields in the order in which a constructor sets them, so that most constructors begin alike, and then methods. */
function rank({ declarations }) {
  const node = declarations.find(isInClass) ?? declarations[0];
  const group = ts.isParameter(node) ? 0 : ts.isMethodDeclaration(node) ? 3 : node.initializer ? 1 : 2;
  return group * 1e6 + node.pos;
}

function chooseNames(members, neighbours) {
  const names = new Map(), around = new Map(members.map((member) => [member, []]));
  for (const group of neighbours) for (const { member } of group) around.get(member)?.push(...group);
  for (const member of members.sort((a, b) => rank(a) - rank(b))) {
    const taken = new Set(around.get(member).map((other) => (around.has(other.member) ? names.get(other.member) : other.name)));
    const prefix = member.isOnPublicObject ? RESERVED_PREFIX : '';
    const choices = member.declarations.some(ts.isMethodDeclaration) ? METHOD_NAMES : SHORT_NAMES;
    names.set(member, prefix + choices.find((name) => !taken.has(prefix + name)));
  }
  return names;
}

/** Marks every mention of a property that only `shrunkFiles` declare. Returns the `mangleCache` with which esbuild renames them. */
export function markShortNames({ checker, files, shrunkFiles, entryFiles, replace }) {
  const { mentions, neighbours } = findMembers(checker, files, entryFiles);
  const isInternal = ({ isPublic, declarations }) =>
    !isPublic && isMadeHere(declarations) && declarations.every((node) => shrunkFiles.includes(node.getSourceFile()));
  const names = chooseNames([...new Set(mentions.map(({ member }) => member))].filter(isInternal), [...neighbours, ...mayShareFeedback(checker, mentions)]);
  const mangleCache = {};
  for (const { node, member, isShorthand } of mentions.filter((mention) => names.has(mention.member))) {
    const marked = `${node.text}_$${names.get(member)}`;
    mangleCache[marked] = names.get(member);
    replace(node, isShorthand ? `${marked}: ${node.text}` : marked);
  }
  return mangleCache;
}
