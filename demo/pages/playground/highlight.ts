import type { Context } from 'attovg/core';
import { theme } from '../../toolkit/theme.js';

/** Each kind of token, and its colour. The first that matches wins, and the last takes all that is left. */
const TOKENS: readonly (readonly [RegExp, string])[] = [
  [/\/\/.*/, '#7c859c'],
  [/'[^']*'?|"[^"]*"?|`[^`]*`?/, theme.teal],
  [/\b(?:const|let|for|of|in|if|else|while|function|return|new|throw|true|false)\b/, theme.violet],
  [/\d[\w.]*/, theme.accent],
  [/[\w$]+(?=\()/, theme.sky],
  [/[\w$]+|[^\w$'"`/]+|\//, theme.text],
];
const ANY_TOKEN = new RegExp(TOKENS.map(([pattern]) => `(${pattern.source})`).join('|'), 'g');

/** Draws a line of JavaScript in the current font. */
export function highlightedLine(vg: Context, x: number, y: number, line: string): void {
  for (const [token, ...groups] of line.matchAll(ANY_TOKEN)) {
    vg.fillColor(TOKENS[groups.indexOf(token)][1]);
    x = vg.text(x, y, token);
  }
}
