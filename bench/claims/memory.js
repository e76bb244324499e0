import { withChrome } from '../chrome.js';
import { withPlayers } from '../race.js';
import { figure } from '../report.js';
import { FRAMES_PER_TOUR } from '../scenes/changing.js';
import { times } from '../scenes/tools.js';

const withAttovg = (entry, use) =>
  withChrome((chrome) =>
    withPlayers(chrome.newPage, [{ library: 'attovg', ...entry }], ([page]) => use(page)),
  );

const bytesUnder = ({ selfSize, children }) =>
  children.reduce((sum, child) => sum + bytesUnder(child), selfSize);

/**
 * Counts all that the page allocates, because the profiler books inlined code to its caller. The
 * scene itself allocates nothing.
 */
export const allocation = () =>
  withAttovg({ scene: 'widgets' }, async (page) => {
    const frames = 200;
    const devTools = await page.devTools();
    await page.call('play', 1500);
    await devTools.send('HeapProfiler.startSampling', {
      samplingInterval: 1024,
      includeObjectsCollectedByMinorGC: true,
      includeObjectsCollectedByMajorGC: true,
    });
    await page.call('play', frames);
    const { profile } = await devTools.send('HeapProfiler.stopSampling');
    const kilobytes = bytesUnder(profile.head) / frames / 1000;
    return [
      [
        'Allocation in a steady frame of 600 widgets',
        `${figure(kilobytes)} kB`,
        'under 64 kB',
        kilobytes < 64,
      ],
    ];
  });

const KINDS_OF_MEMORY = {
  heap: 'heap and typed arrays',
  gpu: 'textures and GL buffers',
};
const QUARTERS = 4;

async function readMemory(page, devTools) {
  await devTools.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await devTools.send('Runtime.getHeapUsage');
  return { heap: usedSize + backingStorageSize, gpu: await page.call('gpuMemory') };
}

/** Caches fill and empty, so each quarter of the run is judged by its highest reading. */
function levels(what, scene, framesPerQuarter, readingsPerQuarter) {
  return withAttovg({ scene, watchMemory: true }, async (page) => {
    const devTools = await page.devTools();
    const quarters = times(QUARTERS, () => []);
    for (const readings of quarters) {
      while (readings.length < readingsPerQuarter) {
        await page.call('play', framesPerQuarter / readingsPerQuarter);
        readings.push(await readMemory(page, devTools));
      }
    }
    return Object.entries(KINDS_OF_MEMORY).map(([key, name]) => {
      const peaks = quarters.map((readings) => Math.max(...readings.map((at) => at[key])) / 1e6);
      return [
        `In each quarter of ${what}: ${name}`,
        `${peaks.map(figure).join(', ')} MB`,
        'second half within 5 % of first',
        Math.max(peaks[2], peaks[3]) <= 1.05 * Math.max(peaks[0], peaks[1]),
      ];
    });
  });
}

export const memory = async () => [
  ...(await levels('10,000 changing frames', 'churn', 2500, 5)),
  ...(await levels('eight tours of the applications', 'tour', 2 * FRAMES_PER_TOUR, 18)),
];
