import { createSoftwareContext } from 'attovg/software';
import { drawingFrom, SIDE, trace } from '../accuracy/drawings.js';

/** Each leaves the page as some users have it, before the kernel is first needed. */
const HOSTS = {
  plain() {},
  'has no WebAssembly'() {
    delete globalThis.WebAssembly;
  },
  'forbids WebAssembly'() {
    const policy = document.createElement('meta');
    policy.httpEquiv = 'Content-Security-Policy';
    policy.content = "script-src 'self' 'unsafe-inline'";
    document.head.append(policy);
  },
};

/** The alphas of seeded drawings, and how many kernels were WebAssembly. */
export function drawIn(host, drawingCount) {
  let instanceCount = 0;
  WebAssembly.Instance = class extends WebAssembly.Instance {
    constructor(...parts) {
      super(...parts);
      instanceCount++;
    }
  };
  HOSTS[host]();

  const exact = createSoftwareContext(SIDE, SIDE, { quality: 'exact' });
  const balanced = createSoftwareContext(SIDE, SIDE);
  const pictures = Array.from({ length: drawingCount }, (_, seed) => {
    // Outlines of every kind, and then lines that are sampled from shards.
    const isOutline = seed < drawingCount / 2;
    const vg = isOutline ? exact : balanced;
    const { subpaths, pen, rule } = isOutline ? drawingFrom(seed) : drawingFrom(seed, 'tremor');
    vg.beginFrame(SIDE, SIDE);
    vg.clear();
    vg.beginPath();
    trace(vg, subpaths);
    for (const [name, value] of Object.entries(pen ?? {})) vg[name](value);
    if (pen) vg.stroke();
    else vg.fill(rule);
    vg.endFrame();
    return vg.readPixels().data.filter((_, i) => i % 4 === 3);
  });
  return { instanceCount, pictures };
}
