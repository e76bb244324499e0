import { Rect } from '../geometry/rect.js';
import { MAX_EDGE_LENGTH, MAX_WINDINGS, limitError } from '../limits.js';
import { Outline } from '../path/outline.js';
import { windsAtMost } from '../tessellate/winding-bound.js';
import { confine } from './confine.js';
import { Coverage } from './coverage.js';
import {
  EVEN_ODD,
  FRAGMENT_BATCH,
  FRAGMENT_BYTES,
  NON_ZERO,
  PIXEL,
  TILE_BYTES,
  WALK_BITS,
} from './kernel/records.js';
import { beginTiles, resolveTiles, workspace } from './tiling.js';

/** Past this many fragments in one outline, overlaps are not mended, which bounds the memory. */
const MOST_MENDED_FRAGMENTS = 1 << 23;
/** Room for this many is not worth measuring an outline's edges to save. */
const FEW_FRAGMENTS = 1 << 17;

/** Computes the area of each pixel that an outline covers. kernel/accumulate.ts says how. */
export class Rasterizer {
  /** The result, until the next call. */
  readonly coverage = new Coverage();

  private readonly confined = new Outline();
  private readonly extent = new Rect();

  /**
   * Covers the part of `outline` inside `window`, which is on whole pixels. Returns false if there
   * is none. A large result is strips and solid pieces, unless it has to be `oneBlock`. `padding`
   * is how many empty pixels to keep around it.
   */
  rasterize(
    outline: Outline,
    window: Rect,
    evenOdd: boolean,
    oneBlock: boolean,
    padding = 0,
  ): boolean {
    const { coverage, extent } = this;
    if (!window.overlaps(outline.bounds)) return false;
    const seen = window.contains(outline.bounds)
      ? outline
      : confine(outline, window, this.confined);
    if (seen.bounds.isEmpty()) return false;
    if (!windsAtMost(seen, MAX_WINDINGS)) {
      throw limitError("the depth to which a path's parts overlap", MAX_WINDINGS);
    }
    extent.copy(seen.bounds).roundOut();
    coverage.left = (extent.minX | 0) - padding;
    coverage.top = (extent.minY | 0) - padding;
    coverage.width = (extent.maxX | 0) + padding - coverage.left;
    coverage.height = (extent.maxY | 0) + padding - coverage.top;
    accumulate(seen, coverage);
    resolveTiles(coverage, evenOdd ? EVEN_ODD : NON_ZERO, oneBlock);
    return true;
  }
}

/** At least as many as the outline has. */
function countFragments(outline: Outline, { width, height }: Coverage): number {
  const most = mostFragments(outline.count, outline.count * (width + height));
  if (most <= FEW_FRAGMENTS) return most;
  const length = outline.edgeLength();
  if (length > MAX_EDGE_LENGTH) {
    throw limitError("the length in pixels of a path's visible edges", MAX_EDGE_LENGTH);
  }
  return mostFragments(outline.count, length);
}

/**
 * An edge has one, and one more for each side that it crosses, of which there may be two beyond its
 * length along x plus y. Each cut between the parts that it is walked in makes another, and a
 * batch that it starts takes a record more.
 */
function mostFragments(edgeCount: number, length: number): number {
  return 4 * edgeCount + Math.ceil(length + length / 2 ** WALK_BITS);
}

/** Fills the kernel's tiles from an outline that lies within `coverage`. */
function accumulate(outline: Outline, coverage: Coverage): void {
  const fragmentCount = countFragments(outline, coverage);
  const isMended = fragmentCount <= MOST_MENDED_FRAGMENTS;
  const pointBytes = 8 * outline.count;
  const endBytes = 4 * outline.contourCount;
  const batchCount = FRAGMENT_BATCH + mostFragments(1, coverage.width + coverage.height);
  const fragmentBytes = FRAGMENT_BYTES * (isMended ? fragmentCount : batchCount);
  const inputBytes = pointBytes + endBytes + fragmentBytes;
  const pointsAt = beginTiles(coverage, fragmentCount, TILE_BYTES, inputBytes);
  const endsAt = pointsAt + pointBytes;
  const fragmentsAt = endsAt + endBytes;
  writeOutline(outline, coverage, workspace.words, pointsAt >> 2, endsAt >> 2);
  workspace.kernel.accumulate(
    pointsAt,
    endsAt,
    outline.contourCount,
    fragmentsAt,
    isMended ? 1 : 0,
  );
}

function writeOutline(
  outline: Outline,
  { left, top }: Coverage,
  words: Int32Array,
  pointsAt: number,
  endsAt: number,
): void {
  const { points, ends } = outline;
  for (let i = 0; i < 2 * outline.count; i += 2) {
    words[pointsAt + i] = (points[i] - left) * PIXEL + 0.5;
    words[pointsAt + i + 1] = (points[i + 1] - top) * PIXEL + 0.5;
  }
  for (let contour = 0; contour < outline.contourCount; contour++)
    words[endsAt + contour] = ends[contour];
}
