import { renderScene, toMatchBaseline } from 'attovg/screenshot';
import { expect } from 'vitest';

expect.extend({ toMatchBaseline });

const picture = await renderScene({ width: 1, height: 1, scene: (vg) => vg.clear('red') });
expect(picture).toMatchBaseline('dot', { levels: 0 });
// @ts-expect-error Its options are typed.
expect(picture).toMatchBaseline({ levels: 'none' });
