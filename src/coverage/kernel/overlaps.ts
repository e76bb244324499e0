// Overlaps. A sum of signed areas is a pixel's mean winding number. That gives its coverage only
// if the pixel holds just two windings, one apart. Half a pixel that is covered twice sums to a
// whole one, and two halves that wind opposite ways sum to nothing.
//
// Whether that can be so is decided for each pixel, from its own fragments alone. So no distant
// part of the outline, and no window, can change the result:
//
//     one fragment     a simple chain    two that face each other    anything else
//      ┌───────┐         ┌───────┐             ┌───────┐               ┌───────┐
//      │  ╲▒▒▒▒│         │ ╲▒▒▒╱ │             │ ↓▒▒↑  │               │ ↓▒↓▓▓▓│
//      │   ╲▒▒▒│         │  ╲▒╱  │             │ ↓▒▒↑  │               │ ↓▒↓▓▓▓│
//      └───────┘         └───────┘             └───────┘               └───────┘
//      the sum is right ──────────────────────────────────►             sampled
//
// Sampling finds the true winding at 256 points: 16 places on each of 16 lines. Each fragment notes
// a change of winding where it crosses a line, and sums along the lines give the rest. The lines
// slope by their own spacing, and each shifts its places by its own amount. No two points then
// share an x or a y, so upright and level edges, which are the ones that coincide, get 256 steps.
//
// The lines also need the winding at the pixel's left side. That changes only where a fragment
// starts or ends on that side. What remains is one whole number for the pixel, which is found by
// taking the fragments' own share out of its sum.
import { areaAbove, areaLeftOf } from './accumulate.js';
import { leftOf, topOf } from './fragments.js';
import { changeLines, countInside } from './lanes.js';
import type { i32 } from './machine.js';
import {
  greater,
  lesser,
  load16,
  load32,
  lowestBit,
  magnitude,
  store16,
  store32,
  divide,
} from './machine.js';
import { isPlain } from './plain-pixels.js';
import {
  FRAGMENT_EARLIER,
  FRAGMENT_END_X,
  FRAGMENT_END_Y,
  FRAGMENT_X,
  FRAGMENT_Y,
  FULL_BITS,
  LINES,
  PIXEL_BITS,
  PLACE_BYTES,
  SAMPLES,
  TILE_AREAS,
  TILE_CROWDED,
  TILE_FRAGMENTS,
} from './records.js';

const LINE_BITS: i32 = 4;
/** From one line, or one place, to the next. */
const SPACING_BITS: i32 = PIXEL_BITS - LINE_BITS;
const SPACING: i32 = 1 << SPACING_BITS;
/** Line n shifts its places by n times this many sixteenths of the spacing, which scatters them. */
const SCATTER: i32 = 7;
/**
 * The area may pass what the samples saw by a sixteenth of a pixel. More than that is a sliver that
 * lies between them and is covered many times over.
 */
const MOST_UNSAMPLED: i32 = 1 << (FULL_BITS - 4);

/** Corrects the sums of a summed tile's crowded pixels. */
export function mendTile(tile: i32, rule: i32): void {
  for (let half = 0; half < 2; half++) {
    for (let left = load32(tile + TILE_CROWDED + 4 * half); left !== 0; left &= left - 1) {
      const index = 32 * half + lowestBit(left);
      const latest = load32(tile + TILE_FRAGMENTS + 4 * index);
      if (!isPlain(latest)) mendPixel(tile + TILE_AREAS + 4 * index, latest, rule);
    }
  }
}

/** How many of the lines pass above a point, given its `slopedY`. */
function linesAbove(slopedY: i32): i32 {
  return greater(0, (slopedY + SPACING - 1) >> SPACING_BITS);
}

function mendPixel(cell: i32, latest: i32, rule: i32): void {
  // The fragments' share of the pixel's sum: as an exact area, and summed over the samples.
  let ownArea = 0;
  let ownSamples = 0;
  const left = leftOf(latest);
  const top = topOf(latest);
  for (let fragment = latest; fragment !== 0; fragment = load32(fragment + FRAGMENT_EARLIER)) {
    const x0 = load32(fragment + FRAGMENT_X) - left;
    const y0 = load32(fragment + FRAGMENT_Y) - top;
    const x1 = load32(fragment + FRAGMENT_END_X) - left;
    const y1 = load32(fragment + FRAGMENT_END_Y) - top;
    ownArea += areaAbove(y1 - y0) - areaLeftOf(x0, y0, x1, y1);
    ownSamples += crossLines(x0, y0 - (x0 >> LINE_BITS), x1, y1 - (x1 >> LINE_BITS));
    if (x0 === 0) {
      ownArea += areaAbove(y0);
      ownSamples += LINES * linesAbove(y0);
      changeLines(linesAbove(y0), 1);
    }
    if (x1 === 0) {
      ownArea -= areaAbove(y1);
      ownSamples -= LINES * linesAbove(y1);
      changeLines(linesAbove(y1), -1);
    }
  }
  const winding = (load32(cell) - ownArea) >> FULL_BITS;
  const inside = countInside(winding, rule);
  // Where summing the samples gives their count, nothing overlaps, and the area is the finer
  // measure.
  const isSumRight = inside === magnitude(LINES * LINES * winding + ownSamples);
  const sampled = inside << (FULL_BITS - 2 * LINE_BITS);
  store32(cell, isSumRight ? lesser(magnitude(load32(cell)), sampled + MOST_UNSAMPLED) : sampled);
}

/**
 * Notes where a fragment crosses the lines, in coordinates that are sheared to make the lines
 * level. Returns the change that this makes to the sum of all samples.
 */
function crossLines(x0: i32, y0: i32, x1: i32, y1: i32): i32 {
  const firstLine = linesAbove(lesser(y0, y1));
  const endLine = linesAbove(greater(y0, y1));
  if (firstLine === endLine) return 0;
  const direction = y1 > y0 ? 1 : -1;
  const xPerLine = divide((x1 - x0) << SPACING_BITS, y1 - y0);
  let x = x0 + divide((x1 - x0) * (firstLine * SPACING - y0), y1 - y0);
  let placesAfter = 0;
  for (let line = firstLine; line < endLine; line++) {
    const shift = (((line * SCATTER) & (LINES - 1)) << LINE_BITS) + LINES / 2;
    const place = (x + shift) >> SPACING_BITS;
    const sample = SAMPLES + place * PLACE_BYTES + 2 * line;
    store16(sample, load16(sample) + direction);
    placesAfter += LINES - place;
    x += xPerLine;
  }
  return direction * placesAfter;
}
