// Each export draws seeded drawings in two ways that must look alike. It returns those that do not,
// and how many draws took each route.
import { createContext, Path } from 'attovg';
import { createSoftwareContext } from 'attovg/software';
import { drawingFrom, randomFrom, reversed, SIDE, trace } from './drawings.js';
import { ROUTES, routesOf } from './routes.js';

/** How far a change of route may move a pixel. */
const MOST_LEVELS = 32;

const gl = createContext(new OffscreenCanvas(1, 1));
/** It draws every path that is no box as a mask. */
const software = createSoftwareContext(1, 1);

let routes;
/** Those of the drawing that is being checked. */
const latestRoutes = new Set();

/** `far` is a list of subpaths that the drawing's matrix leaves alone. `move` comes before all. */
function paint(drawing, { vg = gl, width = SIDE, move = [0, 0], scissor, path, far = [] } = {}) {
  const { subpaths, pen, rule, ratio, alpha, matrix, clip } = drawing;
  const taken = routesOf(vg, () => {
    vg.beginFrame(width, SIDE, ratio);
    vg.clear();
    vg.globalAlpha(alpha);
    if (scissor) vg.scissor(...scissor);
    if (clip) vg.clip(trace(new Path(), [clip]));
    vg.beginPath();
    trace(vg, far);
    vg.translate(...move);
    vg.transform(...matrix);
    trace(vg, subpaths);
    for (const [name, value] of Object.entries(pen ?? {})) vg[name](value);
    if (pen) vg.stroke(path);
    else if (path) vg.fill(path, rule);
    else vg.fill(rule);
    vg.endFrame();
  });
  for (const route of vg === gl ? taken : []) {
    routes[route]++;
    latestRoutes.add(route);
  }
  return vg.readPixels();
}

/** Compares the part of the pictures that `expected` has, less a margin. */
function worstPixel(actual, expected, margin = 0) {
  let worst = { levels: 0 };
  for (let y = margin; y < expected.height - margin; y++) {
    for (let x = margin; x < expected.width - margin; x++) {
      const found = actual.data[4 * (y * actual.width + x) + 3];
      const wanted = expected.data[4 * (y * expected.width + x) + 3];
      if (Math.abs(found - wanted) > worst.levels)
        worst = { levels: Math.abs(found - wanted), x, y, found, wanted };
    }
  }
  return worst;
}

/** Some routes are rare, so it goes on for up to five times `count` until each has been taken. */
function check(firstSeed, count, compare) {
  const failures = [];
  routes = Object.fromEntries(ROUTES.map((route) => [route, 0]));
  for (let run = 0; run < 5 * count; run++) {
    if (run >= count && Object.values(routes).every(Boolean)) break;
    const seed = firstSeed + run;
    const drawing = drawingFrom(seed);
    latestRoutes.clear();
    for (const [change, worst] of Object.entries(compare(drawing))) {
      const { kind, pen, ratio } = drawing;
      const by = [...latestRoutes].join();
      if (worst.levels > MOST_LEVELS)
        failures.push(JSON.stringify({ seed, change, kind, by, ...worst, ratio, ...pen }));
    }
  }
  return { failures, routes };
}

export const likeMasks = (seed, count) =>
  check(seed, count, (drawing) => ({
    route: worstPixel(paint(drawing), paint(drawing, { vg: software })),
  }));

/** Subpaths that no pen can reach the frame of SIDE from, though a wider frame shows them. */
function farFrom({ pick, times, between }, pen) {
  const left = SIDE + 40 + (pen ? (pen.strokeWidth * Math.max(1.5, pen.miterLimit)) / 1.5 : 0);
  const point = (width) => [left + between(0, width), between(10, 200)];
  const line = (points) => points.map((at, i) => [i === 0 ? 'moveTo' : 'lineTo', ...at]);
  return pick(
    () => [[['circle', left + 100, 100, 30]]],
    () => [line(times(200, 200, () => point(20)))],
    () => [line([point(0), [9000, 30], point(0)])],
    () => times(150, 150, () => line([point(150), point(150)])),
    () => times(700, 700, () => [['circle', ...point(150), 4]]),
  )();
}

