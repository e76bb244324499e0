import { Path } from 'attovg/core';
import { beforeAll, describe, expect, test } from 'vitest';
import { withModule } from '../support/browser.js';
import { alphaAt, areaOf, inkBox } from './pixels.js';
import { expectNear, expectSamePicture, paint, QUALITIES } from './setup.js';
import { addStroke } from './strokes.page.js';

const { PI } = Math;

const PAGE = new URL('./strokes.page.js', import.meta.url);

const through = (...points) => points.map((point) => ['lineTo', ...point]);
const stroked = (shape, pen, options) => paint((vg) => addStroke(vg, shape, pen), options);

describe.each(QUALITIES)("areas at '%s'", (quality) => {
  let callPage;
  if (quality === 'fast') {
    // One page for all these tests. What `beforeAll` returns is run after them.
    beforeAll(async () => {
      let session;
      let finish;
      const finished = new Promise((resolve) => (finish = resolve));
      callPage = await new Promise((resolve, reject) => {
        session = withModule(PAGE, ({ call }) => {
          resolve(call);
          return finished;
        });
        session.catch(reject);
      });
      return () => {
        finish();
        return session;
      };
    });
  }

  /** 'fast' has a stroker of its own, which only a backend with a stencil reaches. */
  async function area(shape, pen) {
    if (quality !== 'fast') return areaOf(stroked(shape, pen, { quality }));
    const { picture, route } = await callPage('strokeFast', shape, pen);
    // It leaves out only boxes and lone lines, and pens that are not round on screen.
    const isLoneLine = /^M[\d .]+[LH][\d .]+$/.test(shape);
    const isSquare = /^M[\d ]+H\d+V\d+H\d+z$/.test(shape);
    const isSolidBox = (isLoneLine || isSquare) && !pen.lineDash;
    const mayBeBox = isSolidBox || shape.length === 1 || pen.lineDash?.[0].some((n) => n <= 0);
    const routes = ['stencil', mayBeBox && 'shape', isLoneLine && pen.lineDash && 'dashes'];
    if (!pen.scale && areaOf(picture) > 0) expect(routes.filter(Boolean)).toContain(route);
    return areaOf(picture);
  }

  // Round parts are chords: a fifth of a pixel inside their arc at most, along 32 pixels.
  const within = quality === 'fast' ? 6 : 1.5;

  test.each([
    ['M10 20L40 60', { lineCap: ['butt'] }, 500],
    ['M10 10L40 50', { lineCap: ['square'] }, 600],
    ['M10 10L40 50', { lineCap: ['round'] }, 500 + 25 * PI],
    ['M10 10H50V50', { lineJoin: ['miter'] }, 800],
    ['M10 10H50V50', { lineJoin: ['bevel'] }, 800 - 12.5],
    ['M10 10H50V50', { lineJoin: ['round'] }, 775 + 6.25 * PI],
    ['M50 50V10H10', { lineJoin: ['round'] }, 775 + 6.25 * PI],
    ['M10 10H50V50', { miterLimit: [1.41] }, 800 - 12.5],
    ['M10 10H50V50', { miterLimit: [1.42] }, 800],
    ['M10 10H50V50H10z', { lineCap: ['round'] }, 1600],
    ['M10 10H50V50H10V10', {}, 1575],
    ['M10 10H30h0H50V50v0', {}, 800],
    ['M30 30h0', { lineCap: ['butt'] }, 0],
    ['M30 30h0', { lineCap: ['square'] }, 100],
    ['M30 30h0', { lineCap: ['round'] }, 25 * PI],
    ['M30 30z', { lineCap: ['round'] }, 25 * PI],
    ['M30 30c0 0 0 0 0 0', { lineCap: ['round'] }, 25 * PI],
    ['M30 30', { lineCap: ['round'] }, 0],
    ['M10 10H50V50', { strokeWidth: [0] }, 0],
    ['M4 4H20', { scale: [3, 2], strokeWidth: [4] }, 16 * 4 * 6],
    ['M10 4V20', { scale: [3, 2], strokeWidth: [4] }, 16 * 4 * 6],
    ['M10 10h0', { scale: [3, 1], lineCap: ['round'] }, 75 * PI],
    ['M4 30H64', { lineDash: [[10, 5]] }, 400],
    ['M4 30H64', { lineDash: [[10, 5, 5]] }, 350],
    ['M4 30H64', { lineDash: [[0, 0]] }, 600],
    ['M4 30H64', { lineDash: [[5, -1]] }, 600],
    ['M10 30H55', { lineDash: [[0, 20]], lineCap: ['square'] }, 300],
    ['M10 30H55', { lineDash: [[5, 30]], lineCap: ['round'] }, 100 + 50 * PI],
    ['M10 10H50V50', { lineDash: [[60, 100]] }, 600],
    ['M10 10H50V50H10z', { lineDash: [[40, 120], 20] }, 400],
    ['M10 10H50V50H10z', { lineDash: [[500, 1]] }, 1600],
  ])('%s with %j', async (data, pen, expected) =>
    expectNear(await area(data, pen), expected, expected === 0 ? 0 : within),
  );

  test.each([
    ['miter', 1600],
    ['bevel', 1550],
    ['round', 1500 + 25 * PI],
  ])('a rect with %s joins', async (join, expected) =>
    expectNear(await area([['rect', 10.3, 10.5, 40, 40]], { lineJoin: [join] }), expected, within),
  );

  test.each([
    [
      'a subpath that ends on its first point is closed, unless it is SVG data',
      through([10, 10], [50, 10], [50, 50], [10, 50], [10, 10]),
      1600,
    ],
    ['a circle', [['circle', 32, 32, 20]], 400 * PI],
    ['a circle smaller than the pen', [['circle', 32, 32, 2]], 49 * PI],
    ['an arc', [['arc', 32, 32, 20, 1, 3]], 400],
    ['an arc tighter than the pen', [['arc', 32, 32, 2, 1, 3]], 49 + 9],
    ['a rect thinner than the pen', [['rect', 10, 10, 40, 4]], 50 * 14],
    ['a rect of no height', [['rect', 10, 10, 40, 0]], 400],
    ['corners tighter than the pen', [['roundedRect', 10, 10, 40, 40, 2]], 1600 - (4 - PI) * 49],
  ])('%s', async (_, calls, expected) => expectNear(await area(calls, {}), expected, within));

  test('a line that turns straight back keeps its width, at any angle', async () => {
    for (let angle = 0; angle < 1.5; angle += 0.05) {
      const along = (length) => [10 + length * Math.cos(angle), 10 + length * Math.sin(angle)];
      expectNear(await area(through(...[0, 43, 36].map(along)), {}), 430, within);
    }
  });

  test.each([0.5, 0.2, 0.05])('a line %f pixels wide covers its true area', async (width) => {
    for (const [data, length] of [
      ['M4 30.3H54', 50],
      ['M4 4L34 44', 50],
      ['M4 4L34 44H60', 76],
    ]) {
      expectNear((await area(data, { strokeWidth: [width] })) / (length * width), 1, 0.06);
    }
  });
});

