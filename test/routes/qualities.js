import { createSoftwareContext } from 'attovg/software';
import { routesOf } from '../accuracy/routes.js';

const balanced = createSoftwareContext(1, 1);
const exact = createSoftwareContext(1, 1, { quality: 'exact' });

function paint(vg, draw) {
  const routes = routesOf(vg, () => {
    vg.beginFrame(100, 100);
    vg.clear();
    vg.beginPath();
    draw(vg);
    vg.endFrame();
  });
  return { routes, data: vg.readPixels().data };
}

/** Draws 100 × 100 pixels. Returns the routes at 'balanced', and how far alpha is from 'exact'. */
export function compareQualities(draw) {
  const wanted = paint(exact, draw).data;
  const { routes, data } = paint(balanced, draw);
  let levels = 0;
  for (let at = 3; at < data.length; at += 4)
    levels = Math.max(levels, Math.abs(data[at] - wanted[at]));
  return { routes, levels };
}
