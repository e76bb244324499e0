// Run once on the sources, and once from a copy beside the installed package.
import { createContext, transRGBAf } from 'attovg';
import { defaultFont } from 'attovg/default-font';
import { runSequence } from '../robustness/sequences.js';
import { onSoftware, onWebGL2 } from '../conformance/conformance.page.js';

const hashOf = (bytes) => bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0);
const isPlain = (value) => typeof value !== 'object' || [Object, Array].includes(value.constructor);

export async function scenes(quality) {
  return [...(await onWebGL2({ quality })), ...(await onSoftware({ quality }))].map(({ data }) => hashOf(data));
}

export const colors = (names) => names.map((name) => transRGBAf(name, 1));

/** What each of many random calls returns or throws, and the pixels and costs of their frames. */
export function calls(quality, count) {
  const vg = createContext(document.createElement('canvas'), { quality }), trace = [];
  const traced = (name) => (...args) => {
    try {
      const result = vg[name](...args);
      trace.push(`${name}: ${name === 'readPixels' ? hashOf(result.data) : isPlain(result) ? JSON.stringify(result) : 'an object'}`);
      if (name === 'endFrame') trace.push(`${hashOf(vg.readPixels().data)} ${JSON.stringify(vg.stats)}`);
      return result;
    } catch (error) {
      trace.push(`${name}: ${error.code} ${error.message}`);
      throw error;
    }
  };
  const recorder = new Proxy(vg, { get: (_, name) => (name === 'stats' ? vg.stats : traced(name)) });
  vg.createFont('sans', defaultFont);
  for (let seed = 0; seed < count; seed++) trace.push(runSequence(recorder, seed, { made: new Set(), refused: 0, shape: 0, stencil: 0, mask: 0 }));
  return trace;
}
