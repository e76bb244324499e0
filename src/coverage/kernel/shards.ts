// The union of many small convex quads, called shards, for a stroke whose segments are shorter than
// it is wide. Such a stroke overlaps itself in every pixel, so sums of areas would all need mending.
//
// Here a pixel is 256 samples, a bit for each. Those inside one side of a shard are looked up in a
// table, by the side's direction and by how deep the pixel lies inside it. The shard covers the
// samples that all four sides agree on, and the pixel gathers those of every shard:
//
//      · · ● ●       ● ● ● ●       · · ● ●
//      · ● ● ●  and  ● ● ● ●   =   · ● ● ●      or'ed into the pixel
//      ● ● ● ●       · · · ·       · · · ·
//
// ../half-planes.ts makes the table.
import type { i32 } from './machine.js';
import { greater, lesser, load32, store8 } from './machine.js';
import {
  CORNER_BITS,
  SAMPLE_BYTES,
  SAMPLED_TILE_BYTES,
  SHARD_BYTES,
  SHARD_XS,
  SHARD_YS,
  TILE,
  TILE_BITS,
} from './records.js';
import { aimSides, countSamples, markSamples } from './sides.js';
import { tileAt } from './tiles.js';

/** Adds the shards from `first` up to `end`, as far as they lie within `width` × `height`. */
export function markShards(first: i32, end: i32, width: i32, height: i32): void {
  for (let shard = first; shard < end; shard += SHARD_BYTES) {
    const left = greater(firstPixel(shard + SHARD_XS), 0);
    const top = greater(firstPixel(shard + SHARD_YS), 0);
    const right = lesser(lastPixel(shard + SHARD_XS), width - 1);
    const bottom = lesser(lastPixel(shard + SHARD_YS), height - 1);
    aimSides(shard, left, top);
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        markSamples(samplesAt(column, row), column - left, row - top);
      }
    }
  }
}

function firstPixel(corners: i32): i32 {
  const ofFirstTwo = lesser(load32(corners), load32(corners + 4));
  const ofLastTwo = lesser(load32(corners + 8), load32(corners + 12));
  return lesser(ofFirstTwo, ofLastTwo) >> CORNER_BITS;
}

function lastPixel(corners: i32): i32 {
  const ofFirstTwo = greater(load32(corners), load32(corners + 4));
  const ofLastTwo = greater(load32(corners + 8), load32(corners + 12));
  return greater(ofFirstTwo, ofLastTwo) >> CORNER_BITS;
}

function samplesAt(column: i32, row: i32): i32 {
  const tile = tileAt(column >> TILE_BITS, row >> TILE_BITS, SAMPLED_TILE_BYTES);
  return tile + SAMPLE_BYTES * (((row & (TILE - 1)) << TILE_BITS) | (column & (TILE - 1)));
}

/** Writes the levels of a tile of samples, as rows of bytes that are `stride` apart. */
export function writeSampledTile(tile: i32, to: i32, stride: i32): void {
  for (let row = 0; row < TILE; row++) {
    for (let column = 0; column < TILE; column++) {
      const count = countSamples(tile + SAMPLE_BYTES * (TILE * row + column));
      store8(to + row * stride + column, (255 * count + 128) >> 8);
    }
  }
}
