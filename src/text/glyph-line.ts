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
    if (count <= this.glyphs.length) return;
    const capacity = Math.max(count, this.glyphs.length * 2);
    this.glyphs = new Uint32Array(capacity);
    this.x = new Float64Array(capacity);
    this.y = new Float64Array(capacity);
  }
}
