// Inputs that renderers get wrong. Each kind of fault comes once for every route that it can take.
// Both backends are held to these pixel by pixel.
import { polygon, polyline, randomNumbers } from '../core/figures.js';
import { inCells, stroke, times } from './scene-tools.js';

const { PI, sin, cos } = Math;

/** Rects that share their sides. */
function addTable(vg, columns, step, corner = 6) {
  times(columns * columns, (i) =>
    vg.rect(corner + step * (i % columns), corner + step * Math.floor(i / columns), step, step),
  );
}

/** One line that goes out along each stem and back. */
function addStems(vg, count, step) {
  const random = randomNumbers(21);
  const stem = (x) => [72, Math.round(6 + 132 * random()), 72].map((y) => [x, y]);
  polyline(vg, times(count, (i) => stem(12 + step * i)).flat());
}

const OVERLAPS = {
  'a table of adjoining cells': {
    routes: ['mask'],
    draw: (vg) => [addTable(vg, 6, 22), stroke(vg, 1)],
  },
  'a table beside a lone cell': {
    routes: ['parts', 'mask'],
    draw: (vg) => [addTable(vg, 4, 22), vg.rect(110, 110, 22, 22), stroke(vg, 1)],
  },
  'a table of many small cells': {
    routes: ['union'],
    draw: (vg) => [addTable(vg, 26, 5), stroke(vg, 1)],
  },
  'a stem plot': {
    routes: ['mask'],
    draw: (vg) => [addStems(vg, 25, 5), stroke(vg, 1, 'butt', 'bevel')],
  },
  'long lines that are partly retraced': {
    routes: ['ribbon'],
    draw: (vg, svg) =>
      vg.stroke(svg('M6 10H138H100M6 30L138 63M105 54.75L65 44.75M20 70V138H130V70V100')),
  },
  'a grid that is drawn thrice': {
    routes: ['union'],
    draw(vg) {
      const line = (at, isLevel) => [5, 139].map((end) => (isLevel ? [end, at] : [at, end]));
      times(96, (i) => polyline(vg, line(10 + 8.125 * (i % 16), i % 32 < 16)));
      stroke(vg, 1);
    },
  },
  'a wide stroke that is retraced': {
    routes: ['ribbon'],
    draw: (vg, svg) => [
      vg.strokeWidth(15),
      vg.stroke(svg('M14 20L130 49L72 34.5M20 80V130H130H70')),
    ],
  },
  'cubics that turn back on a straight line': {
    draw: (vg, svg) =>
      times(8, (i) => vg.stroke(svg(`M10 ${9 + 17 * i}c200 0 ${90 - 6 * i} 0 ${20 + 5 * i} 0`))),
  },
};

const CANCELLING = {
  'slivers that abut and run opposite ways': {
    routes: ['mask'],
    draw(vg) {
      times(10, (i) => [vg.rect(8 + 13 * i, 6, 0.5, 130), vg.rect(9 + 13 * i, 6, -0.5, 130)]);
      vg.fill('nonzero');
    },
  },
  'such slivers beside lone ones': {
    routes: ['parts', 'mask'],
    draw(vg) {
      times(10, (i) => vg.rect(9 + 13 * i, 6, -0.5, 130));
      times(5, (i) => vg.rect(8 + 26 * i, 6, 0.5, 130));
      vg.fill('nonzero');
    },
  },
  'large halves that abut and run opposite ways': {
    draw: (vg, svg) => vg.fill(svg('M8 8L70.5 6V138L6 130zM136 10L70.5 6V138L139 132z'), 'nonzero'),
  },
  'a large bow tie': {
    draw: (vg, svg) => vg.fill(svg('M4 5L140 138L139 60L6 90z'), 'nonzero'),
  },
  'a crowd of dots that run both ways': {
    draw(vg) {
      const random = randomNumbers(2);
      times(900, (i) => {
        const [x, y] = [6 + 132 * random(), 6 + 132 * random()];
        vg.roundedRect(i % 2 ? x + 2.5 : x - 2.5, y - 2.5, i % 2 ? -5 : 5, 5, 2.5);
      });
      vg.fill('nonzero');
    },
  },
  'slots under even-odd': {
    draw(vg) {
      times(10, (i) =>
        [6, 40].forEach((x) => vg.rect(x, 8.85 + 13 * i, 144 - 2 * x, 0.3 + i / 50)),
      );
      vg.fill('evenodd');
    },
  },
};

/** Arcs as [x, y, radius, width, from, to], whose truth is the sectors that they sweep. */
function arcs(routes, list, draw) {
  const strokeEach = (vg) => {
    for (const [x, y, radius, width, from, to] of list) {
      vg.beginPath();
      vg.arc(x, y, radius, from, to, 'cw');
      stroke(vg, width);
    }
  };
  const truth = (vg) => {
    for (const [x, y, radius, width, from, to] of list) {
      vg.beginPath();
      vg.arc(x, y, radius + width / 2, from, to, 'cw');
      vg.arc(x, y, radius - width / 2, to, from, 'ccw');
      vg.fill();
    }
  };
  return { routes, draw: draw ?? strokeEach, truth };
}

