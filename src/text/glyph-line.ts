import { withRoom } from '../geometry/grow.js';
import type { ShapedLine, Typeface } from './font-provider.js';

/** A line of glyphs. Glyph i's origin is (left + x[i], baseline + y[i]) from the anchor, in local units. */
export class GlyphLine implements ShapedLine {
  count = 0;
  faces: Typeface[] = [];
  glyphs = new Uint32Array(256);
  x = new Float64Array(256);
  y = new Float64Array(256);
  left = 0;
  baseline = 0;
  advance = 0;

  reserve(count: number): void {
    this.glyphs = withRoom(this.glyphs, count);
    this.x = withRoom(this.x, count);
    this.y = withRoom(this.y, count);
  }
}
