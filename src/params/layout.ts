// The numbers in `FrameData`. Positions are in device pixels from the top left, and everything is
// sampled at pixel centres. A quad's corners 0 to 3 make the triangles (0, 1, 2) and (0, 2, 3).

export * from './paints.js';
export * from './shadows.js';

/** A vertex is x, y, u, v (floats), then a colour (straight RGBA bytes) and a tag (integers). */
export const VERTEX_WORDS = 6;

/** A tag's low bits: the kind of quad, which says how (u, v) gives coverage. */
export const KIND_BITS = 7;
/** Coverage is u. */
export const RAMP = 0;
/** Coverage is the atlas's pixel at (u, v). */
export const MASK = 1;
/**
 * (u, v) is the offset from an upright box's centre. Shape: half width, half height, radius, ring
 * width or 0.
 */
export const BOX = 2;
/** The same along the axes of a box at any angle. */
export const TURNED_BOX = 3;
/** In place of a box's radius: it is an ellipse. Sent only to a backend with `ellipses`. */
export const ELLIPSE_RADIUS = -1;
/**
 * u is the distance inside an edge, and v the smaller component of its normal. Shape: for each of
 * its two corners a distance d and a weight w, which add w × clamp(d + ½) to the coverage.
 */
export const EDGE = 4;
/**
 * Coverage is the atlas at (u, v), mixed from the four nearest pixels, whose centres are at halves.
 * Sent only to a backend with `scaledMasks`.
 */
export const SCALED_MASK = 5;

/** Tag bit: round the quad's coverage to 0 or 1. */
export const ALIASED = 8;
/** Tag bit: the quad counts windings in `renderFill` and `renderStroke`. */
export const COUNT = 16;
/** Tag bit: the quad is painted outside the counted area. */
export const FRINGE = 32;
/**
 * Tag bit: the quad is painted inside the counted area. Together these reach every pixel that was
 * marked.
 */
export const COVER = 64;
/**
 * A tag shifted right by this is the first cell of the quad's paint record. Cell 0 is a plain
 * colour, unclipped.
 */
export const PAINT_SHIFT = 8;

// A region record multiplies coverage by that of a rectangle, a box and a mask. Its cells:
//   0  the rectangle: least x, least y, most x, most y
//   1  the box: centre x, centre y, cosine, sine
//   2  half width (negative if there is no box), half height, radius
//   3  what to add to (x, y) to find the pixel in the clip atlas, then 1 if there is a mask

/** `DrawCall.uses`: there are `MASK` quads. */
export const USES_MASK = 1;
/** There are boxes. */
export const USES_BOX = 1 << 1;
/** Some have a radius. */
export const USES_RADIUS = 1 << 2;
/** Some are rings. */
export const USES_RING = 1 << 3;
/** Some are `TURNED_BOX` quads. */
export const USES_TURN = 1 << 4;
/** There are `EDGE` quads. */
export const USES_EDGE = 1 << 5;
/** There are `ALIASED` quads. */
export const USES_ALIASED = 1 << 6;
/** There are gradients. */
export const USES_GRADIENT = 1 << 7;
/** Some are `RADIAL` or `CONIC`. */
export const USES_RADIAL = 1 << 8;
/** Some have `STOPS`. */
export const USES_STOPS = 1 << 9;
/** There are image paints. */
export const USES_IMAGE = 1 << 10;
/** Some are not plain `IMAGE` paints. */
export const USES_FILTER = 1 << 11;
/** There are regions. */
export const USES_REGION = 1 << 12;
/** Some have a box. */
export const USES_REGION_BOX = 1 << 13;
/** Some have a mask. */
export const USES_REGION_MASK = 1 << 14;
/** There are `SCALED_MASK` quads. */
export const USES_SCALED_MASK = 1 << 15;
/** Some boxes are ellipses. */
export const USES_ELLIPSE = 1 << 19;
/** Some boxes are repeated. */
export const USES_REPEAT = 1 << 24;
