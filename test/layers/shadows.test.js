import { Path } from 'attovg/core';
import { describe, expect, test } from 'vitest';
import { alphaAt, crop, inkBox, pixelAt, strayPixels } from '../core/pixels.js';
import { drawFrame, expectSamePicture, paint, QUALITIES } from '../core/setup.js';
import { blurOf, blurredSpan, box, counting, inLayer } from './setup.js';

const STAR = Path.fromSvg('M32 13L43 50 13 26H51L21 50z');
/** So far that a thing is out of sight when its shadow is in it. */
const AWAY = 300;

const filled = (addShape) => (vg) => {
  vg.beginPath();
  addShape(vg);
  vg.fill();
};
const turned = (draw) => (vg) => {
  vg.translate(32, 32);
  vg.rotate(0.5);
  draw(vg);
};

const BOXES = {
  'a rectangle': filled((vg) => vg.rect(14.3, 20, 30, 17.5)),
  'a hairline': filled((vg) => vg.rect(14, 30.2, 36, 0.7)),
  'a circle': filled((vg) => vg.circle(31, 33, 17)),
  'a dot': filled((vg) => vg.circle(31, 33, 3)),
  'a rounded rectangle': filled((vg) => vg.roundedRect(12, 16, 40, 30, 8)),
  'four radii': filled((vg) => vg.roundedRectVarying(12, 14, 40, 34, 26, 0, 12, 3)),
  'four radii, mirrored': filled((vg) => vg.roundedRectVarying(52, 14, -40, 34, 26, 0, 12, 3)),
  'a turned box': turned(filled((vg) => vg.roundedRectVarying(-16, -9, 32, 18, 9, 0, 2, 5))),
  'a translucent box': (vg) => box(vg, 14, 20, 30, 17, '#f006'),
  'an opaque gradient': (vg) => {
    vg.fillPaint(vg.linearGradient(14, 0, 44, 0, 'red', 'blue'));
    box(vg, 14, 20, 30, 17);
  },
};
const OTHERS = {
  'a path': (vg) => vg.fill(STAR),
  'an ellipse': filled((vg) => vg.ellipse(32, 32, 20, 9)),
  'a stroke': (vg) => {
    vg.strokeWidth(3);
    vg.stroke(STAR);
  },
  'a fading gradient': (vg) => {
    vg.fillPaint(vg.linearGradient(14, 0, 44, 0, 'red', 'transparent'));
    box(vg, 14, 20, 30, 17);
  },
  text: (vg) => {
    vg.fontSize(30);
    vg.text(12, 40, 'Hi!');
  },
  'a text box': (vg) => vg.textBox(12, 26, 40, 'two rows'),
  'an image': (vg) => {
    const alphas = Uint8Array.of(255, 0, 90, 255);
    vg.drawImage(vg.createImageAlpha(2, 2, { nearest: true }, alphas), 16, 16, 30, 30);
  },
  'a layer': (vg) =>
    inLayer(vg, { alpha: 0.6 }, () => {
      box(vg, 14, 14, 24, 24);
      box(vg, 24, 24, 24, 24);
    }),
  'a blurred layer': (vg) => inLayer(vg, { blur: 5 }, () => box(vg, 24, 24, 16, 16)),
};

const shadowOf = (draw, blur) => (vg) => {
  vg.shadow('lime', blur, AWAY, -AWAY);
  vg.translate(-AWAY, AWAY);
  draw(vg);
};

describe.each(Object.entries({ ...BOXES, ...OTHERS }))('from out of sight, %s', (_, draw) => {
  test.each([0, 4, 15])('casts its own alpha under a blur of %f', (blur) => {
    const thing = paint(draw);
    const blurred = blur > 0 ? blurOf(thing, blur / 2) : (x, y) => pixelAt(thing, x, y);
    const expected = (x, y) => {
      const [, , , alpha] = blurred(x, y);
      return [0, alpha, 0, alpha];
    };
    expect(strayPixels(paint(shadowOf(draw, blur)), expected, 2.5)).toEqual([]);
  });
});

describe.each(QUALITIES)("at '%s'", (quality) => {
  test('the shadows of boxes take no layer, and do not break the batch', () => {
    const { vg, backend } = counting({}, { quality });
    drawFrame(vg, () => {
      vg.shadow('#0008', 9, 1, 3);
      for (const draw of Object.values(BOXES)) draw(vg);
    });
    expect([vg.stats.drawCalls, backend.pagesMade]).toEqual([1, 0]);
  });
});

test('a backend with layers but no blurred boxes draws the same shadow', () => {
  const scene = shadowOf(BOXES['four radii'], 8);
  const { vg, backend } = counting({ blurredBoxes: false });
  expectSamePicture(drawFrame(vg, scene).readPixels(), paint(scene), 2);
  expect(backend.pagesMade).toBeGreaterThan(0);
});

test('a vast box casts a true shadow from its near corner', () => {
  const picture = paint(shadowOf((vg) => box(vg, 30, 20, 200, -1e12), 10));
  const alphaOf = (x, y) => 255 * blurredSpan(x, 30, 230, 5) * blurredSpan(y, -1e12, 20, 5);
  expect(strayPixels(picture, (x, y) => [0, alphaOf(x, y), 0, alphaOf(x, y)], 1.5)).toEqual([]);
});

