import type { Font } from 'harfbuzzjs';
import type { FontOptions, GlyphBitmap, OutlineSink, Rasterize } from '../../src/text/font-provider.js';
import type { Box } from '../color/paint-steps.js';
import { paintGlyph } from '../color/painter.js';
import { pngGlyph } from '../color/png-glyph.js';
import { Face, hasColorBitmaps, requireOutlines } from '../face.js';
import { packTables, readOr, type Tables } from '../file/tables.js';
import { paintedGlyphs } from '../tables/colr.js';
import type { Library } from './library.js';

/** A face that HarfBuzz reads. Its memory there is freed when the face is collected. */
export class HarfBuzzFace extends Face {
  /** Scaled to font units. */
  readonly font: Font;
  readonly #library: Library;
  readonly #painted: ReadonlySet<number>;
  readonly #hasBitmaps: boolean;

  constructor(library: Library, tables: Tables, options: FontOptions) {
    super(tables, options);
    this.#hasBitmaps = hasColorBitmaps(tables);
    if (!this.#hasBitmaps) requireOutlines(tables);
    const { hb } = library;
    this.#library = library;
    this.#painted = new Set(paintedGlyphs(tables.get('COLR')));
    // HarfBuzz reads only plain files, and takes any other for a font with no glyphs.
    this.font = new hb.Font(new hb.Face(new hb.Blob(packTables(tables))));
    if (this.axes.length > 0) this.font.setVariations(Object.entries(this.axisValues).map(([tag, value]) => new hb.Variation(tag, value)));
    if (!this.#hasBitmaps) this.refuseSvgGlyphs(tables);
  }

  outline(glyph: number, sink: OutlineSink): void {
    this.#library.draw(this.font, glyph, { sink, scale: 1 / this.unitsPerEm });
  }

  colorBitmap(glyph: number, pixelsPerEm: number, rasterize: Rasterize): GlyphBitmap | undefined {
    const isPainted = this.#painted.has(glyph);
    const png = !isPainted && this.#hasBitmaps ? this.font.getGlyphColorPng(glyph) : undefined;
    const bounds = isPainted || png ? this.#inkBounds(glyph) : undefined;
    if (!bounds || !(pixelsPerEm > 0)) return undefined;
    return readOr(undefined, () => {
      if (png) return pngGlyph(png, bounds, pixelsPerEm);
      return paintGlyph(this, this.#library.recordPainting(this.font, glyph), bounds, pixelsPerEm, rasterize);
    });
  }

  #inkBounds(glyph: number): Box | undefined {
    const extents = this.font.glyphExtents(glyph);
    if (!extents || extents.width <= 0 || extents.height >= 0) return undefined;
    const { xBearing, yBearing, width, height } = extents;
    const em = this.unitsPerEm;
    return { minX: xBearing / em, minY: -yBearing / em, maxX: (xBearing + width) / em, maxY: -(yBearing + height) / em };
  }
}
