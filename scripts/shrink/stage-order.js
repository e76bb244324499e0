import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../entries.js';

/** For each entry, its folders in the order in which a draw passes through them. */
const STAGES = {
  'src/index.ts': ['geometry', 'path', 'tessellate', 'coverage', 'draw', 'text', 'paint', 'context'],
  'backends/webgl2/index.ts': ['.'],
};

/** Lays the code out folder by folder, by importing it first in that order. What is alike then lies within gzip's reach. */
export function orderByStage({ prepend }) {
  for (const [entry, stages] of Object.entries(STAGES)) {
    // Any fixed order within a folder works. From Z to A comes out a little smaller.
    const namesIn = (stage) => readdirSync(join(root, dirname(entry), stage)).filter((name) => name.endsWith('.ts') && name !== 'index.ts').sort().reverse();
    prepend(join(root, entry), stages.flatMap((stage) => namesIn(stage).map((name) => `import './${stage}/${name.replace(/ts$/, 'js')}';`)).join(''));
  }
}
