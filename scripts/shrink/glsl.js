// Every template literal in backends/webgl2/shaders is GLSL. A function has to start and end at the left margin.
import ts from 'typescript';
import { nodesOf } from './nodes.js';
import { SHORT_NAMES } from './short-names.js';

/** Stands for a `${…}`. */
const HOLE = '@';
const WORD = /(?<![\w.#])[a-z_]\w*/gi;
const VARIABLE = /(?:\b(?:bool|int|float|[ib]?vec\d) |, (?=\w+ = ))(\w+)/g;
const MACRO = /#define (\w+)/g;
/** All of a function from its parameters on. */
const FUNCTION = /(?<=^\w+ \w+)\(.*\) \{$[^]*?^\}$/gm;
const VOID_FUNCTION = /^void (\w+)/gm;
/** GL is asked for these by name. */
const LINKED = /^uniform \w+ (\w+)/gm;
const GLOBAL_NAMES = SHORT_NAMES.filter((name) => /^[A-Z]/.test(name));
const LOCAL_NAMES = SHORT_NAMES.filter((name) => /^[a-z]$/.test(name));

const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const partsOf = (template) => (ts.isTemplateExpression(template) ? [template.head, ...template.templateSpans.map(({ literal }) => literal)] : [template]);
const textOf = (template) => partsOf(template).map(({ text }) => text).join(HOLE);

const rename = (text, names) => text.replace(WORD, (word) => names.get(word) ?? word);
const assign = (words, names) => new Map([...new Set(words)].map((word, i) => [word, names[i]]));

function globalNames(source) {
  const outside = source.replace(FUNCTION, ''), fixed = ['main', ...captures(source, LINKED)];
  const declared = [...captures(source, MACRO), ...captures(outside, VARIABLE), ...captures(outside, VOID_FUNCTION)];
  return assign(declared.filter((name) => !fixed.includes(name)), GLOBAL_NAMES);
}

const withShortLocals = (text) => text.replace(FUNCTION, (body) => rename(body, assign(captures(body, VARIABLE), LOCAL_NAMES)));

/** A line stays one if it is a directive, or a hole that may hold one. */
function squeeze(line) {
  if (line.startsWith('#') || line === HOLE) return `\n${line.replace(/ (\|\||&&) /g, '$1')}\n`;
  // Two signs stay apart, or `- -` would become a decrement.
  return line.replace(/(?<=[^\w@+-]) | (?=[^\w@+-])|(?<=[\w@]) (?=[+-])|(?<=[+-]) (?=[\w@])/g, '').replace(/\w$/, '$& ');
}

/** Drops the shaders' spaces, and shortens the names that they declare. */
export function minifyShaders({ shrunkFiles, replace }) {
  const templates = shrunkFiles.filter((file) => file.fileName.includes('/backends/webgl2/shaders/')).flatMap(nodesOf).filter(ts.isTemplateLiteral);
  const names = globalNames(templates.map(textOf).join('\n'));
  for (const template of templates) {
    const lines = rename(withShortLocals(textOf(template)), names).split('\n');
    const texts = lines.map((line) => squeeze(line.trim())).join('').replace(/\n+/g, '\n').replace(/^\n(?=#version)/, '').split(HOLE);
    partsOf(template).forEach((part, i) => replace(part, (i === 0 ? '`' : '}') + texts[i] + (i === texts.length - 1 ? '`' : '${')));
  }
}
