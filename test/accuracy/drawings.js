// Seeded drawings with what real ones have: shared edges, whole and half coordinates, retraced
// lines and fractional ratios. Each is a list of subpaths of commands, most within SIDE units.
import { starPoints } from '../core/figures.js';
import { closed, KINDS, through } from './drawing-kinds.js';

export const SIDE = 220;

export function randomFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const between = (least, most) => least + (most - least) * next();
  const pick = (...choices) => choices[Math.floor(next() * choices.length)];
  const times = (least, most, make) =>
    Array.from({ length: Math.floor(between(least, most + 1)) }, (_, i) => make(i));
  return { between, pick, times };
}

/** Turned, mirrored, scaled or squeezed, about the middle of the frame. */
function matrixFrom({ between, pick }) {
  const angle = pick(0, Math.PI / 2, Math.PI / 4, between(-0.02, 0.02), between(0, 7));
  const scale = pick(1, 1, between(0.5, 1.3));
  const squeeze = pick(1, 1, -1, 0.6);
  const [a, b] = [scale * Math.cos(angle), scale * Math.sin(angle)];
  const [c, d] = [-squeeze * b, squeeze * a];
  return [a, b, c, d, (SIDE / 2) * (1 - a - c), (SIDE / 2) * (1 - b - d)];
}

const MOSTLY_FILLED = ['spikes', 'crescent', 'coast', 'triangle', 'bars', 'scatter'];
const DASHES = [
  [30, 9],
  [7, 7],
  [0, 12],
  [60, 1],
  [40, 4, 0.5, 4],
];
const IDENTITY = [1, 0, 0, 1, 0, 0];
const CLIPS = [[['circle', 100, 115.3, 70]], closed(through(starPoints(110, 110, 120)))];

/** Without a `kind`, the kinds take turns, so that a short run has them all. */
export function drawingFrom(seed, kind = Object.keys(KINDS)[seed % Object.keys(KINDS).length]) {
  const random = randomFrom(seed);
  const { between, pick } = random;
  const grid = pick(0, 0, 0.5, 1, 20);
  const at = () => (grid ? grid * Math.round(between(30, 190) / grid) : between(30, 190));
  const pen = {
    strokeWidth: pick(0.3, 0.75, 1, 1, 1.5, 2, 3, 6, 14, between(0.1, 8), pick(30, 70, 140)),
    lineCap: pick('butt', 'round', 'square'),
    lineJoin: pick('miter', 'round', 'bevel'),
    miterLimit: pick(4, 4, 10, 1.2),
    lineDash: kind === 'rule' ? pick(...DASHES) : pick([], [], [], pick(...DASHES)),
  };
  return {
    seed,
    kind,
    subpaths: KINDS[kind](random, at),
    pen: MOSTLY_FILLED.includes(kind)
      ? pick(pen, undefined, undefined)
      : pick(pen, pen, pen, undefined),
    rule: pick('nonzero', 'evenodd', undefined),
    ratio: pick(1, 1, 1.1, 1.25, 1.5, 2),
    alpha: pick(1, 1, 0.6),
    matrix: pick(IDENTITY, IDENTITY, matrixFrom(random)),
    clip: pick(undefined, undefined, undefined, undefined, pick(...CLIPS)),
  };
}

export function trace(target, subpaths) {
  for (const [name, ...numbers] of subpaths.flat()) target[name](...numbers);
  return target;
}

/** The same lines the other way, or undefined for a subpath that is not made of lines. */
export function reversed(subpath) {
  const points = subpath.filter(([name]) => name !== 'closePath');
  if (!points.every(([name]) => name.endsWith('eTo'))) return undefined;
  const commands = through(points.map(([, x, y]) => [x, y]).reverse());
  return points.length < subpath.length ? closed(commands) : commands;
}
