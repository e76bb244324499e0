import type * as HarfBuzzModule from 'harfbuzzjs';
import type { OutlineSink } from '../../src/text/font-provider.js';
import type { Painting } from '../color/paint-steps.js';
import { createPaintRecorder } from './paint-recorder.js';

export type HarfBuzz = typeof HarfBuzzModule;

/** Where an outline goes, and the factor from font units. */
export interface DrawTarget {
  readonly sink: OutlineSink;
  readonly scale: number;
}

/** The loaded module, and the objects in its memory that all faces share. */
export class Library {
  readonly hb: HarfBuzz;
  readonly buffer: HarfBuzzModule.Buffer;
  readonly #drawFuncs: HarfBuzzModule.DrawFuncs;
  readonly #paintFuncs: HarfBuzzModule.PaintFuncs;

  constructor(hb: HarfBuzz) {
    this.hb = hb;
    this.buffer = new hb.Buffer();
    this.#drawFuncs = createDrawFuncs(hb);
    this.#paintFuncs = createPaintRecorder(hb);
  }

  draw(font: HarfBuzzModule.Font, glyph: number, target: DrawTarget): void {
    font.drawGlyph(glyph, this.#drawFuncs, target);
  }

  recordPainting(font: HarfBuzzModule.Font, glyph: number): Painting {
    const steps: Painting = [];
    font.paintGlyph(glyph, this.#paintFuncs, steps);
    return steps;
  }
}

function createDrawFuncs(hb: HarfBuzz): HarfBuzzModule.DrawFuncs {
  const funcs = new hb.DrawFuncs();
  funcs.setMoveToFunc((x, y, target) => {
    const { sink, scale } = target as DrawTarget;
    sink.moveTo(x * scale, -y * scale);
  });
  funcs.setLineToFunc((x, y, target) => {
    const { sink, scale } = target as DrawTarget;
    sink.lineTo(x * scale, -y * scale);
  });
  funcs.setQuadraticToFunc((cx, cy, x, y, target) => {
    const { sink, scale } = target as DrawTarget;
    sink.quadTo(cx * scale, -cy * scale, x * scale, -y * scale);
  });
  funcs.setCubicToFunc((c1x, c1y, c2x, c2y, x, y, target) => {
    const { sink, scale } = target as DrawTarget;
    sink.bezierTo(c1x * scale, -c1y * scale, c2x * scale, -c2y * scale, x * scale, -y * scale);
  });
  funcs.setClosePathFunc((target) => (target as DrawTarget).sink.closePath());
  return funcs;
}
