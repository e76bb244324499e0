// The little of opentype.js 2 that is used here; it ships no types.
declare module 'opentype.js/dist/opentype.mjs' {
  export type PathCommand =
    | { type: 'M' | 'L'; x: number; y: number }
    | { type: 'C'; x1: number; y1: number; x2: number; y2: number; x: number; y: number }
    | { type: 'Z' };

  export interface Path {
    commands: PathCommand[];
  }

  export interface Component {
    glyphIndex: number;
    xScale: number;
    scale01: number;
    scale10: number;
    yScale: number;
    dx: number;
    dy: number;
    matchedPoints?: [number, number];
  }

  export interface Glyph {
    /** Reading it parses the glyph, and fills in the fields below. */
    path: Path;
    points?: { x: number; y: number; onCurve: boolean }[];
    endPointIndices?: number[];
    components?: Component[];
    xMin?: number;
  }

  export interface Font {
    glyphs: { glyphs: Record<number, unknown>; get(index: number): Glyph };
  }

  export function parse(buffer: ArrayBuffer, options: { lowMemory: boolean }): Font;
}
