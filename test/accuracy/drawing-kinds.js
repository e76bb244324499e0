import { Path } from 'attovg/core';

export const through = (points) => points.map(([x, y], i) => [i === 0 ? 'moveTo' : 'lineTo', x, y]);
export const closed = (commands) => [...commands, ['closePath']];

/** Each kind makes the subpaths of a drawing. `at` gives a coordinate. */
export const KINDS = {
  lines: ({ times }, at) => times(1, 6, () => through(times(2, 5, () => [at(), at()]))),
  rule: ({ pick }, at) => {
    const [x, y] = [at(), at()];
    return [through([[x, y], pick([x, at()], [at(), y], [at(), at()])])];
  },
  polygons: ({ times }, at) => times(1, 2, () => closed(through(times(3, 6, () => [at(), at()])))),
  curves: ({ times }, at) =>
    times(1, 3, () => [
      ['moveTo', at(), at()],
      ...times(1, 2, () => ['bezierTo', at(), at(), at(), at(), at(), at()]),
    ]),
  chart({ between }, at) {
    const count = Math.floor(between(4, 30));
    return [through(Array.from({ length: count }, (_, i) => [30 + (160 * i) / count, at()]))];
  },
  scribble({ between, times }) {
    let [x, y, heading] = [between(90, 130), between(90, 130), between(0, 7)];
    const bend = between(-0.5, 0.5);
    const step = between(4, 12);
    const points = times(8, 30, () => {
      heading += bend + between(-0.3, 0.3);
      x = Math.max(30, Math.min(190, x + step * Math.cos(heading)));
      y = Math.max(30, Math.min(190, y + step * Math.sin(heading)));
      return [x, y];
    });
    return [through(points)];
  },
  spikes({ between, pick }) {
    const count = pick(3, 4, 5, 7);
    const [inner, turn] = [pick(4, 8, 15, 30), between(0, 7)];
    const points = Array.from({ length: 2 * count }, (_, i) => {
      const [radius, angle] = [i % 2 ? inner : 80, turn + (i * Math.PI) / count];
      return [110 + radius * Math.cos(angle), 110 + radius * Math.sin(angle)];
    });
    return [closed(through(points))];
  },
  crescent({ between }) {
    const [top, thickness] = [between(30, 60), between(10, 80)];
    return [
      closed([
        ['moveTo', 30, 180],
        ['quadTo', 40, top, 190, 40],
        ['quadTo', 40 + thickness, top + thickness, 30, 180],
      ]),
    ];
  },
  table({ between, pick, times }) {
    const [width, height] = [pick(20, 30.5, 0.5, between(8, 30)), pick(12, 20.3, 30)];
    const left = pick(30, 30.5, between(30, 31));
    return times(2, 20, (i) => [
      ['rect', left + width * (i % 5), 30 + height * Math.floor(i / 5), width, height],
    ]);
  },
  dots: ({ between, pick, times }, at) =>
    times(2, 20, () => [
      pick(
        ['circle', at(), at(), between(1, 12)],
        ['roundedRect', at(), at(), 18, -11, 4],
        ['rect', at(), at(), -9, 14],
      ),
    ]),
  box: ({ between, pick }, at) => [
    [['roundedRect', at(), at(), at() - 110, at() - 110, pick(0, 0.6, 1.2, between(0, 30))]],
  ],
  triangle: (_, at) => [
    closed(
      through([
        [at(), at()],
        [at(), at()],
        [at(), at()],
      ]),
    ),
  ],
  rings: ({ between, times }) =>
    times(1, 3, () => [['ellipse', 110, 110, between(30, 80), between(30, 80)]]),
  arcs: ({ between, pick, times }, at) =>
    times(1, 3, () => {
      const from = pick(0, Math.PI / 2, between(0, 7));
      const sweep = pick(1e-4, 0.7, Math.PI, 6.27, 2 * Math.PI, between(0, 6));
      return [['addPath', arcPath(at(), at(), pick(3, 20, 60, between(1, 80)), from, sweep)]];
    }),
  /** Lines and curves that meet at corners, some of them slight. */
  wires: ({ between, pick, times }, at) =>
    times(1, 2, () => {
      const [x, y] = [at(), at()];
      const lift = pick(0, 5, 20, between(-40, 40));
      const wire = [
        ['moveTo', 20, y],
        ['lineTo', x, y + lift],
        pick(
          ['quadTo', x + 30, y + lift, at(), at()],
          ['bezierTo', x, y + lift, at(), at(), at(), at()],
          ['arcTo', 200, y + lift, 200, 200, pick(2, 8, 30)],
        ),
        ['lineTo', 200, at()],
      ];
      return pick(wire, wire, closed(wire));
    }),
  wave({ between, pick, times }) {
    const [count, height, pace] = [pick(25, 60, 400), between(2, 80), between(3, 40)];
    const noise = pick(0, 0, 1, 10);
    const point = (i) => {
      const x = 10 + (200 * i) / count;
      return [x, 110 + height * Math.sin(x / pace) + between(-noise, noise)];
    };
    return [through(times(count, count, point))];
  },
  /** As from a pen tablet: long steps, and specks where the hand slowed. */
  freehand({ between, pick, times }, at) {
    const line = () => {
      let [x, y, heading] = [at(), at(), between(0, 7)];
      return times(4, 16, () => {
        const step = pick(between(0.01, 1.5), between(1, 8), between(8, 50));
        heading += pick(0, between(-0.1, 0.1), between(-0.65, 0.65));
        return [(x += step * Math.cos(heading)), (y += step * Math.sin(heading))];
      });
    };
    return times(1, 3, () => through(line()));
  },
  /** As from a sensor or a survey: steps so short and uneven that the pen keeps crossing itself. */
  tremor({ between, pick, times }, at) {
    const [drift, shake] = [pick(0, 0.05, 0.25, 0.7), pick(0.02, 0.4, 1.5, 4)];
    const line = () => {
      let [x, y] = [at(), at()];
      const heading = pick(0, between(0, 7));
      const points = times(20, 300, () => {
        const leap = pick(...Array(30).fill(1), 0, 1e-4, 15);
        x += leap * (drift * Math.cos(heading) + shake * between(-1, 1) * Math.sin(heading));
        y += leap * (drift * Math.sin(heading) + shake * between(-1, 1));
        return [x, y];
      });
      return pick(through(points), through(points), closed(through(points)));
    };
    return times(1, 3, line);
  },
  spiral({ between, pick, times }) {
    const [gap, turn] = [pick(1, 2, 3.5, 8, between(1, 15)), between(0.08, 0.7)];
    const point = (i) => {
      const radius = 90 - (gap * turn * i) / (2 * Math.PI);
      return [110 + radius * Math.cos(turn * i), 110 + radius * Math.sin(turn * i)];
    };
    return [through(times(20, 160, point))];
  },
  /** Steps and stems: upright and level lines, of which some go back over themselves. */
  steps({ pick, times }, at) {
    const [pitch, base] = [pick(2, 7.5, 20, 40), at()];
    const hasStems = pick(true, false);
    let y = base;
    const points = times(3, 160 / pitch, (i) => {
      const x = 30 + pitch * i;
      const step = [
        [x, y],
        [x, (y = at())],
      ];
      return hasStems ? [...step, [x, (y = base)]] : step;
    });
    return [through(points.flat())];
  },
  gridlines({ between, pick, times }) {
    const [pitch, start] = [pick(3, 10, 25.3), pick(20, 20.5, between(20, 21))];
    const lines = times(2, 180 / pitch, (i) => [
      [start + pitch * i, 20],
      [start + pitch * i, 200],
    ]);
    const across = pick([], lines).map((line) => line.map(([x, y]) => [y, x]));
    return [...lines, ...across].map(through);
  },
  /** It leaves the frame for places that a GPU cannot reach, and comes back. */
  errand({ between, pick, times }, at) {
    const far = () => pick(-1, 1) * pick(300, 3000, between(1e4, 1e6));
    const points = times(3, 7, () =>
      pick([at(), at()], [at(), at()], [far(), at()], [far(), far()]),
    );
    return [pick(through(points), closed(through(points)))];
  },
  /** A large outline with bays and islands, which come near each other in a few places. */
  coast({ between, pick, times }) {
    const count = pick(8, 20, 50);
    const shore = times(count, count, (i) => {
      const angle = (2 * Math.PI * (i + between(0, 0.95))) / count;
      const radius = pick(100, between(85, 100), between(85, 100), between(20, 100));
      return [110 + radius * Math.cos(angle), 110 + radius * Math.sin(angle)];
    });
    const lakes = times(0, 2, (i) => [
      ['circle', 100 + i * between(20, 22), 110, 10],
      ['pathWinding', pick('hole', 'hole', 'solid')],
    ]);
    return [closed(through(shore)), ...lakes];
  },
  bars({ between, pick, times }, at) {
    const pitch = pick(4, 7.3, 16);
    const width = pitch - pick(0, 0.5, 1, 2, between(0, 3));
    const radius = pick(0, 0, 1.5, 4);
    return times(3, 180 / pitch, (i) => [
      ['roundedRect', 20 + pitch * i, 110, width, at() - 110, radius],
    ]);
  },
  network({ times }, at) {
    const nodes = times(20, 150, () => [at(), at()]);
    const lines = times(130, 200, (i) => [nodes[i % nodes.length], [at(), at()]]);
    return lines.map(through);
  },
  scatter({ between, pick, times }, at) {
    const radius = pick(2.5, 4, 7);
    return times(3500 / radius, 3500 / radius, () => [
      ['circle', at(), at(), pick(radius, between(1, 2 * radius))],
    ]);
  },
};

/** An arc that starts a subpath of its own. */
function arcPath(x, y, radius, from, sweep) {
  const path = new Path();
  path.arc(x, y, radius, from, from + sweep, 'cw');
  return path;
}
