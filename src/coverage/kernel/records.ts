// The kernel's records, and their units. Offsets and sizes are in bytes.
//
// The files of this folder are both TypeScript and AssemblyScript. The build compiles them to
// WebAssembly with ../assembly/ in place of machine.ts and lanes.ts. So they keep to what the two
// languages share: functions, integers, and records at addresses in one block of memory.
import type { i32 } from './machine.js';

/** Points are whole multiples of 1/4096 of a pixel, so that a contour's areas cancel exactly. */
export const PIXEL_BITS: i32 = 12;
export const PIXEL: i32 = 1 << PIXEL_BITS;
/** The area of one pixel. It leaves 16 bits of a sum for the winding number. */
export const FULL_BITS: i32 = 16;
export const FULL: i32 = 1 << FULL_BITS;

/** An edge is walked in parts of under 64 pixels, whose products fit in 32 bits. */
export const WALK_BITS: i32 = 6;

/** A winding number is inside if it shares a bit with the rule. */
export const NON_ZERO: i32 = -1;
export const EVEN_ODD: i32 = 1;
/** In place of a rule: the tiles hold samples, and no windings. */
export const SAMPLED: i32 = 0;

/** A tile is 8 × 8 pixels. Its cells are 32-bit numbers, stored column by column. */
export const TILE_BITS: i32 = 3;
export const TILE: i32 = 1 << TILE_BITS;
export const COLUMN_BYTES: i32 = 4 * TILE;
/** Nine columns: what an edge in the eighth passes on to the right needs a place too. */
export const TILE_AREAS: i32 = 0;
/** Eight columns: the address of each pixel's latest fragment, or 0. */
export const TILE_FRAGMENTS: i32 = 9 * COLUMN_BYTES;
/** 64 bits, in the order of the cells: the pixels that have more than one fragment. */
export const TILE_CROWDED: i32 = 17 * COLUMN_BYTES;
export const TILE_BYTES: i32 = TILE_CROWDED + 16;

/**
 * A fragment is the part of an edge within one pixel. It runs from its own point to that of the
 * record after it, so each batch of them has one record more.
 */
export const FRAGMENT_X: i32 = 0;
export const FRAGMENT_Y: i32 = 4;
/** The address of the same pixel's fragment before it, or 0. */
export const FRAGMENT_EARLIER: i32 = 8;
export const FRAGMENT_BYTES: i32 = 12;
export const FRAGMENT_END_X: i32 = FRAGMENT_BYTES + FRAGMENT_X;
export const FRAGMENT_END_Y: i32 = FRAGMENT_BYTES + FRAGMENT_Y;
/** Edges are cut until this many fragments wait, which are then added while still in the cache. */
export const FRAGMENT_BATCH: i32 = 512;

/** A piece is a rectangle of the result. */
export const PIECE_X: i32 = 0;
export const PIECE_Y: i32 = 4;
export const PIECE_WIDTH: i32 = 8;
export const PIECE_HEIGHT: i32 = 12;
/** Where its rows start in the levels, or `SOLID_PIECE`. Each row is a whole number of tiles. */
export const PIECE_LEVELS: i32 = 16;
export const PIECE_BYTES: i32 = 20;
export const SOLID_PIECE: i32 = -1;

/** A crowded pixel is sampled at 16 places on each of 16 lines. */
export const LINES: i32 = 16;
/** One place on every line: a 16-bit number for each. */
export const PLACE_BYTES: i32 = 2 * LINES;

/** A shard is a convex quad that runs clockwise: the x of each corner, and then each y. */
export const SHARD_XS: i32 = 0;
export const SHARD_YS: i32 = 16;
export const SHARD_BYTES: i32 = 32;
/** Its corners are this much finer than a pixel, so that a very short side keeps its direction. */
export const CORNER_BITS: i32 = 18;

/** Shards mark the samples that they cover: a bit for each, in every pixel of a tile, row by row. */
export const SAMPLE_BYTES: i32 = 32;
export const SAMPLED_TILE_BYTES: i32 = TILE * TILE * SAMPLE_BYTES;

/** A side's normal is scaled so that the sizes of its x and y sum to this. */
export const NORMAL_BITS: i32 = 14;
export const NORMAL: i32 = 1 << NORMAL_BITS;
// The table of half-planes has a row for each step of a normal's x: first those of normals that
// point down, then those of the rest. A row has the samples for each step of depth.
export const DIRECTION_BITS: i32 = 10;
export const DIRECTIONS: i32 = ((2 * NORMAL) >> DIRECTION_BITS) + 1;
export const DEPTH_BITS: i32 = 7;
export const DEPTHS: i32 = (NORMAL >> DEPTH_BITS) + 1;
export const ROW_BYTES: i32 = DEPTHS * SAMPLE_BYTES;

// The records that have a fixed address. Address 0 stands for none.
/** The running sum of each row in the current band of tiles. */
export const ROW_SUMS: i32 = 32;
/** The change of winding at each sample, and at a 17th place beyond the pixel. */
export const SAMPLES: i32 = ROW_SUMS + COLUMN_BYTES;
/** For each side of the current shard: its normal as x + (y << 16), */
export const SIDE_NORMALS: i32 = SAMPLES + (LINES + 1) * PLACE_BYTES;
/** how deep the shard's first pixel lies inside it, */
export const SIDE_DEPTHS: i32 = SIDE_NORMALS + 16;
/** and the address of its row of half-planes. */
export const SIDE_ROWS: i32 = SIDE_DEPTHS + 16;
export const HALF_PLANES: i32 = SIDE_ROWS + 32;
export const FIXED_BYTES: i32 = HALF_PLANES + 2 * DIRECTIONS * ROW_BYTES;
