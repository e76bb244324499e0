// Signed-area accumulation. Each edge is cut into fragments, one for each pixel that it passes
// through. A fragment that falls by h puts every pixel to its right under h more of the outline,
// and its own pixel under the part of that which lies to its right:
//
//        │      ╲▒▒▒▒▒│▒▒▒▒▒▒▒▒▒▒▒▒│        own cell:  h × (1 − mean x)
//      h │       ╲▒▒▒▒│▒▒▒▒▒▒▒▒▒▒▒▒│ …      next cell: h × mean x
//        │        ╲▒▒▒│▒▒▒▒▒▒▒▒▒▒▒▒│
//
// A cell holds only the change from the cell on its left, so a running sum along a row gives each
// pixel's area, weighted by winding. A rising fragment has a negative h.
//
// Two invariants hold. Each fragment starts just where the one before it ended, so the sums of a
// closed contour come back to exactly 0. And level edges are cut up too, though they add no area:
// so a tile with no fragment has one winding throughout, and overlaps.ts sees every edge of a
// pixel.
import type { i32 } from './machine.js';
import { divide, lesser, load32, magnitude, store32 } from './machine.js';
import {
  COLUMN_BYTES,
  FRAGMENT_BYTES,
  FRAGMENT_EARLIER,
  FRAGMENT_END,
  FRAGMENT_START,
  FULL_BITS,
  PIXEL,
  PIXEL_BITS,
  TILE,
  TILE_AREAS,
  TILE_BITS,
  TILE_BYTES,
  TILE_CROWDED,
  TILE_FRAGMENTS,
  WALK_BITS,
} from './records.js';
import { tileAt } from './tiles.js';

/** Where the next fragment is noted, or 0 if none is. */
let nextFragment: i32 = 0;

/** The area beside a pixel's left side, from its top down to y. */
export function areaAbove(y: i32): i32 {
  return y << (FULL_BITS - PIXEL_BITS);
}

/** The signed area between a fragment and the left side of its pixel. */
export function areaLeftOf(x0: i32, y0: i32, x1: i32, y1: i32): i32 {
  return ((y1 - y0) * (x0 + x1)) >> (2 * PIXEL_BITS + 1 - FULL_BITS);
}

/**
 * Adds every contour. `points` are pairs of 32-bit numbers, none negative, and `ends` has the index
 * after each contour's last point. With `fragments` at 0, overlaps will not be mended.
 */
export function accumulate(points: i32, ends: i32, contourCount: i32, fragments: i32): void {
  nextFragment = fragments;
  let point = points;
  for (let contour = 0; contour < contourCount; contour++) {
    const end = points + 8 * load32(ends + 4 * contour);
    let x0 = load32(end - 8);
    let y0 = load32(end - 4);
    for (; point < end; point += 8) {
      const x1 = load32(point);
      const y1 = load32(point + 4);
      if (x0 !== x1 || y0 !== y1) addEdge(x0, y0, x1, y1);
      x0 = x1;
      y0 = y1;
    }
  }
}

/** Cuts a long edge into equal parts, which `walk` can take. */
function addEdge(x0: i32, y0: i32, x1: i32, y1: i32): void {
  let x = x0;
  let y = y0;
  const reach = magnitude(x1 - x0) | magnitude(y1 - y0);
  for (let parts = (reach >> (PIXEL_BITS + WALK_BITS)) + 1; parts > 0; parts--) {
    const nextX = parts === 1 ? x1 : x + divide(x1 - x, parts);
    const nextY = parts === 1 ? y1 : y + divide(y1 - y, parts);
    walk(x, y, nextX, nextY);
    x = nextX;
    y = nextY;
  }
}

/**
 * Goes from pixel to pixel, each time through the side or the floor, as a line is drawn by
 * Bresenham's method. `miss` is by how much the edge misses the corner ahead, times its length:
 * below 0 it meets the side first. The choice is made with a mask, since a branch would be
 * mispredicted at every other pixel.
 */
function walk(x0: i32, y0: i32, x1: i32, y1: i32): void {
  let column = x0 >> PIXEL_BITS;
  let row = y0 >> PIXEL_BITS;
  let x = x0 & (PIXEL - 1);
  let y = y0 & (PIXEL - 1);
  const columnStep = x1 < x0 ? -1 : 1;
  const rowStep = y1 < y0 ? -1 : 1;
  const cornerX = x1 < x0 ? 0 : PIXEL;
  const cornerY = y1 < y0 ? 0 : PIXEL;
  const width = magnitude(x1 - x0);
  const height = magnitude(y1 - y0);
  // A point on a border is in the pixel to its right, or below: that settles a hit on the corner.
  const tie = x1 < x0 ? 0 : 1;
  let miss = magnitude(cornerX - x) * height - magnitude(cornerY - y) * width;

  let steps = magnitude((x1 >> PIXEL_BITS) - column) + magnitude((y1 >> PIXEL_BITS) - row);
  for (; steps > 0; steps--) {
    // All ones through the side, and all zeros through the floor.
    const side = (miss - tie) >> 31;
    const short = divide(magnitude(miss), (width & side) | (height & ~side));
    const exitX = cornerX - ((columnStep * short) & ~side);
    const exitY = cornerY - ((rowStep * short) & side);
    addFragment(column, row, x, y, exitX, exitY);
    column += columnStep & side;
    row += rowStep & ~side;
    x = exitX ^ (PIXEL & side);
    y = exitY ^ (PIXEL & ~side);
    miss += ((height & side) - (width & ~side)) << PIXEL_BITS;
  }
  addFragment(column, row, x, y, x1 & (PIXEL - 1), y1 & (PIXEL - 1));
}

function addFragment(column: i32, row: i32, x0: i32, y0: i32, x1: i32, y1: i32): void {
  const tile = tileAt(column >> TILE_BITS, row >> TILE_BITS, TILE_BYTES);
  const index = ((column & (TILE - 1)) << TILE_BITS) | (row & (TILE - 1));
  const cell = tile + TILE_AREAS + 4 * index;
  const passedOn = areaLeftOf(x0, y0, x1, y1);
  store32(cell, load32(cell) + areaAbove(y1 - y0) - passedOn);
  store32(cell + COLUMN_BYTES, load32(cell + COLUMN_BYTES) + passedOn);

  const fragment = nextFragment;
  if (fragment === 0) return;
  nextFragment = fragment + FRAGMENT_BYTES;
  const latest = tile + TILE_FRAGMENTS + 4 * index;
  const earlier = load32(latest);
  store32(latest, fragment);
  store32(fragment + FRAGMENT_START, x0 | (y0 << 16));
  store32(fragment + FRAGMENT_END, x1 | (y1 << 16));
  store32(fragment + FRAGMENT_EARLIER, earlier);
  const crowded = tile + TILE_CROWDED + 4 * (index >> 5);
  store32(crowded, load32(crowded) | (lesser(earlier, 1) << (index & 31)));
}
