// A figure of lines or arcs is taken for a box only where no pixel could tell.
import { expect, test } from 'vitest';
import { Path } from 'attovg/core';
import { polygon } from '../core/figures.js';
import { alphaAt } from '../core/pixels.js';
import { paint } from '../core/setup.js';

const DAY = 864e5;

test.each([
  ['alone', ''],
  ['beside a rect', `M0 62H${DAY}V63H0z`],
])('a band that slopes across a day of milliseconds is no rect, %s', (_, more) => {
  const band = Path.fromSvg(`M0 0L${DAY} 0.4V0.6L0 0.2z${more}`);
  const picture = paint((vg) => [vg.scale(64 / DAY, 100), vg.fill(band)]);
  expect([alphaAt(picture, 60, 10), alphaAt(picture, 60, 48)]).toEqual([0, 255]);
});

test('a huge figure with a side that leans a little is no rect', () => {
  const corners = [
    [-1e9, 20],
    [1e9, 40],
    [1e9, 1e9],
    [-1e9, 1e9],
  ];
  const picture = paint((vg) => polygon(vg, corners).fill());
  expect([alphaAt(picture, 9, 29), alphaAt(picture, 9, 30)]).toEqual([0, 255]);
});

test('a closed line with a height of rounding error is stroked as one with none', () => {
  const flat = [
    [20, 30],
    [50, 30],
    [50, 30 + 1e-12],
    [20, 30 + 1e-12],
  ];
  const picture = paint((vg) => [vg.strokeWidth(20), polygon(vg, flat).stroke()]);
  expect([alphaAt(picture, 30, 30), alphaAt(picture, 55, 30)]).toEqual([255, 0]);
});
