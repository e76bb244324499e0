// The work on a shard's four sides, where the kernel runs as JavaScript. ../assembly/sides.ts does
// the same with a lane for each side, to the same results.
import type { i32 } from './machine.js';
import { greater, lesser, load16, load32, magnitude, store16, store32 } from './machine.js';
import {
  CORNER_BITS,
  DEPTH_BITS,
  DEPTHS,
  DIRECTION_BITS,
  DIRECTIONS,
  HALF_PLANES,
  NORMAL,
  ROW_BYTES,
  SAMPLE_BYTES,
  SHARD_XS,
  SHARD_YS,
  SIDE_DEPTHS,
  SIDE_NORMALS,
  SIDE_ROWS,
} from './records.js';

/** The vector instructions round each step to 32 bits. */
const single = Math.fround;

/** Fills the `SIDE_…` records for a shard whose first pixel is (`left`, `top`). */
export function aimSides(shard: i32, left: i32, top: i32): void {
  const centerX = (2 * left + 1) << (CORNER_BITS - 1);
  const centerY = (2 * top + 1) << (CORNER_BITS - 1);
  for (let side = 0; side < 16; side += 4) {
    const x = load32(shard + SHARD_XS + side);
    const y = load32(shard + SHARD_YS + side);
    const inwardX = y - load32(shard + SHARD_YS + ((side + 4) & 15));
    const inwardY = load32(shard + SHARD_XS + ((side + 4) & 15)) - x;
    const size = greater(magnitude(inwardX) + magnitude(inwardY), 1);
    const scale = single(NORMAL / single(size));
    const normalX = single(single(inwardX) * scale) | 0;
    const normalY = single(single(inwardY) * scale) | 0;
    store16(SIDE_NORMALS + side, normalX);
    store16(SIDE_NORMALS + side + 2, normalY);

    const byX = single(normalX * single(centerX - x));
    const byY = single(normalY * single(centerY - y));
    const depth = (single(byX + byY) / (1 << CORNER_BITS)) | 0;
    store32(SIDE_DEPTHS + side, depth + NORMAL / 2 + (1 << (DEPTH_BITS - 1)));

    const direction = (normalX + NORMAL + (1 << (DIRECTION_BITS - 1))) >> DIRECTION_BITS;
    const row = normalY < 0 ? DIRECTIONS + direction : direction;
    store32(SIDE_ROWS + side, HALF_PLANES + row * ROW_BYTES);
  }
}

/** Marks what the shard covers of the pixel that lies `across` and `down` from its first. */
export function markSamples(samples: i32, across: i32, down: i32): void {
  const a = halfPlaneOf(0, across, down);
  const b = halfPlaneOf(4, across, down);
  const c = halfPlaneOf(8, across, down);
  const d = halfPlaneOf(12, across, down);
  for (let at = 0; at < SAMPLE_BYTES; at += 4) {
    const inside = load32(a + at) & load32(b + at) & load32(c + at) & load32(d + at);
    store32(samples + at, load32(samples + at) | inside);
  }
}

function halfPlaneOf(side: i32, across: i32, down: i32): i32 {
  const change = load16(SIDE_NORMALS + side) * across + load16(SIDE_NORMALS + side + 2) * down;
  const depth = (load32(SIDE_DEPTHS + side) + change) >> DEPTH_BITS;
  return load32(SIDE_ROWS + side) + SAMPLE_BYTES * lesser(greater(depth, 0), DEPTHS - 1);
}

export function countSamples(samples: i32): i32 {
  let count = 0;
  for (let at = samples; at < samples + SAMPLE_BYTES; at += 4) count += countBits(load32(at));
  return count;
}

/** Sums the bits in pairs, the pairs in fours and so on, all in place. */
function countBits(bits: i32): i32 {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  const eights = (fours + (fours >>> 4)) & 0x0f0f0f0f;
  return Math.imul(eights, 0x01010101) >>> 24;
}
