// What applications draw in bulk is sent as quads, whose number follows the points and not the
// pixels.
import { Context, Path } from 'attovg/core';
import { describe, expect, test } from 'vitest';
import { polygon, polyline, starPoints } from '../core/figures.js';
import { Recorder } from '../core/recorder.js';
import { drawFrame } from '../core/setup.js';
import { CROSSING } from './crossing.js';

/** `Recorder` declares nothing, as a backend of the first release does. */
class UnionRecorder extends Recorder {
  renderCreate() {
    return { ...super.renderCreate(), unions: true, ellipses: true, repeatedBoxes: true };
  }

  renderUnion({ quadCount }) {
    this.draws.push({ name: 'Union', quadCount });
  }
}

function send(scene, { backend = new UnionRecorder(), dpr = 1, quality } = {}) {
  const vg = drawFrame(new Context(backend, { quality }), scene, { width: 1000, height: 700, dpr });
  const { paths, vertices } = vg.stats;
  return { ...paths, quads: vertices / 4, calls: backend.draws.map(({ name }) => name) };
}

const times = (count, step) => Array.from({ length: count }, (_, i) => step(i));

describe('a thin stroke', () => {
  const WAVE = times(41, (i) => [100 + 20 * i, 300 + 60 * Math.sin(i / 3)]);

  test.each([1, 2, 4])('takes a quad for each segment at a ratio of %i', (dpr) => {
    const sent = send((vg) => polyline(vg, WAVE).stroke(), { dpr });
    expect(sent).toMatchObject({ shape: 1, mask: 0, quads: 40, calls: ['Triangles'] });
  });

  test('takes three quads at most for each straight line with a simple pattern', () => {
    const sent = send((vg) => {
      vg.lineDash([2, 2], 1);
      times(50, (i) =>
        polyline(vg, [
          [10, 10 * i + 5],
          [902, 10 * i + 5],
        ]),
      );
      vg.stroke();
    });
    expect(sent).toMatchObject({ shape: 1, mask: 0, quads: 150 });
  });

  test('takes a quad for each dash of any other pattern', () => {
    const sent = send((vg) => {
      vg.lineDash([30, 10, 20, 20]);
      vg.moveTo(100, 100);
      vg.lineTo(740, 580);
      vg.stroke();
    });
    expect(sent).toMatchObject({ shape: 1, mask: 0, quads: 20 });
  });

  test('needs a mask only at its corners, and where it crosses itself', () => {
    const bowTie = [
      [50, 50],
      [950, 650],
      [950, 50],
      [50, 650],
    ];
    const scene = (vg) => polygon(vg, bowTie).stroke();
    const [ribbon, mask] = ['balanced', 'exact'].map((quality) => send(scene, { quality }));
    expect([ribbon.shape, mask.mask]).toEqual([1, 1]);
    expect(ribbon.quads).toBeLessThan(mask.quads / 5);
  });

  test('is a mask if its points are denser than its pixels', () => {
    const dense = times(2000, (i) => [100 + i / 4, 300 + 20 * Math.sin(i / 50)]);
    expect(send((vg) => polyline(vg, dense).stroke())).toMatchObject({ shape: 0, mask: 1 });
  });
});

describe('a lone figure', () => {
  const FIGURES = {
    'an ellipse': (vg) => vg.ellipse(99, 99, 40, 20),
    'a skewed circle': (vg) => [vg.skewX(0.5), vg.circle(99, 99, 30)],
    'a circle from arc': (vg) => vg.arc(99, 99, 30, 1, 1 + 2 * Math.PI),
    'a rect from lines': (vg) => vg.addPath(Path.fromSvg('M9.5 9h80v30h-80z')),
    'a rounded rect from arcTo'(vg) {
      vg.moveTo(20, 10);
      vg.arcTo(90, 10, 90, 50, 10);
      vg.arcTo(90, 50, 10, 50, 10);
      vg.arcTo(10, 50, 10, 10, 10);
      vg.arcTo(10, 10, 90, 10, 10);
      vg.closePath();
    },
  };

  test.each(Object.keys(FIGURES))('is one quad if it is %s', (name) => {
    const sent = send((vg) => [FIGURES[name](vg), vg.fill()]);
    expect(sent).toMatchObject({ shape: 1, mask: 0, quads: 1 });
  });

  test('is no ellipse for a backend that has not declared them', () => {
    const backend = new Recorder();
    const sent = send((vg) => [vg.ellipse(99, 99, 8, 4), vg.fill()], { backend });
    expect(sent).toMatchObject({ shape: 0, mask: 1 });
  });
});

describe('a path of many parts', () => {
  const x = (i) => 10.3 + 19 * (i % 50);
  const y = (i) => 10.6 + 30 * Math.floor(i / 50);
  const PARTS = {
    circles: (vg, i) => vg.circle(x(i), y(i), 4),
    ellipses: (vg, i) => vg.ellipse(x(i), y(i), 4, 7),
    bars: (vg, i) => vg.rect(x(i), y(i), 9, 20),
    'rounded bars': (vg, i) => vg.roundedRect(x(i), y(i), 9, 20, 3),
    arcs(vg, i) {
      vg.moveTo(x(i) + 4, y(i));
      vg.arc(x(i), y(i), 4, 0, 2 * Math.PI, 'cw');
    },
  };

  test.each(Object.keys(PARTS))('takes a quad for each of its %s', (name) => {
    const sent = send((vg) => {
      times(1000, (i) => PARTS[name](vg, i));
      vg.fill();
    });
    expect(sent).toMatchObject({ mask: 0, quads: 1000, calls: ['Triangles'] });
  });

  test('takes a quad for each part in every frame, if it is kept', () => {
    const dots = new Path();
    times(1000, (i) => PARTS.circles(dots, i));
    expect(send((vg) => times(4, () => vg.fill(dots)))).toMatchObject({ mask: 0, quads: 4000 });
  });

  test('keeps its masks if the parts abut', () => {
    const code = new Path();
    times(400, (i) => code.rect(9.3 + 4.5 * (i % 30), 9 + 4.5 * Math.floor(i / 20), 4.5, 4.5));
    const vg = new Context(new UnionRecorder());
    const uploads = times(5, () => drawFrame(vg, () => vg.fill(code)).stats.uploadedBytes);
    expect(uploads[4]).toBeLessThan(uploads[1] / 4);
  });
});

describe.each(Object.keys(CROSSING))('%s', (name) => {
  const scene = (vg) => CROSSING[name](vg, 1000, 700);

  test('is one union', () => {
    expect(send(scene)).toMatchObject({ mask: 0, calls: ['Union'] });
  });

  test("is a mask at 'exact', and for a backend that has no unions", () => {
    const masked = { shape: 0, mask: 1, calls: ['Triangles'] };
    expect(send(scene, { quality: 'exact' })).toMatchObject(masked);
    expect(send(scene, { backend: new Recorder() })).toMatchObject(masked);
  });
});

test('a large fill stays on the stencil though its tips are needles', () => {
  const sent = send((vg) => polygon(vg, starPoints(500, 350, 340, 12, 4)).fill());
  // The first call paints each pixel once, and the second holds the tips' masks.
  expect(sent).toMatchObject({ stencil: 1, mask: 0, calls: ['Stroke', 'Triangles'] });
});
