// Shapes that change route somewhere as `t` runs from 0 to 1, in a frame of SIDE by SIDE.
import { polygon, polyline, starPoints } from '../core/figures.js';
import { addNetwork } from './scene-tools.js';

export const SIDE = 260;

const grown =
  (build, use = 'fill') =>
  (vg, t) => [vg.translate(130.3, 129.6), vg.scale(0.05 + t, 0.05 + t), build(vg), vg[use]()];

function holed(vg, x, radius) {
  vg.circle(130, 130, 120);
  vg.circle(x, 133, radius);
  vg.pathWinding('hole');
  vg.fill();
}

export const CHANGES = {
  'a star grows': grown((vg) => polygon(vg, starPoints(0, 0, 120, 65, 7))),
  'a triangle grows': grown((vg) =>
    polygon(vg, [
      [-110, -80],
      [115, -30],
      [-20, 110],
    ]),
  ),
  'an ellipse grows': grown((vg) => vg.ellipse(0, 0, 60, 9)),
  'a stroked ellipse grows': grown(
    (vg) => [vg.ellipse(0, 0, 90, 50), vg.resetTransform(), vg.strokeWidth(6)],
    'stroke',
  ),
  'an egg grows': grown((vg) => [
    vg.ellipticalArc(0, 0, 120, 70, 0, 0, Math.PI),
    vg.ellipticalArc(0, 0, 120, 90, 0, Math.PI, 2 * Math.PI),
  ]),
  'a ring grows': grown((vg) => [
    vg.circle(0, 0, 120),
    vg.circle(9, 0, 60),
    vg.pathWinding('hole'),
  ]),
  'a letter grows': grown((vg) => [vg.fontSize(300), vg.textPath(-90, 110, 'R')]),
  'a stroke grows': grown(
    (vg) => [
      vg.strokeWidth(24),
      polyline(vg, [
        [-100, 90],
        [-40, -70],
        [30, 60],
        [100, -90],
      ]),
    ],
    'stroke',
  ),
  'a dot grows': (vg, t) => [vg.circle(99.3, 99.6, 0.3 + 3 * t), vg.fill()],
  'corners round off': (vg, t) => [vg.roundedRect(20.3, 20.6, 30, 12, 0.1 + 3 * t), vg.fill()],
  'a circle is squeezed': (vg, t) => [
    vg.translate(99.3, 99.6),
    vg.scale(1, 1 - 0.9 * t),
    vg.circle(0, 0, 9),
    vg.fill(),
  ],
  'a pen widens': (vg, t) => [
    vg.strokeWidth(1 + 150 * t),
    vg.lineCap('round'),
    vg.moveTo(30, 220),
    vg.bezierTo(60, 20, 150, 200, 230, 30),
    vg.stroke(),
  ],
  'a thin line grows': grown(
    (vg) => [
      vg.strokeWidth(3),
      vg.moveTo(-100, 90),
      vg.lineTo(-40, 0),
      vg.quadTo(0, -60, 100, -90),
    ],
    'stroke',
  ),
  'two dots meet': (vg, t) => [
    vg.circle(99.3, 99.6, 9),
    vg.circle(130 - 20 * t, 102, 7),
    vg.fill(),
  ],
  'a network grows': grown(
    (vg) => [vg.strokeWidth(2), addNetwork(vg, 120, [-120, -120, 240, 240])],
    'stroke',
  ),
  'a hole moves to the edge': (vg, t) => holed(vg, 130 + 80 * t, 40),
  'a ring thins': (vg, t) => holed(vg, 130, 60 + 57 * t),
  'a notch closes': (vg, t) =>
    polygon(vg, [
      [10, 10],
      [250, 14],
      [245, 250],
      [170 - 40 * t, 246],
      [134, 60],
      [90 + 39.5 * t, 247],
      [14, 244],
    ]).fill(),
  'a corner moves far out of sight': (vg, t) =>
    polygon(vg, [
      [20, 20],
      [400 + 20_000 * t, 150],
      [25, 240],
      [90, 130],
    ]).fill(),
};