const WIDE_CURVES = {
  'pie slices that are strokes': arcs(
    ['mask'],
    times(4, (i) => [
      72 + 3 * cos(1.6 * i),
      72 + 3 * sin(1.6 * i),
      30,
      60,
      1.6 * i - 0.35,
      1.6 * i + 0.35,
    ]),
  ),
  'a very wide arc': arcs(['stencil'], [[-300.3, 72, 372, 132, -0.14, 0.15]]),
  'a wide, long arc': arcs(['ribbon'], [[-300, 72, 372, 50, -0.15, 0.16]]),
  'a dial of wide dashes': arcs(
    ['mask'],
    times(30, (i) => [72, 72, 45, 44, (i * PI) / 15, ((i + 0.24) * PI) / 15]),
    (vg) => [vg.lineDash([0.24 * 3 * PI, 0.76 * 3 * PI]), vg.circle(72, 72, 45), stroke(vg, 44)],
  ),
  'short arcs, which are no discs': arcs(
    ['mask'],
    times(5, (i) => [-30 + 26 * i, 20 + 25 * i, 50, 20, 0, 1e-4 * 4 ** i]),
  ),
};

/**
 * The tangents at its corner give a miter of 9.73, just within the limit. The last chord does not.
 */
const CORNER = 'M61 70C49 68 65 53 68 70L62 55';

const MITERS = {
  'miters beside small curves': {
    routes: ['mask'],
    draw: (vg, svg) =>
      inCells(vg, 2, () => [vg.translate(-62, -74), vg.strokeWidth(4), vg.stroke(svg(CORNER))]),
  },
  'a miter beside a long curve': {
    routes: ['ribbon'],
    draw: (vg, svg) => [vg.strokeWidth(3), vg.stroke(svg('M6 6Q100 8 118 110L79 12.5V-200'))],
  },
  'a wide miter beside a curve': {
    routes: ['ribbon'],
    draw(vg, svg) {
      vg.strokeWidth(14);
      // The tangents give 1.976, so this is a bevel.
      vg.miterLimit(1.97);
      vg.stroke(svg('M90 -12Q120 40 120 120L10 58.5'));
    },
  },
};

const THINNING = {
  'steps far finer than a pixel': {
    draw(vg) {
      const random = randomNumbers(4);
      const steps = times(1600, (i) => {
        const y = random() < 0.1 ? 20 : 130;
        return [i, i + 1].map((step) => [8 + 0.08 * step, y]);
      });
      polygon(vg, [[8, 138], ...steps.flat(), [136, 138]]).fill('nonzero');
    },
  },
  'a filled waveform': {
    draw(vg) {
      const wave = times(1280, (i) => [8 + i / 10, 72 + 60 * sin(0.7 * i) * sin(i / 160)]);
      polygon(vg, [...wave, [136, 72]]).fill('nonzero');
    },
  },
};

/**
 * Lines of a whole number of periods. The truth stops a hair short, so no dash begins at its end.
 */
function wholePeriods(routes, pattern, ratio) {
  const lines = (length) => (vg) => {
    vg.scale(ratio, ratio);
    vg.lineDash(pattern);
    times(11, (i) => {
      const [x, y] = [3.1 + 0.7 * i, 6 + 10 * i];
      vg.beginPath();
      stroke(
        polyline(vg, [
          [x, y],
          [x + length, y],
        ]),
        4,
        'round',
      );
    });
  };
  return { routes, draw: lines(100), truth: lines(99.99) };
}

const DASH_ENDS = {
  // A pattern of four is cut into dashes, and one of two is repeated by the shader.
  'repeated dots that fit their line': wholePeriods(['dashes'], [0, 10], 1.25),
  'dots that fit their line': wholePeriods(['mask'], [0, 10, 0, 10], 1.25),
  'long dashes that fit their line': wholePeriods(['ribbon'], [40, 10, 40, 10], 1.1),
};

/** A square from SVG data in a mirror, with a hole that counts by `pathWinding`. */
function mirroredHole(routes, side, aside = '') {
  const scene = (addHole) => (vg, svg) => {
    vg.transform(-1, 0, 0, 1, 144, 0);
    addHole(vg, svg, `M6.3 6.6h${side}v${side}h${-side}z${aside}`);
  };
  const [middle, radius] = [6 + side / 2, side / 4];
  const circle = `M${middle} ${middle - radius}a1 1 0 0 0 0 ${2 * radius}a1 1 0 0 0 0 ${-2 * radius}`;
  return {
    routes,
    draw: scene((vg, svg, data) => {
      vg.addPath(svg(data));
      vg.circle(middle, middle, radius);
      vg.pathWinding('hole');
      vg.fill();
    }),
    truth: scene((vg, svg, data) => vg.fill(svg(data + circle), 'evenodd')),
  };
}

const MIRRORS = {
  'a small hole in a mirror': mirroredHole(['mask'], 40, 'M60 6l9 1-4 9z'),
  'a large hole in a mirror': mirroredHole(['stencil'], 130),
  'a hole among boxes in a mirror': mirroredHole(['parts', 'mask'], 40, 'M90 90h20v30h-20z'),
};

const coinciding = (scenes) =>
  Object.fromEntries(
    Object.entries(scenes).map(([name, scene]) => [name, { ...scene, coincides: true }]),
  );

export const HARD_SCENES = {
  ...coinciding({ ...OVERLAPS, ...CANCELLING, ...THINNING }),
  ...WIDE_CURVES,
  ...MITERS,
  ...DASH_ENDS,
  ...MIRRORS,
};
