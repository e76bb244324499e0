// Jagged strokes are sampled from shards at 'balanced'. At 'exact' they are the mask of an outline,
// which shares no step with that after the centre line.
import { Path } from 'attovg/core';
import { createSoftwareContext } from 'attovg/software';
import { describe, expect, test } from 'vitest';
import { drawingFrom, SIDE, trace } from '../accuracy/drawings.js';
import { routesOf } from '../accuracy/routes.js';
import { times } from '../accuracy/scene-tools.js';
import { polyline, randomNumbers } from '../core/figures.js';

const RUNS = Number(process.env.RUNS ?? 40);
/** How far a change of route may move a pixel. */
const MOST_LEVELS = 32;

const balanced = createSoftwareContext(1, 1);
const exact = createSoftwareContext(1, 1, { quality: 'exact' });

function paint(vg, draw, width = SIDE, height = SIDE) {
  const routes = routesOf(vg, () => {
    vg.beginFrame(width, height);
    vg.clear();
    vg.beginPath();
    draw(vg);
    vg.endFrame();
  });
  const { data } = vg.readPixels();
  const alphas = new Uint8Array(width * height).map((_, i) => data[4 * i + 3]);
  return { isSampled: routes.includes('shards'), alphas };
}

const worstDifference = (first, second) =>
  first.alphas.reduce((worst, alpha, i) => Math.max(worst, Math.abs(alpha - second.alphas[i])), 0);

/** Four points to a pixel, from (0, 0) along the given direction. */
function jagged(length, [dx, dy] = [1, 0]) {
  const random = randomNumbers(5);
  return times(4 * length, (i) => {
    const aside = 3 * random();
    return [(dx * i) / 4 + dy * aside, (dy * i) / 4 - dx * aside];
  });
}

const strokeJagged = (points) => (vg) => {
  vg.translate(4, 10);
  polyline(vg, points).stroke();
};

test('seeded lines with any pen look as their outlines do', () => {
  const results = times(RUNS, (seed) => {
    const { subpaths, pen, matrix } = drawingFrom(seed, 'tremor');
    const draw = (vg) => {
      vg.transform(...matrix);
      for (const [name, value] of Object.entries(pen ?? {})) vg[name](value);
      trace(vg, subpaths).stroke();
    };
    const found = paint(balanced, draw);
    return found.isSampled && { seed, levels: worstDifference(found, paint(exact, draw)) };
  }).filter(Boolean);
  expect(results.length).toBeGreaterThan(RUNS / 4);
  expect(results.filter(({ levels }) => levels > MOST_LEVELS)).toEqual([]);
});

test.each(['miter', 'round', 'bevel'])(
  '%s joins leave few pinholes between shards, and faint ones',
  (join) => {
    const random = randomNumbers(2);
    const points = times(800, (i) => [10 + i / 4, 10.3 + i / 40 + 0.05 * random()]);
    const { isSampled, alphas } = paint(balanced, (vg) => {
      vg.strokeWidth(8);
      vg.lineJoin(join);
      polyline(vg, points).stroke();
    });
    const inside = points.slice(20, -20).flatMap(([x, y]) => {
      return [-2, -1, 0, 1, 2].map((down) => alphas[SIDE * Math.floor(y + down) + Math.floor(x)]);
    });
    expect(isSampled).toBe(true);
    expect(Math.min(...inside)).toBeGreaterThanOrEqual(247);
    expect(inside.filter((alpha) => alpha < 255).length).toBeLessThan(inside.length / 50);
  },
);

test.each([
  ['wider', jagged(9000), 9000, 16],
  ['taller', jagged(9000, [0, 1]), 16, 9000],
  ['larger', jagged(700, [1, 1]), 700, 700],
])('a line that is %s than the sampler takes at once has no seam', (_, points, width, height) => {
  const found = paint(balanced, strokeJagged(points), width, height);
  expect(found.isSampled).toBe(true);
  expect(balanced.stats.paths.mask).toBe(1);
  const wanted = paint(exact, strokeJagged(points), width, height);
  expect(worstDifference(found, wanted)).toBeLessThanOrEqual(MOST_LEVELS);
});

test('a line that leaves for far away is right where it is seen', () => {
  const points = [[-3e6, -1e6], ...jagged(100), [5e6, 4e6]];
  const found = paint(balanced, strokeJagged(points));
  expect(found.isSampled).toBe(true);
  const wanted = paint(exact, strokeJagged(points));
  expect(worstDifference(found, wanted)).toBeLessThanOrEqual(MOST_LEVELS);
});

test('noise with hundreds of points to a pixel is sampled, wherever it starts', () => {
  const random = randomNumbers(7);
  let y = 0;
  const points = times(2000, (i) => [i / 400, (y += 5 * (random() - 0.5) - y / 50)]);
  const starts = times(20, (i) => paint(balanced, strokeJagged(points.slice(i))).isSampled);
  expect(starts).not.toContain(false);
});

test('a wild sample costs only what is seen of it', () => {
  const points = jagged(100).with(200, [50, 1e13]);
  const found = paint(balanced, strokeJagged(points));
  expect(found.isSampled).toBe(true);
  const wanted = paint(exact, strokeJagged(points));
  expect(worstDifference(found, wanted)).toBeLessThanOrEqual(MOST_LEVELS);
});

test('a kept Path has the same pixels as it slides, and once it is stamped', () => {
  const points = jagged(600, [1, 0.05]);
  const path = polyline(new Path(), points);
  const sampled = [0, 0.25, -30.5, 7.5, 8.5].map((x) => {
    const at = (draw) => paint(balanced, (vg) => [vg.translate(x, 10.25), draw(vg)], 620, 50);
    const afresh = at((vg) => polyline(vg, points).stroke());
    const kept = at((vg) => vg.stroke(path));
    // A corner can round the other way, and move a side by one step of depth.
    expect(worstDifference(kept, afresh)).toBeLessThanOrEqual(4);
    return kept.isSampled;
  });
  expect(sampled).toEqual([true, true, true, true, false]);
});

describe('the mask of an outline is kept for a line that', () => {
  const wave = times(800, (i) => [i / 4, 50 + 30 * Math.sin(i / 60)]);
  test.each([
    ['is dense but smooth', (vg) => polyline(vg, wave)],
    ['has a curve', (vg) => polyline(vg, jagged(200)).quadTo(100, 100, 0, 50)],
    ['is wide', (vg) => polyline(vg, jagged(200)).strokeWidth(9)],
    ['has a pen that is not round', (vg) => [vg.scale(1, 2), polyline(vg, jagged(200))]],
  ])('%s', (_, build) => {
    expect(paint(balanced, (vg) => [build(vg), vg.stroke()]).isSampled).toBe(false);
  });
});
