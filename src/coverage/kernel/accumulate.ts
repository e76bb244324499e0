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
import { addPoint, cutEdge, leftOf, topOf } from './fragments.js';
import type { i32 } from './machine.js';
import { lesser, load32, store32 } from './machine.js';
import {
  COLUMN_BYTES,
  FRAGMENT_BATCH,
  FRAGMENT_BYTES,
  FRAGMENT_EARLIER,
  FRAGMENT_END_X,
  FRAGMENT_END_Y,
  FRAGMENT_X,
  FRAGMENT_Y,
  FULL_BITS,
  PIXEL_BITS,
  TILE,
  TILE_AREAS,
  TILE_BITS,
  TILE_BYTES,
  TILE_CROWDED,
  TILE_FRAGMENTS,
} from './records.js';
import { tileAt } from './tiles.js';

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
 * after each contour's last point. With `mends` at 0 and not 1, overlaps will not be mended, and
 * `fragments` needs room only for a batch and an edge.
 */
export function accumulate(
  points: i32,
  ends: i32,
  contourCount: i32,
  fragments: i32,
  mends: i32,
): void {
  let point = points;
  let next = fragments;
  for (let contour = 0; contour < contourCount; contour++) {
    const end = points + 8 * load32(ends + 4 * contour);
    let x0 = load32(end - 8);
    let y0 = load32(end - 4);
    while (point < end) {
      const first = mends === 1 ? next : fragments;
      const full = first + FRAGMENT_BATCH * FRAGMENT_BYTES;
      next = addPoint(first, x0, y0);
      for (; point < end && next < full; point += 8) {
        const x1 = load32(point);
        const y1 = load32(point + 4);
        if (x0 !== x1 || y0 !== y1) next = cutEdge(next, x0, y0, x1, y1);
        x0 = x1;
        y0 = y1;
      }
      addFragments(first, next - FRAGMENT_BYTES, mends);
    }
  }
}

function addFragments(first: i32, end: i32, mends: i32): void {
  for (let fragment = first; fragment < end; fragment += FRAGMENT_BYTES) {
    const x0 = load32(fragment + FRAGMENT_X);
    const y0 = load32(fragment + FRAGMENT_Y);
    const x1 = load32(fragment + FRAGMENT_END_X);
    const y1 = load32(fragment + FRAGMENT_END_Y);
    const left = leftOf(fragment);
    const column = left >> PIXEL_BITS;
    const row = topOf(fragment) >> PIXEL_BITS;
    const passedOn = areaLeftOf(x0 - left, y0, x1 - left, y1);
    const own = areaAbove(y1 - y0) - passedOn;

    const index = ((column & (TILE - 1)) << TILE_BITS) | (row & (TILE - 1));
    const tile = tileAt(column >> TILE_BITS, row >> TILE_BITS, TILE_BYTES);
    const cell = tile + TILE_AREAS + 4 * index;
    store32(cell, load32(cell) + own);
    store32(cell + COLUMN_BYTES, load32(cell + COLUMN_BYTES) + passedOn);

    const latest = tile + TILE_FRAGMENTS + 4 * index;
    const earlier = load32(latest);
    store32(latest, fragment);
    store32(fragment + FRAGMENT_EARLIER, earlier);
    const bit = lesser(earlier, mends) << (index & 31);
    const crowded = tile + TILE_CROWDED + 4 * (index >> 5);
    store32(crowded, load32(crowded) | bit);
  }
}
