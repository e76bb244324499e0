// Cuts edges into fragments, by writing a point wherever an edge crosses from pixel to pixel. A
// function that writes from `at` on returns the address after what it wrote.
import type { i32 } from './machine.js';
import { divide, lesser, load32, magnitude, store32 } from './machine.js';
import {
  FRAGMENT_BYTES,
  FRAGMENT_END_X,
  FRAGMENT_END_Y,
  FRAGMENT_X,
  FRAGMENT_Y,
  PIXEL,
  PIXEL_BITS,
  WALK_BITS,
} from './records.js';

export function addPoint(at: i32, x: i32, y: i32): i32 {
  store32(at + FRAGMENT_X, x);
  store32(at + FRAGMENT_Y, y);
  return at + FRAGMENT_BYTES;
}

/** Adds all of an edge's points but its first. A long one is walked in equal parts. */
export function cutEdge(at: i32, x0: i32, y0: i32, x1: i32, y1: i32): i32 {
  let next = at;
  let x = x0;
  let y = y0;
  const reach = magnitude(x1 - x0) | magnitude(y1 - y0);
  for (let parts = (reach >> (PIXEL_BITS + WALK_BITS)) + 1; parts > 0; parts--) {
    const nextX = parts === 1 ? x1 : x + divide(x1 - x, parts);
    const nextY = parts === 1 ? y1 : y + divide(y1 - y, parts);
    next = addPoint(addCrossings(next, x, y, nextX, nextY), nextX, nextY);
    x = nextX;
    y = nextY;
  }
  return next;
}

/**
 * Goes from pixel to pixel, each time through the side or the floor, as a line is drawn by
 * Bresenham's method. `miss` is by how much the edge misses the corner ahead, times its length:
 * below 0 it meets the side first. The choice is made with a mask, since a branch would be
 * mispredicted at every other pixel.
 */
function addCrossings(at: i32, x0: i32, y0: i32, x1: i32, y1: i32): i32 {
  const columns = magnitude((x1 >> PIXEL_BITS) - (x0 >> PIXEL_BITS));
  const rows = magnitude((y1 >> PIXEL_BITS) - (y0 >> PIXEL_BITS));
  if (columns + rows === 0) return at;
  const columnStep = x1 < x0 ? -1 : 1;
  const rowStep = y1 < y0 ? -1 : 1;
  const width = magnitude(x1 - x0);
  const height = magnitude(y1 - y0);
  // A point on a border is in the pixel to its right, or below: that settles a hit on the corner.
  const tie = x1 < x0 ? 0 : 1;
  let cornerX = (x0 & -PIXEL) + (x1 < x0 ? 0 : PIXEL);
  let cornerY = (y0 & -PIXEL) + (y1 < y0 ? 0 : PIXEL);
  let miss = magnitude(cornerX - x0) * height - magnitude(cornerY - y0) * width;

  const end = at + (columns + rows) * FRAGMENT_BYTES;
  for (let next = at; next < end; next += FRAGMENT_BYTES) {
    // All ones through the side, and all zeros through the floor.
    const side = (miss - tie) >> 31;
    const short = divide(magnitude(miss), (width & side) | (height & ~side));
    addPoint(next, cornerX - ((columnStep * short) & ~side), cornerY - ((rowStep * short) & side));
    cornerX += (columnStep & side) << PIXEL_BITS;
    cornerY += (rowStep & ~side) << PIXEL_BITS;
    miss += ((height & side) - (width & ~side)) << PIXEL_BITS;
  }
  return end;
}

/** The left side of a fragment's pixel. */
export function leftOf(fragment: i32): i32 {
  return lesser(load32(fragment + FRAGMENT_X), load32(fragment + FRAGMENT_END_X)) & -PIXEL;
}

/** The top of a fragment's pixel. */
export function topOf(fragment: i32): i32 {
  return lesser(load32(fragment + FRAGMENT_Y), load32(fragment + FRAGMENT_END_Y)) & -PIXEL;
}