test('a stroke has no widest width', () => {
  expect(inkBox(stroked('M0 -980H64', { strokeWidth: [2000] }))).toEqual([0, 0, 64, 20]);
});

describe('dashes', () => {
  const pattern = (picture, y = 1) =>
    Array.from({ length: 16 }, (_, x) => (alphaAt(picture, x, y) > 127 ? '#' : '.')).join('');

  test.each([
    [[3, 2], 0, '###..###..###..#'],
    [[3, 2], 1, '##..###..###..##'],
    [[3, 2], -1, '.###..###..###..'],
    [[3, 2], 5e9 + 3, '..###..###..###.'],
    [[3, 1, 2], 0, '###.##...#..###.'],
    [Float32Array.of(2, 0, 1, 2), 0, '###..###..###..#'],
    [[], 2, '################'],
  ])('%j from %d', (dash, offset, expected) => {
    expect(pattern(stroked('M0 1H7H16', { strokeWidth: [2], lineDash: [dash, offset] }))).toBe(
      expected,
    );
  });

  test('start anew in each subpath, scale with the transform, and keep count out of sight', () => {
    const pen = { strokeWidth: [2], lineDash: [[3, 2]] };
    expect(pattern(stroked('M0 1H4M6 1H16', pen))).toBe('###...###..###..');
    expect(pattern(stroked('M0 1H8', { ...pen, scale: [2, 1] }))).toBe('######....######');
    expect(pattern(stroked('M-1000001 1H1e6', pen))).toBe('##..###..###..##');
    // The half circle is 5,000 long.
    expect(pattern(stroked(`M-51 ${1 + 1e4 / PI}a1 1 0 0 1 0 ${-1e4 / PI}H16`, pen))).toBe(
      '##..###..###..##',
    );
  });

  test('are copied when they are set', () => {
    const dash = [3, 2];
    expect(
      pattern(
        stroked((vg) => [dash.fill(1), vg.addPath(Path.fromSvg('M0 1H16'))], { lineDash: [dash] }),
      ),
    ).toBe('###..###..###..#');
  });

  test.each([
    [['rect', 10, 10, 40, 30], 'M10 10h20'],
    [['roundedRect', 10, 10, 40, 30, 8], 'M18 10h20'],
    [
      ['circle', 30, 30, 40 / PI],
      `M${30 + 40 / PI} 30A${40 / PI} ${40 / PI} 0 0 1 30 ${30 + 40 / PI}`,
    ],
  ])('%j starts and runs as in Canvas', ([name, ...values], firstDash) => {
    expectSamePicture(
      stroked((vg) => vg[name](...values), { strokeWidth: [2], lineDash: [[20, 999]] }),
      stroked(firstDash, { strokeWidth: [2] }),
      8,
    );
  });
});
