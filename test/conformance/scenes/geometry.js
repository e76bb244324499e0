import { mdiBicycle, mdiCog, mdiFingerprint, mdiSnowflake } from '@mdi/js';
import { Path } from 'attovg/core';
import { grid, pentagram, range } from './tools.js';

const FIGURES = [
  (vg) => vg.rect(-14.3, -9.6, 28, 19.5),
  (vg) => vg.roundedRect(-15, -11, 30, 22, 6.5),
  (vg) => vg.circle(0, 0, 13.2),
  (vg) => vg.roundedRect(-16, -5, 32, 10, 100),
  (vg) => vg.ellipse(0, 0, 16, 8),
  (vg) => vg.roundedRectVarying(-14, -12, 28, 24, 0, 4, 9, 14),
  (vg) => vg.roundedRect(-12, -12, 24, 24, 0.9),
  (vg) => pentagram(vg, 17),
];

function figures(vg, transform) {
  grid(vg, 4, [...FIGURES, ...FIGURES], (figure, i) => {
    transform(i);
    figure(vg);
    vg.strokeWidth(0.6 * (1 + (i % 8)));
    if (i < FIGURES.length) vg.fill();
    else vg.stroke();
  });
}

export const shapes = (vg) => figures(vg, () => {});

export const turnedShapes = (vg) => figures(vg, (i) => vg.rotate(0.2 + 0.37 * i));

export const mirroredShapes = (vg) =>
  figures(vg, (i) => {
    vg.rotate(i & 1 ? 0.5 : 0);
    vg.scale(-1, 1);
  });

export const skewedShapes = (vg) => figures(vg, () => vg.transform(0.9, 0.2, 0.4, 0.7, 0, 0));

export function aliasedShapes(vg) {
  vg.shapeAntiAlias(false);
  figures(vg, (i) => vg.rotate(i % 3 ? 0 : 0.3));
}

export function ellipsesAndDashes(vg) {
  grid(vg, 6, range(36), (i) => {
    if (i % 4 > 1) vg.rotate(i % 4 === 2 ? Math.PI / 2 : i);
    vg.strokeWidth(1 + (i % 3));
    if (i < 18) {
      vg.ellipse(0, 0, 10, 7);
      return i % 5 ? vg.stroke() : vg.fill();
    }
    vg.lineCap(['butt', 'round', 'square'][i % 5] ?? 'butt');
    vg.lineDash([2, 4.5], i);
    vg.moveTo(-11, 0);
    vg.lineTo(11, 0);
    vg.stroke();
  });
}

export function tinyShapes(vg) {
  grid(vg, 16, range(256), (i) => {
    const size = 0.1 + 0.22 * (i % 16);
    const kind = (i >> 4) & 3;
    if (i >= 128) vg.rotate(i);
    if (kind === 0) vg.rect(-3, 0, 6, size);
    else if (kind === 1) vg.roundedRect(-3, -3, 6, 6, size);
    else vg.circle(0, 0, size);
    vg.strokeWidth(0.7);
    if (i & 64 && kind !== 2) vg.stroke();
    else vg.fill();
  });
}

export function fillRules(vg) {
  grid(vg, 3, range(9), (i) => {
    if (i < 3) pentagram(vg, 25);
    else {
      vg.rect(-22, -22, 36, 36);
      vg.circle(i < 6 ? -4 : 10, i < 6 ? -4 : 10, 12);
      vg.pathWinding('hole');
    }
    vg.fill([undefined, 'nonzero', 'evenodd'][i % 3]);
  });
}

export function largePaths(vg) {
  grid(vg, 1, [0], () => {
    pentagram(vg, 130);
    vg.fill('evenodd');
    vg.strokeWidth(14);
    vg.strokeColor('#0808');
    vg.stroke();
  });
}

export function strokes(vg) {
  grid(vg, 4, range(16), (i) => {
    vg.lineCap(['butt', 'round', 'square'][i % 3]);
    vg.lineJoin(['miter', 'round', 'bevel'][(i >> 1) % 3]);
    vg.strokeWidth([0.3, 1, 3, 7][i % 4]);
    if (i >= 12) vg.lineDash([6, 5], i);
    vg.moveTo(-14, 12);
    vg.lineTo(-6, -12);
    if (i >= 4) vg.bezierTo(30, 20, -20, 20, 14, -10);
    if (i >= 8) vg.arcTo(14, 14, 0, 14, 5);
    vg.stroke();
  });
}

export function retainedPaths(vg) {
  const icons = [mdiCog, mdiBicycle, mdiSnowflake, mdiFingerprint].map((data) =>
    Path.fromSvg(data),
  );
  grid(vg, 4, range(16), (i) => {
    vg.rotate(i < 8 ? 0 : i);
    vg.scale(1.5, 1.5);
    vg.translate(-12, -12);
    if (i < 12) vg.fill(icons[i % 4]);
    else vg.stroke(icons[i % 4]);
  });
}
