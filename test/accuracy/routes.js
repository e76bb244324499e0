// `stats.paths` counts dashes, ribbons, parts and unions as shapes, a patched fill as a stencil one, and
// shards as a mask. Tests have to tell them apart, so this watches the painters. It runs in Node and
// in a page.
import { DashedLine } from '../../src/routes/dashed-line.js';
import { PartsPainter } from '../../src/routes/parts-painter.js';
import { PolygonPainter } from '../../src/routes/polygon-painter.js';
import { RibbonPainter } from '../../src/routes/ribbon-painter.js';
import { ShardPainter } from '../../src/routes/shard-painter.js';
import { UnionPainter } from '../../src/routes/union-painter.js';

/** For each route, a method that only it calls. */
const SIGNS = {
  dashes: [DashedLine, 'addRun'],
  parts: [PartsPainter, 'addPart'],
  patch: [PolygonPainter, 'block'],
  ribbon: [RibbonPainter, 'drawDirect'],
  shards: [ShardPainter, 'cover'],
  union: [UnionPainter, 'end'],
};

export const ROUTES = ['shape', 'stencil', 'mask', ...Object.keys(SIGNS)];

const seen = new Set();

for (const [route, [{ prototype }, name]] of Object.entries(SIGNS)) {
  const method = prototype[name];
  if (!method) throw new Error(`there is no ${name} to watch for the route '${route}'`);
  prototype[name] = function (...values) {
    seen.add(route);
    return method.apply(this, values);
  };
}

/** The routes that `drawFrame` takes on `vg`, in order of name. 'shape' is a box or one fan. */
export function routesOf(vg, drawFrame) {
  seen.clear();
  drawFrame();
  const { shape, stencil, mask } = vg.stats.paths;
  const isOtherShape = ['dashes', 'parts', 'ribbon', 'union'].some((route) => seen.has(route));
  if (shape > 0 && !isOtherShape) seen.add('shape');
  if (stencil > 0) seen.add('stencil');
  if (mask > 0) seen.add('mask');
  return [...seen].sort();
}
