// The table of kernel/shards.ts: which of a pixel's samples lie inside a side.
//
// An entry does not simply hold the samples that its side has passed. It holds as many as the side's
// true area asks for, taken from the deepest on. So a lone edge has no sampling error, nor has a
// band between two, and two shards that share a side leave no sample out.
import { DEPTHS, DIRECTIONS, HALF_PLANES, ROW_BYTES, SAMPLE_BYTES } from './kernel/records.js';

const SAMPLE_COUNT = 8 * SAMPLE_BYTES;
const SAMPLE_WORDS = SAMPLE_BYTES / 4;
/** Sample n is in column n, and in row n times this, which spreads them evenly. */
const SCATTER = 99;
/** Turns each normal too little to matter, but enough that no two samples are equally deep. */
const TILT = 1e-6;

/** `words` is all of the kernel's memory. */
export function writeHalfPlanes(words: Int32Array): void {
  for (let row = 0; row < 2 * DIRECTIONS; row++) {
    const normalX = (2 * (row % DIRECTIONS)) / (DIRECTIONS - 1) - 1;
    const normalY = (row < DIRECTIONS ? 1 : -1) * (1 - Math.abs(normalX));
    writeRow(words, (HALF_PLANES + row * ROW_BYTES) / 4, normalX, normalY);
  }
}

function writeRow(words: Int32Array, rowAt: number, normalX: number, normalY: number): void {
  const deepestFirst = sortSamples(normalX - TILT * normalY, normalY + TILT * normalX);
  const inside = new Int32Array(SAMPLE_WORDS);
  let taken = 0;
  for (let step = 0; step < DEPTHS; step++) {
    const wanted = samplesInside(step / (DEPTHS - 1), Math.abs(normalX), Math.abs(normalY));
    for (; taken < wanted; taken++) inside[deepestFirst[taken] >> 5] |= 1 << deepestFirst[taken];
    words.set(inside, rowAt + step * SAMPLE_WORDS);
  }
}

function sortSamples(normalX: number, normalY: number): number[] {
  const depthOf = (sample: number): number =>
    normalX * sample + normalY * ((sample * SCATTER) % SAMPLE_COUNT);
  const samples = Array.from({ length: SAMPLE_COUNT }, (_, sample) => sample);
  return samples.sort((a, b) => depthOf(b) - depthOf(a));
}

/**
 * How many samples' worth of a pixel lies inside a side that has come `depth` of its way across.
 * `across` and `down` are the sizes of its normal's parts, and sum to 1.
 */
function samplesInside(depth: number, across: number, down: number): number {
  if (depth > 0.5) return SAMPLE_COUNT - samplesInside(1 - depth, across, down);
  const lesser = Math.min(across, down);
  const greater = Math.max(across, down);
  // A triangle until it passes a corner, and then a trapezium.
  const area =
    depth < lesser ? (depth * depth) / (2 * lesser * greater) : (depth - lesser / 2) / greater;
  return Math.round(area * SAMPLE_COUNT);
}
