// Only the tiles that an edge passes through exist, so an outline costs by the length of its edges
// and not by its area. A table finds them, and a bit for each lets a band skip to the next one.
// Both are all zeros between outlines: taking a tile out clears its entry and its bit.
import { clear } from './lanes.js';
import type { i32 } from './machine.js';
import { load32, lowestBit, store32 } from './machine.js';

let table: i32 = 0;
let bits: i32 = 0;
/** A multiple of 32, so that each band's bits start a word. */
let tilesAcross: i32 = 0;
let nextTile: i32 = 0;

/** The table, and the bits after it, take `across` × `down` × 33 bits at `index`. */
export function startTiles(index: i32, across: i32, down: i32, pool: i32): void {
  table = index;
  bits = index + 4 * across * down;
  tilesAcross = across;
  nextTile = pool;
}

/** The address of a tile, which is made of `size` zeros if it does not exist. */
export function tileAt(column: i32, band: i32, size: i32): i32 {
  const index = band * tilesAcross + column;
  let tile = load32(table + 4 * index);
  if (tile === 0) {
    tile = nextTile;
    nextTile += size;
    clear(tile, size);
    store32(table + 4 * index, tile);
    const word = bits + 4 * (index >> 5);
    store32(word, load32(word) | (1 << (index & 31)));
  }
  return tile;
}

export function hasTile(column: i32, band: i32): boolean {
  return column < tilesAcross && load32(table + 4 * (band * tilesAcross + column)) !== 0;
}

/**
 * The column of the band's first tile, looking from `column` on, or -1. None may be left before it.
 */
export function findTile(column: i32, band: i32): i32 {
  for (let start = column & ~31; start < tilesAcross; start += 32) {
    const found = load32(bits + ((band * tilesAcross + start) >> 3));
    if (found !== 0) return start + lowestBit(found);
  }
  return -1;
}

/** Takes a tile out of the table. Returns its address, or 0 if there is none. */
export function takeTile(column: i32, band: i32): i32 {
  const index = band * tilesAcross + column;
  const tile = load32(table + 4 * index);
  const word = bits + 4 * (index >> 5);
  store32(table + 4 * index, 0);
  store32(word, load32(word) & ~(1 << (index & 31)));
  return tile;
}
