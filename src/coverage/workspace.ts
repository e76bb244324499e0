import { FIXED_BYTES } from './kernel/records.js';
import { type Kernel, loadKernel } from './load-kernel.js';

/** Past this, the memory is given back as soon as an outline needs much less. */
const MOST_KEPT_BYTES = 128 * 2 ** 20;
const LEAST_PART_BYTES = 1 << 17;

/**
 * The kernel and its memory, which all contexts share. The memory has three parts, each of which
 * only grows, so that the index stays all zeros and the views below stay where they are.
 *
 *   fixed records │ index of tiles │ levels │ the rest, which tiling.ts lays out
 */
export class Workspace {
  kernel!: Kernel['calls'];
  /** All of the memory. */
  words = new Int32Array(0);
  /** The levels, and the same four at a time. */
  levels = new Uint8Array(0);
  levelWords = new Int32Array(0);
  // Where each part starts.
  readonly indexAt = FIXED_BYTES;
  levelsAt = FIXED_BYTES;
  restAt = FIXED_BYTES;

  /** Makes room in each part. If it has to grow, all that the memory held is lost. */
  reserve(indexBytes: number, levelBytes: number, restBytes: number): void {
    const total = this.words.byteLength;
    const indexRoom = this.levelsAt - this.indexAt;
    const levelRoom = this.restAt - this.levelsAt;
    const restRoom = total - this.restAt;
    const isWasteful = total > MOST_KEPT_BYTES && 8 * (indexBytes + levelBytes + restBytes) < total;
    const fits = indexBytes <= indexRoom && levelBytes <= levelRoom && restBytes <= restRoom;
    if (fits && !isWasteful) return;

    const roomFor = (needed: number, had: number): number => {
      if (needed <= had && !isWasteful) return had;
      // Half as much again, so that a growing outline seldom comes back here; in whole vectors.
      return 16 * Math.ceil(Math.max(1.5 * needed, LEAST_PART_BYTES) / 16);
    };
    const levelsAt = this.indexAt + roomFor(indexBytes, indexRoom);
    const restAt = levelsAt + roomFor(levelBytes, levelRoom);
    const { calls, memory } = loadKernel(restAt + roomFor(restBytes, restRoom));
    this.kernel = calls;
    this.levelsAt = levelsAt;
    this.restAt = restAt;
    this.words = new Int32Array(memory);
    this.levels = new Uint8Array(memory, levelsAt, restAt - levelsAt);
    this.levelWords = new Int32Array(memory, levelsAt, (restAt - levelsAt) / 4);
  }
}