export const dependOnlyOnWhatIsNear = (seed, count) =>
  check(seed, count, (drawing) => {
    const alone = paint(drawing);
    const far = farFrom(randomFrom(drawing.seed), drawing.pen);
    const inset = Math.ceil(61 * drawing.ratio);
    return {
      'far subpath': worstPixel(paint(drawing, { far, width: 450 }), alone),
      scissor: worstPixel(paint(drawing, { scissor: [60, 60, 100, 100] }), alone, inset),
      'narrow frame': worstPixel(alone, paint(drawing, { width: 100 })),
    };
  });

/** A Path stands still, slides by parts of a pixel, and jumps by whole ones. */
export const keepTheirLooks = (seed, count) =>
  check(seed, count, (drawing) => {
    const { between, pick } = randomFrom(drawing.seed);
    const path = trace(new Path(), drawing.subpaths);
    const slide = [between(-9, 9), pick(0.5, between(-9, 9))];
    const jump = [pick(-120, 20, 100), pick(0, -40)];
    const results = {};
    for (const [name, move, frames] of [
      ['still', [0, 0], 4],
      ['slid', slide, 2],
      ['jumped', jump, 1],
    ]) {
      const afresh = paint(drawing, { move });
      for (let frame = 1; frame <= frames; frame++)
        results[`${name}, frame ${frame}`] = worstPixel(paint(drawing, { move, path }), afresh);
    }
    return results;
  });

export const ignoreRetracing = (seed, count) =>
  check(seed, count, (random) => {
    const drawing = { ...random, rule: undefined };
    const { subpaths, pen } = drawing;
    const once = paint(drawing);
    const again = (more) =>
      worstPixel(paint({ ...drawing, subpaths: [...subpaths, ...more] }), once);
    const backwards = pen?.lineDash.length === 0 && reversed(subpaths[0]);
    return {
      // A fill's subpath may have cancelled another, and would then do so no longer.
      ...(pen && { 'one subpath': again([subpaths.at(-1)]) }),
      'all, thrice': again([...subpaths, ...subpaths]),
      ...(backwards && { backwards: again([backwards]) }),
    };
  });

/** The cells of a grid whose corners are shared, as rects, as quads or as pairs of triangles. */
function mosaicFrom(seed) {
  const { between, pick } = randomFrom(seed);
  const size = pick(10.3, 12, 7.5, 25, 70, between(3, 40));
  const kind = pick('rects', 'quads', 'triangles');
  const jitter = kind === 'rects' ? 0 : pick(0, 0.2 * size);
  const start = pick(-10, -10.5, between(-11, -10)) - jitter;
  const count = Math.ceil((100 - 2 * start) / size);
  const place = (index) =>
    start + index * size + pick(0, Math.round(between(-jitter, jitter) * 2) / 2);
  const corners = Array.from({ length: count + 1 }, (_, row) =>
    Array.from({ length: count + 1 }, (_, column) => [place(column), place(row)]),
  );
  const polygon = (points) => points.map(([x, y], i) => [i === 0 ? 'moveTo' : 'lineTo', x, y]);
  return corners.slice(1).flatMap((below, row) =>
    below.slice(1).flatMap((c, column) => {
      const [a, b, d] = [corners[row][column], corners[row][column + 1], below[column]];
      if (kind === 'rects') return [[['rect', ...a, size, size]]];
      return kind === 'quads' ? [polygon([a, b, c, d])] : [polygon([a, b, c]), polygon([d, c, a])];
    }),
  );
}

/** Returns the seeds in which some pixel was not painted exactly once, on either backend. */
export function coverOnce(firstSeed, count) {
  const seeds = Array.from({ length: count }, (_, i) => firstSeed + i);
  return seeds.filter((seed) =>
    [gl, software].some((vg) => {
      vg.beginFrame(100, 100, [1, 1.25, 1.5, 2][seed % 4]);
      vg.clear();
      vg.shapeAntiAlias(false);
      vg.globalAlpha(0.4);
      for (const cell of mosaicFrom(seed)) {
        vg.beginPath();
        trace(vg, [cell]).fill();
      }
      vg.endFrame();
      return vg.readPixels().data.some((value, i) => i % 4 === 3 && value !== 102);
    }),
  );
}
