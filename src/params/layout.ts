// The numbers in `FrameData`. Positions are in device pixels from the top left, and everything is
// sampled at pixel centres. A quad's corners 0 to 3 make the triangles (0, 1, 2) and (0, 2, 3).

/** A vertex is x, y, u, v (floats), then a colour (straight RGBA bytes) and a tag (integers). */
export const VERTEX_WORDS = 6;

/** A tag's low bits: the kind of quad, which says how (u, v) gives coverage. */
export const KIND_BITS = 7;
/** Coverage is u. */
export const RAMP = 0;
/** Coverage is the atlas's pixel at (u, v). */
export const MASK = 1;
/** (u, v) is the offset from an upright box's centre. Shape: half width, half height, radius, ring width or 0. */
export const BOX = 2;
/** The same along the axes of a box at any angle. */
export const TURNED_BOX = 3;
/**
 * u is the distance inside an edge, and v the smaller component of its normal. Shape: for each of
 * its two corners a distance d and a weight w, which add w × clamp(d + ½) to the coverage.
 */
export const EDGE = 4;

/** Tag bit: round the quad's coverage to 0 or 1. */
export const ALIASED = 8;
/** Tag bit: the quad counts windings in `renderFill` and `renderStroke`. */
export const COUNT = 16;
/** Tag bit: the quad is painted outside the counted area. */
export const FRINGE = 32;
/** Tag bit: the quad is painted inside the counted area. Together these reach every pixel that was marked. */
export const COVER = 64;
/** A tag shifted right by this is the first cell of the quad's paint record. Cell 0 is a plain colour, unclipped. */
export const PAINT_SHIFT = 8;

// A paint record's colour is multiplied by the vertex's. Its cells:
//   0  type, the first cell of its region or 0, e, f     (a plain colour has this cell only)
//   1  a, b, c, d: a pixel at (x, y) is at p = (ax + cy + e, bx + dy + f) in the paint
//   2  by type, below
//   3  gradients: the premultiplied colour at t = 0; or, with STOPS, the first stop's cell and their number
//   4  gradients: the colour at t = 1
// A stop is two cells: its offset, then its premultiplied colour.

/** Paint type: white. */
export const SOLID = 0;
/** Paint type: t = p.x. */
export const LINEAR = 1;
/** Paint type: cell 2 is (w, h, scale, bias), and t = scale × the distance from p to the box ±(w, h) + bias. */
export const RADIAL = 2;
/** Paint type: t is the angle of p in turns. */
export const CONIC = 3;
/** Paint type: p is in the image's pixels, clamped to cell 2 (least x, least y, most x, most y). */
export const IMAGE = 4;
/** Paint type: an image whose red picks a pixel of the colour map. */
export const INDEXED_IMAGE = 5;
/** Paint type: the image at p + k × (cell 3's x and y), for k from -4 to 4, weighted by `BLUR_WEIGHTS[|k|]`. */
export const BLURRED_IMAGE = 6;
/** Paint type: as `IMAGE`, but never read from mipmaps, which mix in what lies outside cell 2. */
export const IMAGE_PART = 7;
/** Added to a gradient's type if it has a list of stops. */
export const STOPS = 8;

/** See `BLURRED_IMAGE`. */
export const BLUR_WEIGHTS: readonly number[] = [0.2024, 0.179, 0.124, 0.0672, 0.0286];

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
