// Scenes that are large enough, or many enough, to leave the mask of an outline at 'balanced'.
import { polygon, polyline, randomNumbers, starPoints } from '../core/figures.js';
import { addNetwork, CAPS, JOINS, stroke, times } from './scene-tools.js';

/** Ellipses from round to thin, upright in the first row and turned in the others. */
function eachEllipse(vg, use) {
  times(16, (i) => {
    vg.save();
    vg.translate(19.3 + 35.2 * (i % 4), 18.6 + 35.3 * (i >> 2));
    vg.rotate(i < 4 ? 0 : 0.41 * i);
    vg.beginPath();
    vg.ellipse(0, 0, 15, 12.5 - 2.2 * (i % 4));
    use(i);
    vg.restore();
  });
}

const ELLIPSES = {
  'turned ellipses': (vg) => eachEllipse(vg, () => vg.fill()),
  'stroked ellipses': (vg) => eachEllipse(vg, (i) => stroke(vg, 3.4 - 0.9 * (i % 4))),
};

const DASHES = {
  'dashed rules'(vg) {
    times(18, (i) => {
      const at = 5.3 + 7.7 * i;
      vg.beginPath();
      vg.lineDash([1 + (i % 4), 4.5], 0.7 * i);
      if (i % 2)
        polyline(vg, [
          [at, 138],
          [at, 75.4],
        ]);
      else
        polyline(vg, [
          [4.6, at / 2],
          [139.2, at / 2],
        ]);
      stroke(vg, 2 + i / 20, CAPS[i % 3]);
    });
  },
  'dashed spokes'(vg) {
    times(18, (i) => {
      const [cos, sin] = [Math.cos(0.1 + i / 2.9), Math.sin(0.1 + i / 2.9)];
      vg.beginPath();
      vg.lineDash([2 + (i % 5), 5], i);
      polyline(
        vg,
        [20, 68].map((away) => [72 + away * cos, 72 + away * sin]),
      );
      stroke(vg, 2 + i / 20, CAPS[i % 3]);
    });
  },
};

const STENCILS = {
  'a cog': (vg) => polygon(vg, starPoints(72.3, 71.6, 69, 58, 16)).fill(),
  'a frame off the grid': (vg, svg) =>
    vg.fill(svg('M6.3 8.7H137.6V135.2H6.3zM20.5 30.25V120.9H110.1V30.25z')),
  'a comb of nearly level edges'(vg) {
    const teeth = times(5, (i) => [
      [138, 6 + 26 * i],
      [137, 18.5 + 26 * i],
      [30, 19 + 26.4 * i],
      [31, 30 + 26 * i],
    ]);
    polygon(vg, [[5.5, 5], ...teeth.flat(), [7, 139]]).fill();
  },
  'nested pentagons under even-odd'(vg) {
    times(6, (i) => polygon(vg, starPoints(72.2, 71.7, 68 - 10 * i, 62 - 10 * i, 5, i / 20)));
    vg.fill('evenodd');
  },
  'a mirrored, skewed cushion'(vg, svg) {
    vg.transform(-1, 0.1, 0.1, 0.9, 130, 0);
    vg.fill(svg('M6 8Q70 25 125 4Q110 70 135 135Q70 120 12 140Q25 70 6 8z'));
  },
  'the rim of a large ring'(vg) {
    [900, 840].forEach((radius) => vg.circle(-700, 470, radius));
    vg.fill('evenodd');
  },
  'a wide stroke under a squeeze'(vg, svg) {
    vg.scale(1, 0.6);
    vg.strokeWidth(20);
    vg.lineJoin('round');
    vg.stroke(svg('M14 220L40 24L84 200L128 20'));
  },
};

const PATCHED = {
  'a large fill with two spikes': (vg, svg) =>
    vg.fill(svg('M6 6H90L139 9L92 14V70H137.5V136H60L58 40L54 137H7.3z')),
  'a hole that nears the edge': (vg, svg) =>
    vg.fill(svg('M5.3 5.6L138 8L136 139L7 136zM6.5 70L70 110L100 40z')),
};

