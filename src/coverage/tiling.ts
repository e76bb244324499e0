// The first and the last step of any run of the kernel. Its part of the workspace is laid out so:
//
//   pieces │ tiles │ what the caller fills the tiles from
import { type Coverage, strideOf } from './coverage.js';
import { PIECE_BYTES, TILE, TILE_BITS } from './kernel/records.js';
import { Workspace } from './workspace.js';

/** Up to this many pixels, one block costs less than strips. */
const MOST_BLOCK_PIXELS = 48 * 48;
const VECTOR_BYTES = 16;

export const workspace = /* @__PURE__ */ new Workspace();

/**
 * Gives the kernel an empty grid the size of `coverage`, with room for `mostTiles`. Returns the
 * address of `inputBytes` more, which are the caller's.
 */
export function beginTiles(
  coverage: Coverage,
  mostTiles: number,
  bytesPerTile: number,
  inputBytes: number,
): number {
  coverage.stride = strideOf(coverage.width);
  // Edges may lie along the right side and the bottom, and so in the pixels beyond.
  const columns = (coverage.width >> TILE_BITS) + 1;
  const bands = (coverage.height >> TILE_BITS) + 1;
  const indexColumns = (columns + 32) & ~31;
  const indexBands = bands + 1;
  const tileCount = Math.min(columns * bands, mostTiles);
  // A strip may have a solid piece before it, and so may the end of a band.
  const pieceCount = 2 * tileCount + bands;
  const pieceBytes = (pieceCount * PIECE_BYTES + VECTOR_BYTES) & -VECTOR_BYTES;
  const tileBytes = tileCount * bytesPerTile;
  workspace.reserve(
    5 * indexColumns * indexBands,
    coverage.stride * bands * TILE,
    pieceBytes + tileBytes + inputBytes,
  );
  const tilesAt = workspace.restAt + pieceBytes;
  workspace.kernel.startTiles(workspace.indexAt, indexColumns, indexBands, tilesAt);
  return tilesAt + tileBytes;
}

/** Fills `coverage` from the tiles. A large one is strips, unless it has to be `oneBlock`. */
export function resolveTiles(coverage: Coverage, rule: number, oneBlock: boolean): void {
  const { width, height } = coverage;
  const { kernel, levelsAt, restAt: piecesAt } = workspace;
  const isOneBlock = oneBlock || width * height <= MOST_BLOCK_PIXELS;
  const piecesEnd = kernel.resolve(width, height, rule, isOneBlock, levelsAt, piecesAt);
  coverage.bytes = workspace.levels;
  coverage.words = workspace.levelWords;
  coverage.pieces = workspace.words;
  coverage.firstPiece = piecesAt >> 2;
  coverage.piecesEnd = piecesEnd >> 2;
}
