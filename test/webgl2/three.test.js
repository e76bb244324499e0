import { expect, test } from 'vitest';
import { runInPage } from '../support/browser.js';

const overlay = (options) => runInPage(new URL('./three.page.js', import.meta.url), 'overlay', options);

test.for([
  ['restoreGlState', { restoreGlState: true }],
  ["three.js's resetState", { resets: true }],
])('layers of three.js and attovg in one GL context are all right, with %s', async ([, options]) => {
  expect(await overlay(options)).toEqual([0, 0, 0, 0]);
});

test('with neither, the cache that three.js keeps of the state goes stale', async () => {
  expect(Math.max(...(await overlay({})))).toBeGreaterThan(100);
});