const RIBBONS = {
  'long curves of each width'(vg, svg) {
    times(7, (i) => {
      vg.strokeWidth([0.2, 0.5, 1, 1.5, 2.2, 4, 7][i]);
      vg.lineCap(CAPS[i % 3]);
      vg.stroke(svg(`M8 ${10 + 17 * i}q60 -8 128 12`));
    });
  },
  'long lines with slight bends'(vg, svg) {
    times(6, (i) => {
      vg.strokeWidth([1, 5][i % 2]);
      vg.lineJoin(JOINS[i % 3]);
      vg.stroke(svg(`M6.2 ${8.4 + 22 * i}l33 ${3 + i}l30 ${-4 - i}l35 9l34 -2`));
    });
  },
  'a long zigzag'(vg) {
    const points = times(8, (i) => [10 + 17.7 * i, i % 2 ? 128 - 3 * i : 14 + 2 * i]);
    stroke(polyline(vg, points), 1.5, 'square');
  },
  'a long line that crosses itself': (vg, svg) => [
    vg.strokeWidth(2),
    vg.stroke(svg('M6 20L138 120V30L8 134L70 6')),
  ],
  'long dashes'(vg, svg) {
    vg.lineDash([45, 9, 45, 9], 12);
    vg.lineCap('round');
    vg.strokeWidth(3);
    vg.stroke(svg('M8 10L136 30M136 50L8 75M8.5 90.5H136M10 136L134 110'));
  },
  'a line that ends far out of sight': (vg, svg) => [
    vg.strokeWidth(2.5),
    vg.stroke(svg('M-9000 -3000L120 40L30 100L7000 4000')),
  ],
};

/** Calls `add(x, y, i)` at the points of a grid, each a little off its place. */
function onGrid(add) {
  const random = randomNumbers(3);
  times(64, (i) => add(9 + 17.7 * (i % 8) + random(), 9 + 17.7 * (i >> 3) + random(), i));
}

const PARTS = {
  'dots in one path'(vg) {
    onGrid((x, y, i) => vg.circle(x, y, 1.2 + i / 12));
    vg.fill();
  },
  'bars in one path'(vg) {
    times(18, (i) => vg.rect(4.2 + 7.6 * i, 138.4, 4.3, -20 - 6.1 * i));
    vg.fill();
  },
  'stroked boxes in one path'(vg) {
    onGrid((x, y, i) => vg.roundedRect(x - 5, y - 5, 10, 9, i % 2 ? 0 : 3));
    stroke(vg, 1.3);
  },
  'ellipses in one path'(vg) {
    onGrid((x, y, i) => vg.ellipse(x, y, i % 2 ? 5.2 : 3, 4));
    vg.fill();
  },
  'dots of which some touch'(vg) {
    onGrid((x, y, i) => vg.circle(x + (i % 3 ? 0 : 7), y, 5.6));
    vg.fill();
  },
};

const UNIONS = {
  'a network'(vg) {
    addNetwork(vg, 160, [4, 4, 136, 136]);
    stroke(vg, 0.8);
  },
  'a tangle with corners'(vg) {
    const random = randomNumbers(8);
    const points = times(260, () => [6 + 132 * random(), 6 + 132 * random()]);
    stroke(polyline(vg, points), 0.6, 'round', 'round');
  },
  'a scatter plot'(vg) {
    const random = randomNumbers(6);
    times(1100, () => vg.circle(5 + 134 * random(), 5 + 134 * random(), 1.2 + random()));
    vg.fill();
  },
};

/** A line of `count` points that starts at (x, y) and shakes its way to the right. */
function tremor(count, x, y, step, shake) {
  const random = randomNumbers(count);
  let offset = 0;
  return times(count, (i) => [
    x + step * i,
    y + (offset = 0.9 * offset + shake * (random() - 0.5)),
  ]);
}

const SHARDS = {
  'jagged lines with each join'(vg) {
    times(6, (i) => {
      vg.beginPath();
      polyline(vg, tremor(400 + i, 10, 14 + 23 * i, 0.3, 4));
      stroke(vg, [0.6, 5][i % 2], CAPS[i % 3], JOINS[i % 3]);
    });
  },
  'a jagged line that is closed by a long one'(vg) {
    stroke(polygon(vg, [...tremor(500, -20, 30, 0.35, 3), [40, 130]]), 2);
  },
};

const taking = (route, scenes) =>
  Object.entries(scenes).map(([name, draw]) => [name, { draw, routes: [route] }]);

export const ROUTE_SCENES = Object.fromEntries([
  ...taking('shape', ELLIPSES),
  ...taking('dashes', DASHES),
  ...taking('stencil', STENCILS),
  ...taking('patch', PATCHED),
  ...taking('ribbon', RIBBONS),
  ...taking('parts', PARTS),
  ...taking('union', UNIONS),
  ...taking('shards', SHARDS),
]);
