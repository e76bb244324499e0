// The rasterizer's kernel runs as WebAssembly where it can, and otherwise as JavaScript.
import { beforeAll, expect, test } from 'vitest';
import { withModule } from '../support/browser.js';

const PAGE = new URL('./kernel.page.js', import.meta.url);
const DRAWING_COUNT = 80;

const drawIn = (host) => withModule(PAGE, ({ call }) => call('drawIn', host, DRAWING_COUNT));

let plain;
beforeAll(async () => {
  plain = await drawIn('plain');
});

test('an ordinary page runs it as WebAssembly', () => {
  expect(plain.instanceCount).toBeGreaterThan(0);
  const inked = plain.pictures.filter((alphas) => alphas.some((alpha) => alpha > 0));
  expect(inked.length).toBeGreaterThan(0.9 * DRAWING_COUNT);
});

test.each(['has no WebAssembly', 'forbids WebAssembly'])(
  'a page that %s gets the same pixels from JavaScript',
  async (host) => {
    const { instanceCount, pictures } = await drawIn(host);
    expect(instanceCount).toBe(0);
    const differs = (alphas, seed) => alphas.some((alpha, i) => alpha !== plain.pictures[seed][i]);
    expect(pictures.map(differs)).toEqual(Array(DRAWING_COUNT).fill(false));
  },
);
