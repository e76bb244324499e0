import { createSoftwareContext } from 'attovg/software';
import { beforeAll, describe, expect, test } from 'vitest';
import { runInPage } from '../support/browser.js';
import { FRAME_CASES, runFrameCases } from './frames.js';

describe.for([
  ['WebGL2', () => runInPage(new URL('./robustness.page.js', import.meta.url), 'frames')],
  ['software', () => runFrameCases(() => createSoftwareContext(3, 2, { debug: true }))],
])('on %s', ([, run]) => {
  let results;
  beforeAll(async () => void (results = await run()));

  test.for(Object.entries(FRAME_CASES))('%s', ([name, [, expected]]) => {
    expect(results[name]).toEqual(expected);
  });
});
