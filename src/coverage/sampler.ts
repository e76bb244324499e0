import type { Matrix } from '../geometry/matrix.js';
import { Rect } from '../geometry/rect.js';
import type { ShardSink } from '../tessellate/shard-stroker.js';
import { Coverage } from './coverage.js';
import { writeHalfPlanes } from './half-planes.js';
import {
  CORNER_BITS,
  SAMPLED,
  SAMPLED_TILE_BYTES,
  SHARD_BYTES,
  SHARD_XS,
  SHARD_YS,
} from './kernel/records.js';
import { beginTiles, resolveTiles, workspace } from './tiling.js';

/** The longest side of a window: with a margin for the pen, a corner then fits 32 bits. */
export const MOST_SAMPLED_SIDE = 4096;
/** The most pixels of a window, whose samples then take 8 MiB. */
export const MOST_SAMPLED_PIXELS = 1 << 18;

/** Shards go to the kernel in batches that stay in the processor's cache. */
const BATCH_BYTES = 512 * SHARD_BYTES;
const UNITS_PER_PIXEL = 1 << CORNER_BITS;

/** The memory that has the table of half-planes. A kernel that grows gets a new one. */
let tabled: Int32Array | null = null;

/** Computes how much of each pixel the union of shards covers. kernel/shards.ts says how. */
export class Sampler implements ShardSink {
  /** The result of `end`. */
  readonly coverage = new Coverage();
  readonly window = new Rect();

  // Addresses in the kernel's memory.
  private batchAt = 0;
  private nextShard = 0;

  /** Covers `pixels`, which are whole, with shards that `move` translates. */
  begin(pixels: Rect, { e: moveX, f: moveY }: Matrix): void {
    const { coverage } = this;
    const { minX, minY, maxX, maxY } = pixels;
    this.window.set(minX - moveX, minY - moveY, maxX - moveX, maxY - moveY);
    coverage.left = minX | 0;
    coverage.top = minY | 0;
    coverage.width = (maxX - minX) | 0;
    coverage.height = (maxY - minY) | 0;
    this.batchAt = beginTiles(coverage, MOST_SAMPLED_PIXELS, SAMPLED_TILE_BYTES, BATCH_BYTES);
    this.nextShard = this.batchAt;
    if (tabled !== workspace.words) writeHalfPlanes(workspace.words);
    tabled = workspace.words;
  }

  add(corners: Float64Array): void {
    if (this.nextShard === this.batchAt + BATCH_BYTES) this.markBatch();
    const { words } = workspace;
    const { minX, minY } = this.window;
    const xs = (this.nextShard + SHARD_XS) >> 2;
    const ys = (this.nextShard + SHARD_YS) >> 2;
    for (let corner = 0; corner < 4; corner++) {
      words[xs + corner] = (corners[2 * corner] - minX) * UNITS_PER_PIXEL;
      words[ys + corner] = (corners[2 * corner + 1] - minY) * UNITS_PER_PIXEL;
    }
    this.nextShard += SHARD_BYTES;
  }

  end(): Coverage {
    this.markBatch();
    resolveTiles(this.coverage, SAMPLED, false);
    return this.coverage;
  }

  private markBatch(): void {
    const { width, height } = this.coverage;
    workspace.kernel.markShards(this.batchAt, this.nextShard, width, height);
    this.nextShard = this.batchAt;
  }
}
