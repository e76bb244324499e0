// Turns the tiles into levels from 0 to 255, one band of tiles at a time, from the left. A small
// outline becomes one block. A large one becomes strips where edges pass, with solid pieces
// between:
//
//       ░░▒▒▒▒░░            ░ ▒  strips, which go to the atlas
//     ░▒████████▒░          █    solid pieces, which take no pixels
import { clear, sumTile, writeTile } from './lanes.js';
import type { i32 } from './machine.js';
import { lesser, load32, store32 } from './machine.js';
import { mendTile } from './overlaps.js';
import {
  COLUMN_BYTES,
  FULL_BITS,
  PIECE_BYTES,
  PIECE_HEIGHT,
  PIECE_LEVELS,
  PIECE_WIDTH,
  PIECE_X,
  PIECE_Y,
  ROW_SUMS,
  SAMPLED,
  SOLID_PIECE,
  TILE,
  TILE_BITS,
} from './records.js';
import { writeSampledTile } from './shards.js';
import { findTile, hasTile, takeTile } from './tiles.js';

/** The size of the result, in pixels. */
let width: i32 = 0;
let height: i32 = 0;
let rule: i32 = 0;
let nextPiece: i32 = 0;

/**
 * Writes the levels at `levels`, and the pieces at `pieces`. Returns the address after the last
 * piece.
 */
export function resolve(
  pixelsAcross: i32,
  pixelsDown: i32,
  fillRule: i32,
  isOneBlock: boolean,
  levels: i32,
  pieces: i32,
): i32 {
  width = pixelsAcross;
  height = pixelsDown;
  rule = fillRule;
  nextPiece = pieces;
  const columns = (width + TILE - 1) >> TILE_BITS;
  const bands = (height + TILE - 1) >> TILE_BITS;
  let levelCount = 0;
  for (let band = 0; band < bands; band++) {
    clear(ROW_SUMS, COLUMN_BYTES);
    if (isOneBlock) levelCount += resolveRun(0, columns, band, levels + levelCount);
    else levelCount = resolveStrips(columns, band, levels, levelCount);
    dropTiles(columns, band);
  }
  dropTiles(0, bands);
  if (isOneBlock) addPiece(0, columns, 0, bands, 0);
  return nextPiece;
}

/** An edge along the right side or the bottom makes tiles beyond the result. */
function dropTiles(from: i32, band: i32): void {
  for (let column = findTile(from, band); column >= 0; column = findTile(column, band)) {
    takeTile(column, band);
  }
}

/** Goes on from `levelCount` levels, and returns how many there then are. */
function resolveStrips(columns: i32, band: i32, levels: i32, levelCount: i32): i32 {
  let end = 0;
  while (end < columns) {
    const found = findTile(end, band);
    const start = found < 0 ? columns : lesser(found, columns);
    if (start > end && isInside()) addPiece(end, start, band, band + 1, SOLID_PIECE);
    if (start === columns) break;
    // A gap of one tile costs less as part of the strip than as the start of another.
    end = start + 1;
    while (end < columns && (hasTile(end, band) || hasTile(end + 1, band))) end++;
    addPiece(start, end, band, band + 1, levelCount);
    levelCount += resolveRun(start, end, band, levels + levelCount);
  }
  return levelCount;
}

/** Writes a band's tiles from `start` up to `end` at `to`. Returns how many levels that is. */
function resolveRun(start: i32, end: i32, band: i32, to: i32): i32 {
  const stride = (end - start) << TILE_BITS;
  for (let column = start; column < end; column++) {
    const tile = takeTile(column, band);
    const corner = to + ((column - start) << TILE_BITS);
    if (tile === 0) {
      fillTile(corner, stride, isInside() ? -1 : 0);
    } else if (rule === SAMPLED) {
      writeSampledTile(tile, corner, stride);
    } else {
      sumTile(tile);
      mendTile(tile, rule);
      writeTile(tile, corner, stride, rule);
    }
  }
  return stride << TILE_BITS;
}

/** Between tiles, all rows of a band have the same whole winding. */
function isInside(): boolean {
  return ((load32(ROW_SUMS) >> FULL_BITS) & rule) !== 0;
}

function fillTile(to: i32, stride: i32, fourLevels: i32): void {
  for (let row = 0; row < TILE; row++) {
    store32(to + row * stride, fourLevels);
    store32(to + row * stride + 4, fourLevels);
  }
}

/** Its sides are in tiles. */
function addPiece(left: i32, right: i32, top: i32, bottom: i32, firstLevel: i32): void {
  const x = left << TILE_BITS;
  const y = top << TILE_BITS;
  store32(nextPiece + PIECE_X, x);
  store32(nextPiece + PIECE_Y, y);
  store32(nextPiece + PIECE_WIDTH, lesser(right << TILE_BITS, width) - x);
  store32(nextPiece + PIECE_HEIGHT, lesser(bottom << TILE_BITS, height) - y);
  store32(nextPiece + PIECE_LEVELS, firstLevel);
  nextPiece += PIECE_BYTES;
}