test('a shadow lies under its thing, and takes the global alpha and the scissor', () => {
  for (const draw of [
    (vg) => box(vg, 4, 4, 30, 30),
    (vg) => inLayer(vg, {}, () => box(vg, 4, 4, 30, 30)),
  ]) {
    const picture = paint((vg) => {
      vg.fillColor('red');
      vg.shadow('blue', 2, 20, 20);
      vg.scissor(0, 0, 45, 64);
      vg.globalAlpha(0.6);
      draw(vg);
    });
    expect([10, 29, 40, 46].map((at) => pixelAt(picture, at, at))).toEqual([
      [255, 0, 0, 153],
      [182, 0, 73, 214],
      [0, 0, 255, 153],
      [0, 0, 0, 0],
    ]);
  }
});

test('a shadow takes the transform and the pixel ratio when it is set, and no later one', () => {
  const picture = paint(
    (vg) => {
      vg.scale(2);
      vg.shadow('red', 0, 10, 0);
      vg.rotate(Math.PI / 2);
      vg.scale(0.5);
      box(vg, 0, -4, 4, 4);
    },
    { dpr: 2 },
  );
  expect(inkBox(picture)).toEqual([0, 0, 48, 8]);
});

test('a shadow is state: null, restore, reset, a layer and a new frame each turn it off', () => {
  const ways = [
    (vg) => vg.shadow(null),
    (vg) => vg.restore(),
    (vg) => vg.reset(),
    (vg) => {
      vg.endFrame();
      vg.beginFrame(64, 64);
    },
  ];
  for (const turnOff of ways) {
    const picture = paint((vg) => {
      vg.save();
      vg.shadow('red', 0, 9, 0);
      turnOff(vg);
      box(vg, 0, 0, 4, 4);
    });
    expect(inkBox(picture)).toEqual([0, 0, 4, 4]);
  }
  const once = paint((vg) => {
    vg.shadow('red', 0, 9, 0);
    inLayer(vg, {}, () => box(vg, 0, 0, 4, 4));
  });
  expect(inkBox(once)).toEqual([0, 0, 13, 4]);
});

test("under 'copy', a draw's shadow changes only the pixels that it covers", () => {
  const picture = paint((vg) => {
    vg.clear('red');
    vg.globalCompositeOperation('copy');
    shadowOf(OTHERS['a path'], 2)(vg);
  });
  expect([pixelAt(picture, 32, 32), pixelAt(picture, 16, 16)]).toEqual([
    [0, 255, 0, 255],
    [255, 0, 0, 255],
  ]);
});

test('a shadow moves by fractions of a pixel', () => {
  const picture = paint((vg) => {
    vg.shadow('red', 0, 10.25, 0);
    box(vg, 0, 0, 4, 4);
    inLayer(vg, {}, () => box(vg, 0, 10, 4, 4));
  });
  for (const y of [2, 12]) {
    expect([9, 10, 11, 14].map((x) => alphaAt(picture, x, y))).toEqual([0, 191, 255, 64]);
  }
});

test('a shadow leaves the draw itself as it was', () => {
  for (const draw of Object.values({ ...BOXES, ...OTHERS })) {
    const size = { width: 160 };
    const withShadow = paint((vg) => {
      vg.shadow('black', 6, 90.3, 0.4);
      draw(vg);
    }, size);
    expectSamePicture(crop(withShadow, 0, 0, 64, 64), crop(paint(draw, size), 0, 0, 64, 64), 0);
  }
});

test.each(QUALITIES)(
  "at '%s', leaving out what an opaque box hides changes no pixel",
  (quality) => {
    for (const radii of [0, 3, 14, 22, [26, 0, 12, 3]]) {
      const draw = filled((vg) => vg.roundedRect(8.6, 9.4, 46.7, 45.2, radii));
      const together = paint(
        (vg) => {
          vg.shadow('lime', 6, 2, 3);
          draw(vg);
        },
        { quality },
      );
      const apart = paint(
        (vg) => {
          vg.save();
          vg.translate(2, 3);
          shadowOf(draw, 6)(vg);
          vg.restore();
          draw(vg);
        },
        { quality },
      );
      expectSamePicture(together, apart);
    }
  },
);

test.each(QUALITIES)(
  "a path that is drawn in pieces at '%s' is whole over its shadow",
  (quality) => {
    const addBoxes = (target) => {
      target.rect(40, 40, 15, 15);
      target.rect(5, 5, 20, 20);
      target.rect(15, 15, 20, 20);
      return target;
    };
    const kept = addBoxes(new Path());
    const draws = [filled(addBoxes), (vg) => [0, 1, 2].forEach(() => [vg.clear(), vg.fill(kept)])];
    for (const draw of draws) {
      const scene = (vg) => [vg.fillColor('blue'), vg.shadow('red', 0, 2, 2), draw(vg)];
      expect([...pixelAt(paint(scene, { quality }), 47, 47)]).toEqual([0, 0, 255, 255]);
    }
  },
);
