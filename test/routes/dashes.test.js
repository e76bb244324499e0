// At 'balanced' a shader repeats a straight line's dash. At 'exact' each dash is cut and outlined.
import { expect, test } from 'vitest';
import { randomFrom } from '../accuracy/drawings.js';
import { times } from '../accuracy/scene-tools.js';
import { polyline } from '../core/figures.js';
import { compareQualities } from './qualities.js';

const RUNS = Number(process.env.RUNS ?? 300);
/** How far a change of route may move a pixel. */
const MOST_LEVELS = 32;

/** Whole numbers are common, so that dashes begin and end exactly where the line does. */
function linesFrom(seed) {
  const { between, pick } = randomFrom(seed);
  const at = () => pick(10, 50, 90, 20.5, between(0, 100), between(-500, 500), pick(-1e7, 1e7));
  const [x, y] = [at(), at()];
  const end = pick([x, at()], [at(), y], [at(), at()], [100 - x, 100 - y]);
  const dash = [pick(0, 0.3, 1, 2, 5, between(0, 30)), pick(1, 2, 5, 10, between(1, 30))];
  const offset = pick(0, 0, dash[0], dash[0] + dash[1], -dash[1], between(-50, 50));
  const width = pick(0.4, 1, 1, 2, between(1, 12));
  const cap = pick('butt', 'butt', 'round', 'square');
  const shifts = pick([0], [0], [0, 20], [0, 1]);
  return (vg) => {
    vg.lineDash(dash, offset);
    vg.strokeWidth(width);
    vg.lineCap(cap);
    for (const shift of shifts)
      polyline(
        vg,
        [[x, y], end].map((point) => point.map((n) => n + shift)),
      );
    vg.stroke();
  };
}

test('seeded lines look as their outlines do', () => {
  const results = times(RUNS, (seed) => ({ seed, ...compareQualities(linesFrom(seed)) }));
  const repeated = results.filter(({ routes }) => routes.includes('dashes'));
  expect(repeated.length).toBeGreaterThan(RUNS / 5);
  expect(repeated.filter(({ levels }) => levels > MOST_LEVELS)).toEqual([]);
});

test('dashed lines that cross in one path are painted once', () => {
  const { levels } = compareQualities((vg) => {
    vg.globalAlpha(0.5);
    vg.lineDash([30, 5]);
    vg.strokeWidth(4);
    polyline(vg, [
      [0, 20],
      [100, 20],
    ]);
    polyline(vg, [
      [20, 0],
      [20, 100],
    ]).stroke();
  });
  expect(levels).toBeLessThanOrEqual(2);
});
