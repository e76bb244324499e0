// Single pixels whose right value is known, where a rasterizer is tempted to guess.
import { describe, expect, test } from 'vitest';
import { polygon, polyline, randomNumbers } from './figures.js';
import { alphaAt, areaOf, inkBox } from './pixels.js';
import { drawFrame, expectNear, paint, QUALITIES, software } from './setup.js';

test('a speck that is stacked deep under a shape does not darken its edge', () => {
  const next = randomNumbers(1);
  const vg = software();
  for (let round = 0; round < 100; round++) {
    // Small enough to lie between the samples of its pixel.
    const [x, y] = [2 + 0.9 * next(), 2 + 0.4 * next()];
    const scene = () => {
      polygon(vg, [
        [0, 0],
        [6, 0],
        [5, 2.5],
        [0, 2.5],
      ]);
      for (let copy = 0; copy < 200; copy++) vg.rect(x, y, 0.05, 0.05);
      vg.fill('nonzero');
    };
    expectNear(alphaAt(drawFrame(vg, scene, { width: 6, height: 6 }).readPixels(), 2, 2), 128, 17);
  }
});

describe.each(QUALITIES)("at '%s' with anti-aliasing off", (quality) => {
  const aliased = (build) =>
    paint((vg) => [vg.shapeAntiAlias(false), build(vg), vg.stroke()], { quality });

  test.each([
    [
      'a level line',
      [
        [4, 8],
        [60, 8],
      ],
      56,
    ],
    [
      'an upright line',
      [
        [8, 60],
        [8, 4],
      ],
      56,
    ],
    [
      'a level line in two steps',
      [
        [60, 8],
        [30, 8],
        [4, 8],
      ],
      56,
    ],
  ])('%s between two rows of pixels is one pixel thick', (_, points, length) => {
    const picture = aliased((vg) => polyline(vg, points));
    const [left, top, right, bottom] = inkBox(picture);
    expect([areaOf(picture), Math.min(right - left, bottom - top)]).toEqual([length, 1]);
  });

  test.each([
    ['a rect', (vg) => vg.rect(8, 8, 40, 30)],
    [
      'a polygon',
      (vg) =>
        polygon(vg, [
          [8, 8],
          [30, 8],
          [48, 8],
          [48, 38],
          [8, 38],
        ]),
    ],
  ])('so is each side of %s on whole numbers', (_, build) => {
    expect(areaOf(aliased(build))).toBe(140);
  });
});

test('a fill with too many edges to mend its overlaps is still right where there are none', () => {
  const [width, height] = [2200, 2000];
  const scene = (vg) => {
    for (let x = 0; x < width; x++) {
      vg.moveTo(x + 0.1, 0);
      vg.lineTo(x + 0.35, 0);
      vg.lineTo(x + 0.85, height);
      vg.lineTo(x + 0.6, height);
    }
    vg.fill();
  };
  const { data } = drawFrame(software(), scene, { width, height }).readPixels();
  let worst = 0;
  for (let at = 3; at < data.length; at += 4) worst = Math.max(worst, Math.abs(data[at] - 64));
  expect(worst).toBeLessThanOrEqual(1);
});

test('a chain of edges that loops within one pixel counts the loop once', () => {
  const loop = [
    [0, 2.5],
    [2.9, 2.5],
    [2.9, 2.9],
    [2.1, 2.9],
    [2.1, 2.5],
    [6, 2.5],
    [6, 6],
    [0, 6],
  ];
  const picture = paint((vg) => polygon(vg, loop).fill('nonzero'));
  expectNear(alphaAt(picture, 2, 2), 128, 4);
});
