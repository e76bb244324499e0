// What the kernel offers, in the order in which an outline needs it.
export { startTiles } from './tiles.js';
export { accumulate } from './accumulate.js';
export { markShards } from './shards.js';
export { resolve } from './resolve.js';
