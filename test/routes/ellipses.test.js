// At 'balanced' a shader covers an ellipse. At 'exact' it is the mask of its flattened outline.
import { expect, test } from 'vitest';
import { randomFrom } from '../accuracy/drawings.js';
import { times } from '../accuracy/scene-tools.js';
import { compareQualities } from './qualities.js';

const RUNS = Number(process.env.RUNS ?? 150);
const MOST_LEVELS = 16;

/** One of its tips is in the middle of the frame, since that is where the formula is weakest. */
function ellipseFrom(seed) {
  const { between, pick } = randomFrom(seed);
  const width = pick(0, 0, 0.3, 1, between(1, 5), between(5, 20));
  const tipRadius = (0.5 + width + width ** 2 / 6) * pick(1, 1.01, between(1, 4));
  const aspect = pick(1.01, between(1, 3), between(3, 30));
  const [x, y, angle] = [between(50, 51), between(50, 51), pick(0, Math.PI / 2, between(0, 7))];
  const mirror = pick(1, -1);
  return (vg) => {
    vg.translate(x, y);
    vg.rotate(angle);
    vg.scale(1, mirror);
    vg.ellipse(tipRadius * aspect ** 2, 0, tipRadius * aspect ** 2, tipRadius * aspect);
    vg.strokeWidth(width);
    if (width > 0) vg.stroke();
    else vg.fill();
  };
}

test('seeded ellipses, as sharp as a shader takes them, look as their outlines do', () => {
  const results = times(RUNS, (seed) => ({ seed, ...compareQualities(ellipseFrom(seed)) }));
  const shaded = results.filter(({ routes }) => routes.includes('shape'));
  expect(shaded.length).toBeGreaterThan(RUNS / 2);
  expect(shaded.filter(({ levels }) => levels > MOST_LEVELS)).toEqual([]);
});

test.each([
  ['its centre on a pixel’s', (vg) => [vg.ellipse(50.5, 50.5, 30, 10), vg.fill()]],
  [
    'a scissor across it',
    (vg) => [vg.scissor(60, 0, 9, 99), vg.ellipse(50, 50, 40, 20), vg.fill()],
  ],
  [
    'square caps',
    (vg) => [vg.lineCap('square'), vg.strokeWidth(9), vg.arc(50, 50, 9, 0, 7), vg.stroke()],
  ],
  ['no height', (vg) => [vg.ellipse(50, 50, 30, 0), vg.stroke()]],
  ['a gap', (vg) => [vg.ellipticalArc(50, 50, 30, 20, 0, 0, 6.2), vg.stroke()]],
  [
    'a hole, in one path',
    (vg) => [vg.ellipse(50, 50, 40, 20), vg.ellipse(50, 50, 20, -10), vg.fill('nonzero')],
  ],
])('an ellipse with %s is right', (_, draw) => {
  expect(compareQualities(draw).levels).toBeLessThanOrEqual(MOST_LEVELS);
});
