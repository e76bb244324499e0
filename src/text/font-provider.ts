// The contract between the core and a font library. Lengths are in ems, with y down from the baseline.

/** Receives a glyph's outline. Contours are filled by the non-zero rule, and each ends with `closePath`. */
export interface OutlineSink {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  quadTo(cx: number, cy: number, x: number, y: number): void;
  bezierTo(c1x: number, c1y: number, c2x: number, c2y: number, x: number, y: number): void;
  closePath(): void;
}

/** One layer of a colour glyph. */
export interface ColorLayer {
  readonly glyph: number;
  /** Straight alpha, 0 to 1. Without one, the layer takes the text's paint. */
  readonly color?: { readonly r: number; readonly g: number; readonly b: number; readonly a: number };
}

/** A colour glyph as pixels, and the box in ems that they are stretched over. */
export interface GlyphBitmap {
  readonly width: number;
  readonly height: number;
  /** Premultiplied RGBA, top row first. */
  readonly data: Uint8Array;
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

/** Lent by the core: the coverage (0 to 255, top row first) of an outline that `trace` draws in pixels. */
export type Rasterize = (width: number, height: number, trace: (sink: OutlineSink) => void) => Uint8Array;

/** One face of a font file, at one setting of its variation axes. No method throws: a broken glyph is empty. */
export interface Typeface {
  /** Height above the baseline; positive. */
  readonly ascender: number;
  /** Depth below the baseline; negative. */
  readonly descender: number;
  /** Ascender to descender, plus the font's line gap. */
  readonly lineHeight: number;
  /** Sends the glyph's outline to `sink`. */
  outline(glyph: number, sink: OutlineSink): void;
  /** The layers of a glyph that is a stack of flat colours, bottom first. */
  colorLayers?(glyph: number): readonly ColorLayer[] | undefined;
  /** The picture of any other colour glyph, at about `pixelsPerEm`. It is asked for before `colorLayers`. */
  colorBitmap?(glyph: number, pixelsPerEm: number, rasterize: Rasterize): GlyphBitmap | undefined;
}
