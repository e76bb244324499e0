import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encode } from 'fast-png';
import { HEIGHT, WIDTH } from './scenes/tools.js';
import { interleave } from './statistics.js';

const WARM_UP_MS = 700;
const ROUND_MS = 120;

/** Opens each entry, { library, scene, options, context }, in a page or thread from `newHost`, and lends them to `use`. */
export async function withPlayers(newHost, entries, use) {
  const players = [];
  try {
    for (const entry of entries) {
      players.push(await newHost());
      await players.at(-1).call('open', entry);
    }
    return await use(players);
  } finally {
    for (const player of players) await player.close();
  }
}

/** Each player's milliseconds a frame, by `measure`: 'frameTime' or 'cpuTime'. */
export async function race(players, measure, rounds) {
  for (const player of players) await player.call(measure, WARM_UP_MS);
  return interleave(players.map((player) => () => player.call(measure, ROUND_MS)), rounds);
}

const BLOCK = 8;

/** The mean of each block of pixels, which is blind to how edges are smoothed. */
function blockMeans(pixels) {
  const means = new Float64Array((WIDTH / BLOCK) * (HEIGHT / BLOCK));
  for (let i = 0; i < WIDTH * HEIGHT; i++) {
    const block = Math.floor(i / WIDTH / BLOCK) * (WIDTH / BLOCK) + Math.floor((i % WIDTH) / BLOCK);
    means[block] += (pixels[4 * i] + pixels[4 * i + 1] + pixels[4 * i + 2]) / (3 * BLOCK * BLOCK);
  }
  return means;
}

/**
 * How far each player's picture is from the last player's: 0 is the same, and 1 is as far as a blank frame.
 * It shows that the times are those of the same work. With a folder, it also writes the pictures there.
 */
export async function pictureDistances(players, names, folder) {
  const pictures = [];
  for (const [i, player] of players.entries()) {
    const data = Buffer.from(await player.call('picture'), 'base64');
    pictures.push(blockMeans(data));
    if (!folder) continue;
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `${names[i].replace(/\W+/g, '-')}.png`), encode({ width: WIDTH, height: HEIGHT, data }));
  }
  const reference = pictures.at(-1);
  const distanceTo = (valueAt) => reference.reduce((sum, mean, i) => sum + Math.abs(mean - valueAt(i)), 0);
  return pictures.map((means) => distanceTo((i) => means[i]) / distanceTo(() => 255));
}
